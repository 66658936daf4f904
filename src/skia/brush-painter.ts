import type { Canvas, CanvasKit, Paint, Shader } from "canvaskit-wasm";
import { Matrix } from "../base/matrix.js";
import { clamp } from "../base/numbers.js";
import type { Rect } from "../base/rect.js";
import { SolidColorBrush } from "../media/brushes/brush.js";
import type { Brush } from "../media/brushes/brush.js";
import { GradientBrush } from "../media/brushes/gradient-brush.js";
import { TileBrush } from "../media/brushes/tile-brush.js";
import type { DrawList, DrawOp } from "../media/draw-list.js";
import type { Geometry } from "../media/geometry/geometry.js";
import type { DecodedImage } from "../media/imaging/decoded-image.js";
import type { PathData } from "../media/path-data.js";
import type { Pen } from "../media/pen.js";
import { toSkiaColor, toSkiaMatrix, toSkiaRRect, using, withPath } from "./convert.js";
import { gradientShader } from "./gradient-shader.js";
import type { ImageCache } from "./image-cache.js";
import type { PaintState } from "./paint-state.js";
import type { PictureTiles } from "./picture-tiles.js";
import { pixelFormat } from "./raster-surface.js";
import type { ShaderCache } from "./shader-cache.js";
import type { SharedPaint } from "./shared-paint.js";
import { paintGlyphs } from "./text/glyph-painter.js";
import { tileShader } from "./tile-shader.js";

/** The wasm objects that one view's painters share. */
export interface PaintTools {
  readonly kit: CanvasKit;
  readonly images: ImageCache;
  readonly tiles: PictureTiles;
  readonly shaders: ShaderCache;
  readonly fillPaint: SharedPaint;
  readonly strokePaint: SharedPaint;
}

/** In pixels. Less is quicker to fill than to cut. */
const LARGE_AREA = 4096;

/** Fills and strokes single shapes with brushes. */
export class BrushPainter {
  /** Multiplies that of every brush. */
  opacity = 1;

  constructor(
    private readonly tools: PaintTools,
    private readonly canvas: Canvas,
    /** Paints a tile's content on another canvas. */
    private readonly paintTile: (canvas: Canvas, list: DrawList, state: PaintState) => void,
  ) {}

  /**
   * Lends `draw` a paint for a brush over an area. Returns false, without calling it, when the brush paints nothing.
   */
  withBrush(
    brush: Brush,
    area: () => Rect,
    state: PaintState,
    draw: (paint: Paint) => void,
    paint = this.tools.fillPaint,
  ): boolean {
    if (brush instanceof SolidColorBrush) {
      const paints = this.#takeColor(brush, state, paint);
      if (paints) draw(paint.native);
      return paints;
    }
    const opacity = clamp(brush.opacity, 0, 1) * this.opacity;
    return opacity > 0 && this.#withShader(this.#shader(brush, area(), state), opacity, state, paint, draw);
  }

  /** A brush over an area as a shader, its opacity included, which the caller owns. */
  shaderOf(brush: Brush, area: Rect, state: PaintState): Shader {
    const { kit } = this.tools;
    const opacity = clamp(brush.opacity || 0, 0, 1);
    const flat = (color: Float32Array): Shader => kit.Shader.MakeColor(color, kit.ColorSpace.SRGB);
    if (brush instanceof SolidColorBrush) return flat(toSkiaColor(brush.color, opacity));
    const shader = this.#shader(brush, area, state) ?? flat(kit.TRANSPARENT);
    if (opacity === 1) return shader;
    return using(shader, () =>
      using(flat(Float32Array.of(0, 0, 0, opacity)), (veil) => kit.Shader.MakeBlend(kit.BlendMode.DstIn, shader, veil)),
    );
  }

