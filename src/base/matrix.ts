import { formatNumbers, parseNumbers } from "./numbers.js";
import { Point } from "./point.js";
import { Rect } from "./rect.js";
import type { Markup } from "./types.js";
import { Value } from "./value.js";

const RADIANS = Math.PI / 180;

/** An affine transformation in WPF's convention: points are rows, so `a.append(b)` applies `a` first. */
export class Matrix extends Value {
  static readonly identity = new Matrix(1, 0, 0, 1, 0, 0);
  static readonly defaultValue = Matrix.identity;
  static readonly markup: Markup = {
    members: { M11: Number, M12: Number, M21: Number, M22: Number, OffsetX: Number, OffsetY: Number },
    create: ({ m11 = 1, m12 = 0, m21 = 0, m22 = 1, offsetX = 0, offsetY = 0 }: Partial<Matrix>) =>
      new Matrix(m11, m12, m21, m22, offsetX, offsetY),
  };

  static parse(text: string): Matrix {
    if (text.trim() === "Identity") return Matrix.identity;
    const [m11, m12, m21, m22, x, y] = parseNumbers(text, [6], '"m11,m12,m21,m22,offsetX,offsetY"');
    return new Matrix(m11, m12, m21, m22, x, y);
  }

  static translation(x: number, y: number): Matrix {
    return new Matrix(1, 0, 0, 1, x, y);
  }

  static scaling(x: number, y: number = x): Matrix {
    return new Matrix(x, 0, 0, y, 0, 0);
  }

  /** Clockwise, in degrees. Quarter turns are exact. */
  static rotation(degrees: number): Matrix {
    const radians = (Math.abs(degrees) < 360 ? degrees : degrees % 360) * RADIANS;
    const isExact = Number.isInteger(degrees / 90);
    const sin = isExact ? Math.round(Math.sin(radians)) : Math.sin(radians);
    const cos = isExact ? Math.round(Math.cos(radians)) : Math.cos(radians);
    return new Matrix(cos, sin, -sin, cos, 0, 0);
  }

  static skewing(degreesX: number, degreesY: number): Matrix {
    return new Matrix(1, Math.tan((degreesY % 360) * RADIANS), Math.tan((degreesX % 360) * RADIANS), 1, 0, 0);
  }

  /** @internal Maps the unit square onto a rectangle. */
  static fromUnitSquare(rect: Rect): Matrix {
    return new Matrix(rect.width, 0, 0, rect.height, rect.x, rect.y);
  }

  constructor(
    readonly m11: number,
    readonly m12: number,
    readonly m21: number,
    readonly m22: number,
    readonly offsetX: number,
    readonly offsetY: number,
  ) {
    super();
  }

  get isIdentity(): boolean {
    return this.equals(Matrix.identity);
  }

  /** @internal Whether it only scales and moves. */
  get isAxisAligned(): boolean {
    return this.m12 === 0 && this.m21 === 0;
  }

  get determinant(): number {
    return this.m11 * this.m22 - this.m12 * this.m21;
  }

  /** How long a unit along x becomes. */
  get scaleX(): number {
    return Math.hypot(this.m11, this.m12);
  }

  /** How long a unit along y becomes. */
  get scaleY(): number {
    return Math.hypot(this.m21, this.m22);
  }

  /** This transformation followed by `next`. */
  append(next: Matrix): Matrix {
    if (next === Matrix.identity) return this;
    if (this === Matrix.identity) return next;
    return new Matrix(
      this.m11 * next.m11 + this.m12 * next.m21,
      this.m11 * next.m12 + this.m12 * next.m22,
      this.m21 * next.m11 + this.m22 * next.m21,
      this.m21 * next.m12 + this.m22 * next.m22,
      this.offsetX * next.m11 + this.offsetY * next.m21 + next.offsetX,
      this.offsetX * next.m12 + this.offsetY * next.m22 + next.offsetY,
    );
  }

  /** This transformation followed by a move. */
  translate(x: number, y: number): Matrix {
    if (x === 0 && y === 0) return this;
    return new Matrix(this.m11, this.m12, this.m21, this.m22, this.offsetX + x, this.offsetY + y);
  }

  /** The same transformation, centred on a point instead of the origin. */
  about(x: number, y: number): Matrix {
    if (x === 0 && y === 0) return this;
    const { m11, m12, m21, m22 } = this;
    return new Matrix(m11, m12, m21, m22, -x * m11 - y * m21 + this.offsetX + x, -x * m12 - y * m22 + this.offsetY + y);
  }

  /** Null when the transformation flattens the plane. */
  invert(): Matrix | null {
    const { m11, m12, m21, m22, offsetX: x, offsetY: y, determinant: d } = this;
    if (d === 0 || !Number.isFinite(d)) return null;
    return new Matrix(m22 / d, -m12 / d, -m21 / d, m11 / d, (m21 * y - m22 * x) / d, (m12 * x - m11 * y) / d);
  }

  transformPoint({ x, y }: Point): Point {
    return new Point(x * this.m11 + y * this.m21 + this.offsetX, x * this.m12 + y * this.m22 + this.offsetY);
  }

  /** The upright rectangle around the transformed one. */
  transformBounds(rect: Rect): Rect {
    if (rect.isEmpty || this === Matrix.identity) return rect;
    const ax = rect.width * this.m11;
    const ay = rect.width * this.m12;
    const bx = rect.height * this.m21;
    const by = rect.height * this.m22;
    return new Rect(
      rect.x * this.m11 + rect.y * this.m21 + this.offsetX + Math.min(0, ax) + Math.min(0, bx),
      rect.x * this.m12 + rect.y * this.m22 + this.offsetY + Math.min(0, ay) + Math.min(0, by),
      Math.abs(ax) + Math.abs(bx),
      Math.abs(ay) + Math.abs(by),
    );
  }

  equals(other: Matrix): boolean {
    const sameAxes =
      this.m11 === other.m11 && this.m12 === other.m12 && this.m21 === other.m21 && this.m22 === other.m22;
    return sameAxes && this.offsetX === other.offsetX && this.offsetY === other.offsetY;
  }

  toString(): string {
    return this.isIdentity
      ? "Identity"
      : formatNumbers(this.m11, this.m12, this.m21, this.m22, this.offsetX, this.offsetY);
  }
}
