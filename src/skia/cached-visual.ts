import type { Canvas } from "canvaskit-wasm";
import { Matrix } from "../base/matrix.js";
import { Point } from "../base/point.js";
import type { Visual } from "../element/visual.js";
import type { CacheSettings } from "../media/cache-mode.js";
import type { PaintTools } from "./brush-painter.js";
import { withLayerOf } from "./layer-budget.js";
import type { PaintState } from "./paint-state.js";
import { toSkiaMatrix, toSkiaRect, using } from "./convert.js";
import { PixelSnapper } from "./pixel-snapper.js";
import { RasterSurface } from "./raster-surface.js";

/** A larger subtree is kept at a lower resolution. */
const MAX_SIDE = 4096;

/** What each cached visual held when it was last painted. A new order of children is no change of its content. */
const lastPainted = new WeakMap<Visual, { stamp: string; children: readonly WeakRef<Visual>[]; version: number }>();

/** Paints a visual's content and children from a bitmap, which `paintInto` draws when there is none that is current. */
export function paintCached(
  { kit, images, fillPaint }: PaintTools,
  canvas: Canvas,
  visual: Visual,
  cache: CacheSettings,
  state: PaintState,
  paintInto: (canvas: Canvas, state: PaintState) => void,
): void {
  const [bounds, { matrix }] = [visual.innerBounds, state];
  const wanted = cache.scale * (visual.elementHost?.scale ?? 1);
  const scale = Math.min(wanted, MAX_SIDE / bounds.width, MAX_SIDE / bounds.height);
  if (!(scale > 0) || !bounds.hasArea) return;
  const pixels = Matrix.scaling(scale).transformBounds(bounds).inflate(1).roundOut();
  const toPixels = Matrix.scaling(scale).translate(-pixels.x, -pixels.y);
  const image = images.get(visual, versionOf(visual, scale), `${state.bitmapScaling} ${state.isAliased}`, () => {
    const surface = new RasterSurface(kit, pixels.width, pixels.height);
    try {
      surface.canvas.clear(kit.TRANSPARENT);
      surface.canvas.concat(toSkiaMatrix(toPixels));
      const snapper = PixelSnapper.create(visual.visualAppearance.guidelines, toPixels);
      const inner = { ...state, matrix: toPixels, snapper, region: null };
      withLayerOf(pixels.width * pixels.height, () => paintInto(surface.canvas, inner));
      return using(surface.snapshot(), (plain) => plain.makeCopyWithDefaultMipmaps());
    } finally {
      surface.dispose();
    }
  });
  if (!image) return;
  const fringe = 1 / Math.max(matrix.scaleX, matrix.scaleY, scale);
  const shown = bounds.inflate(fringe);
  // The point that lands on the pixel corner nearest the origin.
  const corner = new Point(Math.round(matrix.offsetX), Math.round(matrix.offsetY));
  const shift = (cache.snaps && matrix.isAxisAligned ? matrix.invert()?.transformPoint(corner) : null) ?? Point.zero;
  const paint = fillPaint.ready(!state.isAliased, 1);
  const filter = state.bitmapScaling === "NearestNeighbor" ? kit.FilterMode.Nearest : kit.FilterMode.Linear;
  const fromPixels = toSkiaMatrix((toPixels.invert() ?? Matrix.identity).translate(shift.x, shift.y));
  const { Clamp } = kit.TileMode;
  using(image.makeShaderOptions(Clamp, Clamp, filter, kit.MipmapMode.Nearest, fromPixels), (shader) => {
    paint.setShader(shader);
    canvas.drawRect(toSkiaRect(shown.offset(shift.x, shift.y)), paint);
    paint.setShader(null);
  });
}

function versionOf(visual: Visual, scale: number): number {
  const { visualChildren: children, contentVersion, visualAppearance } = visual;
  const stamp = JSON.stringify([contentVersion, scale, visualAppearance.guidelines]);
  const last = lastPainted.get(visual);
  if (last?.stamp === stamp && children.every((child, at) => last.children[at]?.deref() === child)) return last.version;
  const version = (last?.version ?? 0) + 1;
  lastPainted.set(visual, { stamp, children: children.map((child) => new WeakRef(child)), version });
  return version;
}