  fillRect(brush: Brush, area: Rect, radiusX: number, radiusY: number, state: PaintState): void {
    const rect = state.snapper?.rect(area) ?? area;
    const { fillPaint } = this.tools;
    if (!(brush instanceof SolidColorBrush))
      this.withBrush(
        brush,
        () => area,
        state,
        (paint) => this.#drawRounded(rect, radiusX, radiusY, state, paint),
      );
    else if (this.#takeColor(brush, state, fillPaint))
      this.#drawRounded(rect, radiusX, radiusY, state, fillPaint.native);
  }

  fillGlyphs({ brush, run, x, y, brushBounds }: Extract<DrawOp, { kind: "glyphs" }>, state: PaintState): void {
    this.withBrush(
      brush,
      () => brushBounds ?? run.bounds.offset(x, y),
      state,
      (paint) => paintGlyphs(this.canvas, run, x, y, paint),
    );
  }

  fillGeometry(brush: Brush, geometry: Geometry, state: PaintState): void {
    this.withBrush(
      brush,
      () => geometry.bounds,
      state,
      (paint) => this.#drawPath(geometry.fillPath, state, paint),
    );
  }

  fillPath(brush: Brush, path: PathData, bounds: Rect, state: PaintState): void {
    this.withBrush(
      brush,
      () => bounds,
      state,
      (paint) => this.#drawPath(path, state, paint),
    );
  }

  strokeGeometry(pen: Pen, geometry: Geometry, state: PaintState): void {
    const { kit, fillPaint, strokePaint } = this.tools;
    const thickness = Math.abs(pen.thickness);
    if (!pen.brush || !(thickness > 0)) return;
    const { kind, path } = geometry.strokePath(pen, Math.max(state.matrix.scaleX, state.matrix.scaleY));
    const draw = (paint: Paint): void => {
      if (kind === "native") {
        paint.setStrokeWidth(thickness);
        paint.setStrokeCap(
          pen.startLineCap === "Round" || pen.startLineCap === "Square"
            ? kit.StrokeCap[pen.startLineCap]
            : kit.StrokeCap.Butt,
        );
        paint.setStrokeJoin(kit.StrokeJoin[pen.lineJoin]);
        paint.setStrokeMiter(Math.max(1, pen.miterLimit));
      }
      this.#drawPath(path, state, paint);
    };
    this.withBrush(
      pen.brush,
      () => geometry.getRenderBounds(pen),
      state,
      draw,
      kind === "native" ? strokePaint : fillPaint,
    );
  }

  drawBitmap(bitmap: DecodedImage, rect: Rect, state: PaintState): void {
    const { kit, images, fillPaint } = this.tools;
    const toRect = Matrix.scaling(rect.width / bitmap.width, rect.height / bitmap.height).translate(rect.x, rect.y);
    const { scaleX, scaleY } = toRect.append(state.matrix);
    // Pixels that keep changing, such as a video's, get smaller copies only when they cannot do without.
    const hasMipmaps = bitmap.version === undefined || Math.min(scaleX, scaleY) < 0.5;
    const image = images.get(bitmap, bitmap.version ?? 0, String(hasMipmaps), () => {
      const plain = kit.MakeImage(pixelFormat(kit, bitmap.width, bitmap.height), bitmap.pixels, bitmap.width * 4);
      return hasMipmaps ? using(plain, () => plain?.makeCopyWithDefaultMipmaps() ?? null) : plain;
    });
    const isNearest = state.bitmapScaling === "NearestNeighbor";
    const filter = isNearest ? kit.FilterMode.Nearest : kit.FilterMode.Linear;
    // Blending two of the copies is many times as slow in software.
    const between = bitmap.version === undefined ? kit.MipmapMode.Linear : kit.MipmapMode.Nearest;
    const mipmaps = isNearest || !hasMipmaps ? kit.MipmapMode.None : between;
    const shader =
      image?.makeShaderOptions(kit.TileMode.Clamp, kit.TileMode.Clamp, filter, mipmaps, toSkiaMatrix(toRect)) ?? null;
    this.#withShader(shader, 1, state, fillPaint, (paint) => this.#drawRect(rect, state, paint));
  }

  /** Returns whether the colour shows at all. */
  #takeColor({ color, opacity }: SolidColorBrush, { isAliased }: PaintState, paint: SharedPaint): boolean {
    const alpha = (color.a / 255) * clamp(opacity, 0, 1) * this.opacity;
    paint.ready(!isAliased, alpha, color);
    return alpha > 0;
  }

  #withShader(
    shader: Shader | null,
    opacity: number,
    state: PaintState,
    shared: SharedPaint,
    draw: (paint: Paint) => void,
  ): boolean {
    if (!shader) return false;
    const paint = shared.ready(!state.isAliased, opacity);
    try {
      paint.setShader(shader);
      draw(paint);
      return true;
    } finally {
      paint.setShader(null);
      shader.delete();
    }
  }

  #shader(brush: Brush, area: Rect, state: PaintState): Shader | null {
    const { kit, images } = this.tools;
    if (area.isEmpty) return null;
    if (brush instanceof GradientBrush) return gradientShader(kit, brush, area);
    if (!(brush instanceof TileBrush)) return null;
    const paintInto = (canvas: Canvas, list: DrawList, matrix: Matrix): void => {
      canvas.concat(toSkiaMatrix(matrix));
      this.paintTile(canvas, list, { ...state, matrix, snapper: null, region: null });
    };
    return tileShader(
      { kit, images, matrix: state.matrix, variant: `${state.bitmapScaling} ${state.isAliased}`, paintInto },
      brush,
      area,
    );
  }

  #drawRounded(rect: Rect, radiusX: number, radiusY: number, state: PaintState, paint: Paint): void {
    if (radiusX) this.canvas.drawRRect(toSkiaRRect(this.tools.kit, rect, radiusX, radiusY), paint);
    else this.#drawRect(rect, state, paint);
  }

  /** An upright rectangle has the same pixels however it is cut, so a large background costs only its damaged part. */
  #drawRect(rect: Rect, { region, matrix }: PaintState, paint: Paint): void {
    const isLarge = Math.abs(rect.width * rect.height * matrix.determinant) > LARGE_AREA;
    const fromDevice = region && isLarge && matrix.isAxisAligned ? matrix.invert() : null;
    if (region && fromDevice)
      rect = rect.intersect(fromDevice.transformBounds(region.reduce((all, each) => all.union(each)).inflate(3)));
    if (rect.hasArea) this.canvas.drawRect4f(rect.x, rect.y, rect.right, rect.bottom, paint);
  }

  #drawPath(data: PathData, { snapper }: PaintState, paint: Paint): void {
    withPath(this.tools.kit, snapper?.path(data) ?? data, (path) => this.canvas.drawPath(path, paint));
  }
}
