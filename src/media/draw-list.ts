import { Matrix } from "../base/matrix.js";
import { Point } from "../base/point.js";
import { Rect } from "../base/rect.js";
import type { Freezable } from "../property/freezable.js";
import type { Brush } from "./brushes/brush.js";
import type { Geometry } from "./geometry/geometry.js";
import { RectangleGeometry } from "./geometry/primitives.js";
import type { DecodedImage } from "./imaging/decoded-image.js";
import type { PathData } from "./path-data.js";
import type { Pen } from "./pen.js";
import type { PlacedGlyphs } from "./placed-glyphs.js";
import type { Guidelines } from "./render-options.js";
import type { Transform } from "./transform.js";

/** Something that draws by a list of its own: a drawing, or an image source. */
export interface DrawListSource extends Freezable {
  /** @internal */
  readonly drawList: DrawList;
}

/** What a group does to the operations in it. The transform is outermost, and the mask innermost. */
export interface GroupSettings {
  readonly transform?: Transform | null;
  readonly guidelines?: Guidelines | null;
  readonly clip?: Geometry | null;
  readonly opacity?: number;
  readonly opacityMask?: Brush | null;
}

/** The side of a TiledPicture's tiles, in device pixels. Their grid starts at the whole pixel nearest its origin. */
export const TILE_SIDE = 64;

/** The tiles that a change in a rectangle of a picture touches, in pixels from the grid's start. */
export function tilesAround(area: Rect, toDevice: Matrix): Rect {
  const [shiftX, shiftY] = [Math.round(toDevice.offsetX), Math.round(toDevice.offsetY)];
  const pixels = toDevice.transformBounds(area).offset(-shiftX, -shiftY).inflate(2);
  return Matrix.scaling(TILE_SIDE).transformBounds(
    Matrix.scaling(1 / TILE_SIDE)
      .transformBounds(pixels)
      .roundOut(),
  );
}

/** A picture that may hold very much, and changes a little at a time. A renderer keeps its pixels. */
export interface TiledPicture {
  readonly bounds: Rect;
  /** Applies to the picture as a whole. */
  readonly opacity: number;
  /** Grows with each change. */
  readonly version: number;
  /** What is drawn in a rectangle. It may reach beyond. */
  listIn(area: Rect): DrawList;
  /** Where the picture has changed since a version; undefined when that is too long ago to say. */
  changesSince(version: number): readonly Rect[] | undefined;
}

/** One step of a picture. Brushes, pens and geometries stay live: changing one repaints without recording again. */
export type DrawOp =
  | {
      readonly kind: "rect";
      readonly brush: Brush;
      readonly rect: Rect;
      readonly radiusX: number;
      readonly radiusY: number;
    }
  | { readonly kind: "geometry"; readonly brush: Brush | null; readonly pen: Pen | null; readonly geometry: Geometry }
  | {
      readonly kind: "glyphs";
      readonly brush: Brush;
      readonly run: PlacedGlyphs;
      readonly x: number;
      readonly y: number;
      readonly brushBounds: Rect | undefined;
    }
  | { readonly kind: "path"; readonly brush: Brush; readonly path: PathData; readonly bounds: Rect }
  | { readonly kind: "tiled"; readonly picture: TiledPicture }
  | { readonly kind: "bitmap"; readonly image: DecodedImage; readonly rect: Rect }
  | { readonly kind: "image"; readonly source: DrawListSource & { width: number; height: number }; readonly rect: Rect }
  | { readonly kind: "drawing"; readonly source: DrawListSource }
  | { readonly kind: "visual"; readonly visual: { readonly outerBounds: Rect } }
  | ({ readonly kind: "group"; readonly ops: DrawList } & GroupSettings);

/** A retained picture, as plain data. */
export type DrawList = readonly DrawOp[];

/** The list that draws nothing. */
export const EMPTY_DRAW_LIST: DrawList = [];

/** The rectangle around all that a list draws, under a matrix. */
export function drawListBounds(list: DrawList, matrix: Matrix = Matrix.identity): Rect {
  let bounds = Rect.empty;
  for (const op of list) bounds = bounds.union(opBounds(op, matrix));
  return bounds;
}

function opBounds(op: DrawOp, matrix: Matrix): Rect {
  switch (op.kind) {
    case "rect":
    case "bitmap":
    case "image":
      return matrix.transformBounds(op.rect);
    case "geometry":
      if (op.pen?.brush) return matrix.transformBounds(op.geometry.getRenderBounds(op.pen));
      return op.brush ? matrix.transformBounds(op.geometry.bounds) : Rect.empty;
    case "path":
      return matrix.transformBounds(op.bounds);
    case "tiled":
      return matrix.transformBounds(op.picture.bounds);
    case "glyphs":
      return matrix.transformBounds(op.run.bounds.offset(op.x, op.y));
    case "drawing":
      return drawListBounds(op.source.drawList, matrix);
    case "visual":
      return matrix.transformBounds(op.visual.outerBounds);
    case "group": {
      const inner = op.transform?.value.append(matrix) ?? matrix;
      const bounds = drawListBounds(op.ops, inner);
      return op.clip ? bounds.intersect(inner.transformBounds(op.clip.bounds)) : bounds;
    }
  }
}

/** Whether the list paints a point. As in WPF, a transparent brush counts and a missing one does not. */
export function drawListContains(list: DrawList, point: Point): boolean {
  return list.some((op) => opContains(op, point));
}

function opContains(op: DrawOp, point: Point): boolean {
  switch (op.kind) {
    case "rect":
      if (!op.rect.contains(point)) return false;
      return !op.radiusX || new RectangleGeometry(op.rect, op.radiusX, op.radiusY).fillContains(point);
    case "geometry":
      if (op.brush && op.geometry.fillContains(point)) return true;
      return op.pen?.brush ? op.geometry.strokeContains(op.pen, point) : false;
    case "drawing":
      return drawListContains(op.source.drawList, point);
    case "group": {
      const inner = op.transform ? op.transform.value.invert()?.transformPoint(point) : point;
      return inner instanceof Point && (op.clip?.fillContains(inner) ?? true) && drawListContains(op.ops, inner);
    }
    default:
      return opBounds(op, Matrix.identity).contains(point);
  }
}

/** The objects in a list that can still change. */
export function liveObjects(list: DrawList, found: Freezable[] = []): Freezable[] {
  for (const op of list) {
    if (op.kind === "rect" || op.kind === "glyphs") addLive(found, op.brush);
    else if (op.kind === "geometry") for (const part of [op.brush, op.pen, op.geometry]) addLive(found, part);
    else if (op.kind === "image" || op.kind === "drawing") addLive(found, op.source);
    else if (op.kind === "group") {
      for (const part of [op.transform, op.clip, op.opacityMask]) addLive(found, part);
      liveObjects(op.ops, found);
    }
  }
  return found;
}

/** Whether an object is among those. */
export function usesLiveObject(list: DrawList, object: object): boolean {
  for (const op of list) {
    if (op.kind === "rect" || op.kind === "glyphs") {
      if (op.brush === object) return true;
    } else if ((liveObjects([op]) as object[]).includes(object)) return true;
  }
  return false;
}

function addLive(found: Freezable[], object: Freezable | null | undefined): void {
  if (object && !object.isFrozen) found.push(object);
}
