import type { Canvas, CanvasKit, MallocObj, Path } from "canvaskit-wasm";
import type { Color } from "../base/color.js";
import type { Matrix } from "../base/matrix.js";
import type { Rect } from "../base/rect.js";
import type { PathData } from "../media/path-data.js";

/** Skia's 3×3, row by row. */
export function toSkiaMatrix({ m11, m12, m21, m22, offsetX, offsetY }: Matrix): number[] {
  return [m11, m21, offsetX, m12, m22, offsetY, 0, 0, 1];
}

/** Left, top, right, bottom. */
export function toSkiaRect(rect: Rect): number[] {
  return [rect.x, rect.y, rect.right, rect.bottom];
}

/** Wasm memory that CanvasKit reads in place, for what is passed many times a frame. It lasts as long as the kit. */
let scratch: { readonly kit: CanvasKit; readonly matrix: MallocObj; readonly rrect: MallocObj } | undefined;

function scratchOf(kit: CanvasKit): NonNullable<typeof scratch> {
  if (scratch?.kit === kit) return scratch;
  scratch = { kit, matrix: kit.Malloc(Float32Array, 16), rrect: kit.Malloc(Float32Array, 12) };
  scratch.matrix.toTypedArray().set([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);
  return scratch;
}

/** Applies a matrix before the canvas's own. */
export function concat(kit: CanvasKit, canvas: Canvas, matrix: Matrix): void {
  const values = scratchOf(kit).matrix.toTypedArray() as Float32Array;
  values[0] = matrix.m11;
  values[1] = matrix.m21;
  values[3] = matrix.offsetX;
  values[4] = matrix.m12;
  values[5] = matrix.m22;
  values[7] = matrix.offsetY;
  canvas.concat(values);
}

/** A rectangle with four like corners. It is good until the next call. */
export function toSkiaRRect(kit: CanvasKit, rect: Rect, radiusX: number, radiusY: number): Float32Array {
  const values = scratchOf(kit).rrect.toTypedArray() as Float32Array;
  values[0] = rect.x;
  values[1] = rect.y;
  values[2] = rect.right;
  values[3] = rect.bottom;
  for (let at = 4; at < values.length; at++) values[at] = at % 2 ? radiusY : radiusX;
  return values;
}

/** Red, green, blue and alpha, from 0 to 1. */
export function toSkiaColor({ r, g, b, a }: Color, opacity = 1): Float32Array {
  return Float32Array.of(r / 255, g / 255, b / 255, (a / 255) * opacity);
}

/** Lends `use` a wasm object, and frees it however that ends. */
export function using<T extends { delete(): void } | null, R>(object: T, use: (object: T) => R): R {
  try {
    return use(object);
  } finally {
    object?.delete();
  }
}

/** Lends `use` the Skia path of an outline. */
export function withPath(kit: CanvasKit, { commands, fillRule }: PathData, use: (path: Path) => void): void {
  using(kit.Path.MakeFromCmds(commands as number[]), (path) => {
    if (!path) return;
    path.setFillType(fillRule === "EvenOdd" ? kit.FillType.EvenOdd : kit.FillType.Winding);
    use(path);
  });
}
