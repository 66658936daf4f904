import { areClose, formatNumbers, parseNumbers } from "./numbers.js";
import { Point } from "./point.js";
import { Size } from "./size.js";
import type { Thickness } from "./thickness.js";
import type { Markup } from "./types.js";
import { Value } from "./value.js";

/** An upright rectangle. `Rect.empty` holds no point at all, while a rectangle of size zero holds one. */
export class Rect extends Value {
  static readonly zero = new Rect(0, 0, 0, 0);
  static readonly empty = new Rect(Infinity, Infinity, -Infinity, -Infinity);
  static readonly defaultValue = Rect.zero;
  static readonly markup: Markup = {
    members: { X: Number, Y: Number, Width: Number, Height: Number, Location: Point, Size },
    create: ({ location = Point.zero, size = Size.zero, ...own }: Partial<Rect>) =>
      new Rect(own.x ?? location.x, own.y ?? location.y, own.width ?? size.width, own.height ?? size.height),
  };

  static parse(text: string): Rect {
    if (text.trim() === "Empty") return Rect.empty;
    const [x, y, width, height] = parseNumbers(text, [4], '"x,y,width,height"');
    if (width < 0 || height < 0) throw new Error("A rectangle's width and height cannot be negative.");
    return new Rect(x, y, width, height);
  }

  /** The rectangle of this size at the origin. */
  static fromSize(size: Size): Rect {
    const { width, height } = size;
    return lastSized.width === width && lastSized.height === height
      ? lastSized
      : (lastSized = new Rect(0, 0, width, height));
  }

  /** The rectangle between four edges; empty when they cross. */
  static fromEdges(left: number, top: number, right: number, bottom: number): Rect {
    return right >= left && bottom >= top ? new Rect(left, top, right - left, bottom - top) : Rect.empty;
  }

  /** @internal The union of many. */
  static around(rects: readonly Rect[]): Rect {
    let { x: left, y: top, right, bottom } = Rect.empty;
    for (const rect of rects) {
      if (rect.isEmpty) continue;
      left = Math.min(left, rect.x);
      top = Math.min(top, rect.y);
      right = Math.max(right, rect.right);
      bottom = Math.max(bottom, rect.bottom);
    }
    return Rect.fromEdges(left, top, right, bottom);
  }

  constructor(
    readonly x: number,
    readonly y: number,
    readonly width: number,
    readonly height: number,
  ) {
    super();
  }

  get isEmpty(): boolean {
    return this.width < 0;
  }

  /** @internal */
  get hasArea(): boolean {
    return this.width > 0 && this.height > 0;
  }

  get left(): number {
    return this.x;
  }

  get top(): number {
    return this.y;
  }

  get right(): number {
    return this.isEmpty ? -Infinity : this.x + this.width;
  }

  get bottom(): number {
    return this.isEmpty ? -Infinity : this.y + this.height;
  }

  get location(): Point {
    return new Point(this.x, this.y);
  }

  get size(): Size {
    return this.isEmpty ? Size.zero : new Size(this.width, this.height);
  }

  /** Whether the point is inside or on an edge. */
  contains({ x, y }: Point): boolean {
    return x >= this.x && x <= this.right && y >= this.y && y <= this.bottom;
  }

  /** Whether the rectangles overlap or touch. */
  intersectsWith(other: Rect): boolean {
    return other.x <= this.right && other.right >= this.x && other.y <= this.bottom && other.bottom >= this.y;
  }

  intersect(other: Rect): Rect {
    const { max, min } = Math;
    return Rect.fromEdges(
      max(this.x, other.x),
      max(this.y, other.y),
      min(this.right, other.right),
      min(this.bottom, other.bottom),
    );
  }

  union(other: Rect): Rect {
    if (this.isEmpty || other.isEmpty) return this.isEmpty ? other : this;
    const { max, min } = Math;
    return Rect.fromEdges(
      min(this.x, other.x),
      min(this.y, other.y),
      max(this.right, other.right),
      max(this.bottom, other.bottom),
    );
  }

  offset(x: number, y: number): Rect {
    return this.isEmpty || (x === 0 && y === 0) ? this : new Rect(this.x + x, this.y + y, this.width, this.height);
  }

  /** Moves every edge outwards, or inwards for a negative amount. */
  inflate(x: number, y: number = x): Rect {
    return Rect.fromEdges(this.x - x, this.y - y, this.right + x, this.bottom + y);
  }

  /** The rectangle inside a frame; its size is never negative. */
  deflate(by: Thickness): Rect {
    if (this.hasArea && !(by.left || by.top || by.right || by.bottom)) return this;
    const { width, height } = this.size.deflate(by);
    return new Rect(this.x + by.left, this.y + by.top, width, height);
  }

  /** @internal The smallest rectangle with whole-number edges that holds this one. */
  roundOut(): Rect {
    return Rect.fromEdges(Math.floor(this.x), Math.floor(this.y), Math.ceil(this.right), Math.ceil(this.bottom));
  }

  /** @internal */
  isCloseTo(other: Rect): boolean {
    const samePlace = areClose(this.x, other.x) && areClose(this.y, other.y);
    return samePlace && areClose(this.width, other.width) && areClose(this.height, other.height);
  }

  equals(other: Rect): boolean {
    return this.x === other.x && this.y === other.y && this.width === other.width && this.height === other.height;
  }

  toString(): string {
    return this.isEmpty ? "Empty" : formatNumbers(this.x, this.y, this.width, this.height);
  }
}

/** Like elements, which draw one after another, keep one rectangle between them. */
let lastSized = Rect.zero;
