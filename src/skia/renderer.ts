import type { Canvas, CanvasKit } from "canvaskit-wasm";
import type { Color } from "../base/color.js";
import { Matrix } from "../base/matrix.js";
import type { Rect } from "../base/rect.js";
import type { Visual } from "../element/visual.js";
import type { DrawList } from "../media/draw-list.js";
import type { PaintTools } from "./brush-painter.js";
import { toSkiaColor, toSkiaMatrix, toSkiaRect } from "./convert.js";
import { ImageCache } from "./image-cache.js";
import { PictureTiles } from "./picture-tiles.js";
import { ScenePainter } from "./scene-painter.js";
import { ShaderCache } from "./shader-cache.js";
import { SharedPaint } from "./shared-paint.js";

/** One frame's work. */
export interface Frame {
  /** Its bounds are up to date. */
  readonly root: Visual;
  /** Device pixels per unit. */
  readonly scale: number;
  readonly background: Color;
  /** The rectangles of whole device pixels to repaint; at least one. */
  readonly region: readonly Rect[];
}

/** Paints one view's frames, and owns the wasm objects that last from one to the next. */
export class Renderer {
  readonly #tools: PaintTools;

  constructor(kit: CanvasKit) {
    this.#tools = createTools(kit);
  }

  /**
   * Paints all that touches the region. It sets no clip, because Skia smooths a curve differently when a clip cuts it:
   * the pixels in the region are exactly those of a full repaint, and those outside it are left in any state.
   */
  paint(canvas: Canvas, { root, scale, background, region }: Frame): void {
    const { kit, images } = this.#tools;
    for (const rect of region) {
      canvas.save();
      canvas.clipRect(toSkiaRect(rect), kit.ClipOp.Intersect, false);
      canvas.clear(toSkiaColor(background));
      canvas.restore();
    }
    const saved = canvas.save();
    try {
      canvas.scale(scale, scale);
      const state = {
        matrix: scale === 1 ? Matrix.identity : Matrix.scaling(scale),
        snapper: null,
        isAliased: false,
        bitmapScaling: "Unspecified",
        region,
      } as const;
      new ScenePainter(this.#tools, canvas).paintVisual(root, state);
    } finally {
      canvas.restoreToCount(saved);
      images.endFrame();
    }
  }

  /** Paints a whole list over what a canvas has. */
  paintList(canvas: Canvas, list: DrawList, matrix: Matrix): void {
    const saved = canvas.save();
    try {
      canvas.concat(toSkiaMatrix(matrix));
      const state = { matrix, snapper: null, isAliased: false, bitmapScaling: "Unspecified", region: null } as const;
      new ScenePainter(this.#tools, canvas).paintList(list, state);
    } finally {
      canvas.restoreToCount(saved);
    }
  }

  dispose(): void {
    disposeTools(this.#tools);
  }
}

/** Makes the wasm objects that painters share. The caller frees them with `disposeTools`. */
export function createTools(kit: CanvasKit): PaintTools {
  const [fillPaint, strokePaint] = [new SharedPaint(kit), new SharedPaint(kit)];
  strokePaint.native.setStyle(kit.PaintStyle.Stroke);
  return {
    kit,
    images: new ImageCache(),
    tiles: new PictureTiles(),
    shaders: new ShaderCache(kit),
    fillPaint,
    strokePaint,
  };
}

/** Frees what `createTools` made. */
export function disposeTools({ shaders, images, tiles, fillPaint, strokePaint }: PaintTools): void {
  tiles.dispose();
  shaders.dispose();
  images.dispose();
  fillPaint.native.delete();
  strokePaint.native.delete();
}
