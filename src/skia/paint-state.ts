import type { Matrix } from "../base/matrix.js";
import { Rect } from "../base/rect.js";
import { needsLayer } from "../element/appearance.js";
import type { Appearance } from "../element/appearance.js";
import type { DrawList } from "../media/draw-list.js";
import type { BitmapScalingMode } from "../media/render-options.js";
import { PixelSnapper } from "./pixel-snapper.js";

/** How far anti-aliasing and snapping can take ink beyond its bounds, in device pixels. */
export const INK_MARGIN = 2;

/** What the visuals and groups around an operation have set. */
export interface PaintState {
  /** From the current space to device pixels. */
  readonly matrix: Matrix;
  readonly snapper: PixelSnapper | null;
  readonly isAliased: boolean;
  readonly bitmapScaling: BitmapScalingMode;
  /** The device rectangles that must come out right; null for all. */
  readonly region: readonly Rect[] | null;
}

/** The state inside a visual or a group whose matrix is `own`. Undefined when nothing there can show. */
export function stateInside(appearance: Appearance, own: Matrix, outer: PaintState): PaintState | undefined {
  const { filter, opacity = 1, guidelines, isAliased, bitmapScaling = "Unspecified" } = appearance;
  const matrix = own.append(outer.matrix);
  const { determinant } = matrix;
  if (!(opacity > 0) || !determinant || !Number.isFinite(determinant)) return undefined;
  return {
    matrix,
    snapper: PixelSnapper.create(guidelines, matrix),
    isAliased: isAliased === true || outer.isAliased,
    bitmapScaling: bitmapScaling === "Unspecified" ? outer.bitmapScaling : bitmapScaling,
    // A filter reads pixels from outside the region.
    region: filter ? null : outer.region,
  };
}

/** Whether an appearance does more to the children than move them. */
export function affectsChildren(appearance: Appearance): boolean {
  const { clips, isAliased, bitmapScaling = "Unspecified" } = appearance;
  return (
    needsLayer(appearance) ||
    Boolean(appearance.cache ?? clips?.length) ||
    isAliased === true ||
    bitmapScaling !== "Unspecified"
  );
}

/** Whether a list is one shape in one paint, which can take an opacity itself and so spare a layer. */
export function canFadeDirectly({ filter, opacityMask, cache }: Appearance, list: DrawList): boolean {
  if ((filter ?? opacityMask ?? cache) || list.length !== 1) return false;
  const op = list[0];
  return op.kind === "rect" || (op.kind === "geometry" && !(op.brush && op.pen));
}

/** A rectangle in the current space outside which nothing is in the region, if that space is upright. */
export function regionAround({ region, matrix }: PaintState): Rect | undefined {
  if (!region || !matrix.isAxisAligned) return undefined;
  return matrix.invert()?.transformBounds(Rect.around(region).inflate(INK_MARGIN + 1));
}

/** Whether ink within some bounds may touch what must be repainted. */
export function isInRegion(bounds: Rect, { region, matrix }: PaintState): boolean {
  if (bounds.isEmpty) return false;
  if (!region) return true;
  const { x, y, width, height } = matrix.transformBounds(bounds);
  for (const rect of region) {
    const isBeside = x - INK_MARGIN >= rect.x + rect.width || x + width + INK_MARGIN <= rect.x;
    if (!isBeside && y - INK_MARGIN < rect.y + rect.height && y + height + INK_MARGIN > rect.y) return true;
  }
  return false;
}
