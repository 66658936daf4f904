import { clamp, roundToPixels } from "../../base/numbers.js";
import { Size } from "../../base/size.js";
import type { Thickness } from "../../base/thickness.js";

interface Sized {
  readonly width: number;
  readonly height: number;
  readonly minWidth: number;
  readonly minHeight: number;
  readonly maxWidth: number;
  readonly maxHeight: number;
  readonly margin: Thickness;
  readonly roundingScale: number;
}

/** An element's Width, Height, minimums, maximums and margin, resolved: a minimum beats a maximum beats a size. */
export class SizeLimits {
  readonly min: Size;
  readonly max: Size;
  readonly margins: Size;
  readonly margin: Thickness;
  readonly #scale: number;

  constructor({ width, height, minWidth, minHeight, maxWidth, maxHeight, margin, roundingScale }: Sized) {
    this.#scale = roundingScale;
    this.min = this.#sizeOr(Size.zero, limited(width, 0, minWidth, maxWidth), limited(height, 0, minHeight, maxHeight));
    this.max = this.#sizeOr(
      Size.infinite,
      limited(width, Infinity, minWidth, maxWidth),
      limited(height, Infinity, minHeight, maxHeight),
    );
    this.margin = margin;
    this.margins = this.#sizeOr(Size.zero, margin.horizontal, margin.vertical);
  }

  /** What is left of a slot inside the margins. */
  insideMargins(slot: Size): Size {
    if (this.margins === Size.zero && slot.width >= 0 && slot.height >= 0) return slot;
    return new Size(Math.max(0, slot.width - this.margins.width), Math.max(0, slot.height - this.margins.height));
  }

  /** To whole device pixels, if the element rounds its layout. */
  round(size: Size): Size {
    return this.#scale ? new Size(this.roundLength(size.width), this.roundLength(size.height)) : size;
  }

  roundLength(length: number): number {
    return this.#scale ? roundToPixels(length, this.#scale) : length;
  }

  #sizeOr(usual: Size, width: number, height: number): Size {
    return width === usual.width && height === usual.height ? usual : this.round(new Size(width, height));
  }
}

function limited(length: number, auto: number, min: number, max: number): number {
  return clamp(Number.isNaN(length) ? auto : length, min, max);
}

/** The smaller width and the smaller height. */
export function minSize(a: Size, b: Size): Size {
  return a.width <= b.width && a.height <= b.height
    ? a
    : new Size(Math.min(a.width, b.width), Math.min(a.height, b.height));
}

/** The larger width and the larger height. */
export function maxSize(a: Size, b: Size): Size {
  return a.width >= b.width && a.height >= b.height
    ? a
    : new Size(Math.max(a.width, b.width), Math.max(a.height, b.height));
}

/** Whether `a` falls short of `b`, along either axis, by more than Yoga's single-precision rounding. */
export function isSmaller(a: Size, b: Size): boolean {
  return a.width < b.width - 0.002 || a.height < b.height - 0.002;
}
