import { areClose, formatNumbers, parseNumbers } from "./numbers.js";
import type { Thickness } from "./thickness.js";
import type { Markup } from "./types.js";
import { Value } from "./value.js";

/** A width and a height. In a layout constraint either may be infinite. */
export class Size extends Value {
  static readonly zero = new Size(0, 0);
  static readonly infinite = new Size(Infinity, Infinity);
  static readonly defaultValue = Size.zero;
  static readonly markup: Markup = {
    members: { Width: Number, Height: Number },
    create: ({ width = 0, height = 0 }: Partial<Size>) => new Size(width, height),
  };

  static parse(text: string): Size {
    const [width, height] = parseNumbers(text, [2], '"width,height"');
    if (width < 0 || height < 0) throw new Error("A size cannot be negative.");
    return new Size(width, height);
  }

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    super();
  }

  /** @internal An equal size that is in use already, if one is at hand, so that like elements keep one between them. */
  get shared(): Size {
    const at = (this.width * 7 + this.height) & (recent.length - 1);
    return recent[at].equals(this) ? recent[at] : (recent[at] = this);
  }

  /** The size with a frame around it; never negative. */
  inflate(by: Thickness): Size {
    return new Size(Math.max(0, this.width + by.horizontal), Math.max(0, this.height + by.vertical));
  }

  /** The size inside a frame; never negative. */
  deflate(by: Thickness): Size {
    return new Size(Math.max(0, this.width - by.horizontal), Math.max(0, this.height - by.vertical));
  }

  /** @internal */
  isCloseTo(other: Size): boolean {
    return areClose(this.width, other.width) && areClose(this.height, other.height);
  }

  equals(other: Size): boolean {
    return this.width === other.width && this.height === other.height;
  }

  toString(): string {
    return formatNumbers(this.width, this.height);
  }
}

const recent = Array<Size>(64).fill(Size.zero);
