import type { Canvas } from "canvaskit-wasm";
import { Matrix } from "../base/matrix.js";
import type { Rect } from "../base/rect.js";
import { needsLayer, PLAIN } from "../element/appearance.js";
import type { Appearance } from "../element/appearance.js";
import type { Visual } from "../element/visual.js";
import type { Brush } from "../media/brushes/brush.js";
import { drawListBounds } from "../media/draw-list.js";
import type { DrawList, DrawOp } from "../media/draw-list.js";
import type { Filter } from "../media/effects.js";
import type { Geometry } from "../media/geometry/geometry.js";
import { RectangleGeometry } from "../media/geometry/primitives.js";
import { BrushPainter } from "./brush-painter.js";
import type { PaintTools } from "./brush-painter.js";
import { paintCached } from "./cached-visual.js";
import { concat, toSkiaRect, using, withPath } from "./convert.js";
import { imageFilter } from "./image-filter.js";
import { layers, reserveLayer } from "./layer-budget.js";
import { affectsChildren, canFadeDirectly, INK_MARGIN, isInRegion, regionAround, stateInside } from "./paint-state.js";
import type { PaintState } from "./paint-state.js";
import { PixelSnapper } from "./pixel-snapper.js";
import { paintShaded } from "./shader-pass.js";

/** Paints visuals and draw lists on one canvas. */
export class ScenePainter {
  readonly #brushes: BrushPainter;

  constructor(
    private readonly tools: PaintTools,
    private readonly canvas: Canvas,
  ) {
    this.#brushes = new BrushPainter(tools, canvas, (other, list, state) =>
      new ScenePainter(tools, other).paintList(list, state),
    );
  }

  /**
   * The visual's bounds must be up to date. Skia's 32-bit numbers cannot add a huge offset to its opposite, as for the
   * millionth row of a list, so such an offset is `withheld` from the canvas and handed on to the children.
   */
  paintVisual(visual: Visual, outer: PaintState, withheld?: Matrix): void {
    const { outerBounds } = visual;
    if (!isInRegion(withheld ? withheld.transformBounds(outerBounds) : outerBounds, outer)) return;
    const { visualAppearance: appearance, visualChildren: children } = visual;
    const placed = (appearance.transform ?? Matrix.identity).translate(visual.visualOffsetX, visual.visualOffsetY);
    const own = withheld ? placed.append(withheld) : placed;
    const isFar = Math.abs(own.offsetX) + Math.abs(own.offsetY) > FAR && !affectsChildren(appearance);
    if (appearance.cache ?? needsLayer(appearance)) {
      const fades = !children.length && canFadeDirectly(appearance, visual.drawList);
      if (!fades) return this.#paintApart(visual, own, outer);
    }
    const state = stateInside(appearance, own, outer);
    if (state) {
      const saved =
        own !== Matrix.identity || appearance.clips?.length ? this.#enter(appearance, own, state) : undefined;
      try {
        this.#paintContent(visual, state, appearance.opacity, !children.length);
        if (!isFar) this.#paintChildren(children, state);
      } finally {
        if (saved !== undefined) this.canvas.restoreToCount(saved);
      }
    }
    if (isFar) for (const child of children) this.paintVisual(child, outer, own);
  }

  #paintChildren(children: readonly Visual[], state: PaintState): void {
    // Most of many children are far from what is repainted, which one rectangle in their own space shows soonest.
    const near = children.length > FEW_CHILDREN ? regionAround(state) : undefined;
    for (const child of children) if (!near || child.outerBounds.intersectsWith(near)) this.paintVisual(child, state);
  }

  #paintContent(visual: Visual, state: PaintState, opacity?: number, isKnownToShow = false): void {
    try {
      if (isKnownToShow || isInRegion(visual.contentBounds, state)) this.paintList(visual.drawList, state, opacity);
    } catch (error) {
      visual.reportToHost(error);
    }
  }

  /** A visual that is painted into a layer or a cache. */
  #paintApart(visual: Visual, own: Matrix, outer: PaintState): void {
    const paintInside = (state: PaintState, painter: ScenePainter): void => {
      painter.#paintContent(visual, state);
      for (const child of visual.visualChildren) painter.paintVisual(child, state);
    };
    const { cache } = visual.visualAppearance;
    const paintFromCache: typeof paintInside | undefined =
      cache &&
      ((state, { tools, canvas }) =>
        paintCached(tools, canvas, visual, cache, state, (aside, inner) =>
          paintInside(inner, new ScenePainter(tools, aside)),
        ));
    try {
      this.#paintGroup(visual.visualAppearance, own, () => visual.innerBounds, outer, paintFromCache ?? paintInside);
    } catch (error) {
      visual.reportToHost(error);
    }
  }

  /** `opacity` applies to each operation by itself. */
  paintList(list: DrawList, state: PaintState, opacity = 1): void {
    this.#brushes.opacity = Math.min(opacity, 1);
    for (const op of list) this.#paintOp(op, state);
    this.#brushes.opacity = 1;
  }

  #paintOp(op: DrawOp, state: PaintState): void {
    switch (op.kind) {
      case "rect":
        return this.#brushes.fillRect(op.brush, op.rect, op.radiusX, op.radiusY, state);
      case "geometry":
        if (op.brush) this.#brushes.fillGeometry(op.brush, op.geometry, state);
        if (op.pen) this.#brushes.strokeGeometry(op.pen, op.geometry, state);
        return;
      case "glyphs":
        return this.#brushes.fillGlyphs(op, state);
      case "path":
        return this.#brushes.fillPath(op.brush, op.path, op.bounds, state);
      case "tiled":
        return this.tools.tiles.paint(this.tools, this.canvas, op.picture, state, (canvas, list, inner) =>
          new ScenePainter(this.tools, canvas).paintList(list, inner),
        );
      case "bitmap":
        return this.#brushes.drawBitmap(op.image, op.rect, state);
      case "image": {
        const rect = state.snapper?.rect(op.rect) ?? op.rect;
        const fit = Matrix.scaling(rect.width / op.source.width, rect.height / op.source.height).translate(
          rect.x,
          rect.y,
        );
        return this.#paintGroup(
          PLAIN,
          fit,
          () => rect,
          state,
          (inner) => this.paintList(op.source.drawList, inner),
        );
      }
      case "drawing":
        return this.paintList(op.source.drawList, state);
      case "visual":
        return this.paintVisual(op.visual as Visual, state);
      case "group": {
        const { transform, clip, opacity, opacityMask, guidelines } = op;
        const appearance = { clips: clip ? [clip] : undefined, opacity, opacityMask, guidelines };
        const snapper = transform ? null : state.snapper;
        return this.#paintGroup(
          appearance,
          transform?.value ?? Matrix.identity,
          () => drawListBounds(op.ops),
          state,
          (inner) => this.paintList(op.ops, guidelines ? inner : { ...inner, snapper }),
        );
      }
    }
  }

  #paintGroup(
    appearance: Appearance,
    own: Matrix,
    bounds: () => Rect,
    outer: PaintState,
    paintInside: (state: PaintState, painter: ScenePainter) => void,
  ): void {
    const { filter, opacity = 1, opacityMask, guidelines } = appearance;
    const state = stateInside(appearance, own, outer);
    if (!state) return;
    const { matrix } = state;
    const [saved, heldBefore] = [this.#enter(appearance, own, state), layers.pixels];
    try {
      if (!needsLayer(appearance)) return paintInside(state, this);
      const area = bounds();
      if (area.isEmpty) return;
      reserveLayer(this.canvas, matrix.transformBounds(area));
      if (filter?.shader) {
        return paintShaded(this.tools, this.canvas, filter.shader, {
          bounds: area,
          opacity,
          state: { ...state, region: outer.region },
          shaderOf: (...parameters) => this.#brushes.shaderOf(...parameters),
          paintInto: (canvas, toPixels) => {
            const painter = new ScenePainter(this.tools, canvas);
            const inner = { ...state, matrix: toPixels, snapper: PixelSnapper.create(guidelines, toPixels) };
            paintInside(inner, painter);
            if (opacityMask) painter.#mask(opacityMask, area, inner);
          },
        });
      }
      this.#beginLayer(area.inflate(INK_MARGIN / matrix.scaleX, INK_MARGIN / matrix.scaleY), opacity, filter);
      paintInside(state, this);
      if (opacityMask) this.#mask(opacityMask, area, state);
    } finally {
      layers.pixels = heldBefore;
      this.canvas.restoreToCount(saved);
    }
  }

  /** Transforms and clips the canvas. Returns the count to restore it to. */
  #enter({ clips }: Appearance, own: Matrix, state: PaintState): number {
    const saved = this.canvas.save();
    if (own.isAxisAligned && own.m11 === 1 && own.m22 === 1) this.canvas.translate(own.offsetX, own.offsetY);
    else concat(this.tools.kit, this.canvas, own);
    if (clips) for (const clip of clips) this.#clip(clip, state);
    return saved;
  }

  #clip(clip: Geometry, { isAliased, snapper }: PaintState): void {
    const { kit } = this.tools;
    if (
      clip instanceof RectangleGeometry &&
      (clip.transform?.value.isIdentity ?? true) &&
      !(clip.radiusX && clip.radiusY) &&
      !clip.rect.isEmpty
    ) {
      this.canvas.clipRect(toSkiaRect(snapper?.rect(clip.rect) ?? clip.rect), kit.ClipOp.Intersect, !isAliased);
    } else {
      withPath(kit, clip.fillPath, (path) => this.canvas.clipPath(path, kit.ClipOp.Intersect, !isAliased));
    }
  }

  #beginLayer(area: Rect, opacity: number, filter: Filter | null | undefined): void {
    using(new this.tools.kit.Paint(), (paint) => {
      paint.setAlphaf(Math.min(1, opacity));
      if (filter) using(imageFilter(this.tools.kit, filter), (made) => paint.setImageFilter(made));
      this.canvas.saveLayer(paint, toSkiaRect(area));
    });
  }

  #mask(brush: Brush, area: Rect, state: PaintState): void {
    const { kit } = this.tools;
    const paints = this.#brushes.withBrush(
      brush,
      () => area,
      state,
      (paint) =>
        using(paint.copy(), (mask) => {
          mask.setBlendMode(kit.BlendMode.DstIn);
          this.canvas.drawPaint(mask);
        }),
    );
    if (!paints) this.canvas.clear(kit.TRANSPARENT);
  }
}

/** Up to this offset, 32 bits are exact to a hundredth of a unit. */
const FAR = 100_000;
const FEW_CHILDREN = 16;
