import { Point } from "../../base/point.js";
import { Rect } from "../../base/rect.js";
import { SolidColorBrush } from "../brushes/brush.js";
import type { Brush } from "../brushes/brush.js";
import type { DrawingContext } from "../drawing-context.js";
import type { PlacedGlyphs } from "../placed-glyphs.js";
import { placeFragment } from "./glyph-placement.js";
import { spanExtent } from "./line-box.js";
import { placeLine, sidesOf } from "./line-placement.js";
import type { LineFragment } from "./line-placement.js";
import type { TextDecoration } from "./text-decoration.js";
import type { TextEffect } from "./text-effect.js";
import type { TextAlignment } from "./text-enums.js";
import type { TextLayout } from "./text-layout.js";
import type { TextSpan } from "./text-span.js";

/** As much of a TextEffect as painting reads. */
export type RangeEffect = Pick<TextEffect, "positionStart" | "positionCount" | "foreground"> &
  Partial<Pick<TextEffect, "transform" | "clip">>;

/** How one span is painted. Changing any of it needs no new layout. */
export interface SpanPaint {
  readonly foreground: Brush | null;
  readonly background?: Brush | null;
  readonly decorations?: readonly TextDecoration[];
  readonly effects?: readonly RangeEffect[];
  /** Added to an index in the text to give the position by which effects count. */
  readonly positionOffset?: number;
  readonly isAliased?: boolean;
  /** The inline that the span shows. */
  readonly owner?: object;
}

/** A range of a fragment in which the same effects apply. */
interface Piece {
  readonly fragment: LineFragment;
  readonly span: TextSpan;
  readonly paint: SpanPaint;
  readonly effects: readonly RangeEffect[];
  readonly sides: readonly [left: number, right: number];
  readonly run: PlacedGlyphs | undefined;
}

const NONE: readonly never[] = [];

/**
 * Draws a layout into a box that starts at `origin`. `paints` has an entry for each span. What lies outside `shown` may
 * be left out.
 */
export function drawTextLayout(
  drawingContext: DrawingContext,
  { paragraph, lines }: Pick<TextLayout, "paragraph" | "lines">,
  origin: Point,
  boxWidth: number,
  alignment: TextAlignment,
  paints: readonly SpanPaint[],
  shown?: Rect,
): void {
  const area = shown?.offset(-origin.x, -origin.y);
  const needsInk = paints.some(
    ({ foreground, effects }) => effects?.length || !(foreground instanceof SolidColorBrush),
  );
  for (const line of lines) {
    if (area && (line.top > area.bottom || line.top + line.height < area.y)) continue;
    const pieces: Piece[] = [];
    // A gradient spans the ink of one span on one line, however many fonts that takes.
    const inkOfSpans = needsInk ? new Map<TextSpan, Rect>() : undefined;
    for (const fragment of placeLine(paragraph, line, boxWidth, alignment)) {
      if (area && (sidesOf(fragment)[0] > area.right || sidesOf(fragment)[1] < area.x)) continue;
      const span = paragraph.spans[fragment.spanIndex];
      const paint = paints[fragment.spanIndex];
      if (paint.background && fragment.kind !== "mark") drawBackground(drawingContext, fragment, span, paint, origin);
      if (fragment.kind === "hanging") continue;
      for (const piece of piecesOf(fragment, span, paint)) {
        pieces.push(piece);
        if (!inkOfSpans) continue;
        const ink = piece.run?.bounds.offset(origin.x, origin.y + fragment.baseline) ?? Rect.empty;
        inkOfSpans.set(span, inkOfSpans.get(span)?.union(ink) ?? ink);
      }
    }
    for (const piece of pieces) drawPiece(drawingContext, piece, origin, inkOfSpans?.get(piece.span));
  }
}

function drawBackground(
  drawingContext: DrawingContext,
  fragment: LineFragment,
  span: TextSpan,
  { background = null }: SpanPaint,
  origin: Point,
): void {
  const [left, right] = sidesOf(fragment);
  const { ascent, descent } = spanExtent(span);
  // Whole units, or a seam would show where two fragments share a pixel.
  const box = Rect.fromEdges(
    Math.round(left),
    fragment.baseline - ascent,
    Math.round(right),
    fragment.baseline + descent,
  );
  drawingContext.drawRectangle(background, null, box.offset(origin.x, origin.y));
}

function piecesOf(fragment: LineFragment, span: TextSpan, paint: SpanPaint): Piece[] {
  const { start, end, edges } = fragment;
  const { decorations = NONE, positionOffset = 0, isAliased, owner } = paint;
  const all = fragment.kind === "text" ? (paint.effects ?? NONE) : NONE;
  if (!all.length && !decorations.length) {
    const run = placeFragment(fragment, start, end, { isAliased, owner, rules: undefined });
    return [{ fragment, span, paint, effects: NONE, sides: sidesOf(fragment), run }];
  }
  const rangeOf = ({ positionStart, positionCount }: RangeEffect): number[] =>
    [positionStart, positionStart + positionCount].map((position) => position - positionOffset);
  const inner = all.flatMap(rangeOf).filter((cut) => cut > start && cut < end);
  const cuts = inner.length ? [start, ...new Set(inner.toSorted((a, b) => a - b)), end] : [start, end];

  return cuts.slice(1).map((to, index) => {
    const from = cuts[index];
    const sides = sidesOf({ edges: [edges[from - start], edges[to - start]] });
    const rules = decorations
      .filter(({ pen }) => !pen)
      .map((decoration) => {
        const { y, thickness } = decoration.lineFor(span.style);
        return Rect.fromEdges(sides[0], y - thickness / 2, sides[1], y + thickness / 2);
      });
    const effects = all.filter((effect) => rangeOf(effect)[0] <= from && rangeOf(effect)[1] >= to);
    const run = placeFragment(fragment, from, to, { isAliased, owner, rules: rules.length ? rules : undefined });
    return { fragment, span, paint, effects, sides, run };
  });
}

function drawPiece(drawingContext: DrawingContext, piece: Piece, origin: Point, brushBounds: Rect | undefined): void {
  const { fragment, span, paint, effects, sides, run } = piece;
  const baseline = origin.y + fragment.baseline;
  const foreground = effects.findLast((effect) => effect.foreground)?.foreground ?? paint.foreground;
  let pushes = 0;
  for (const { transform, clip } of effects) {
    if (transform) drawingContext.pushTransform(transform);
    if (clip) drawingContext.pushClip(clip);
    pushes += Number(Boolean(transform)) + Number(Boolean(clip));
  }
  if (run) drawingContext.drawGlyphs(foreground, run, origin.x, baseline, brushBounds);
  for (const decoration of paint.decorations ?? NONE) {
    if (!decoration.pen) continue;
    const { y, thickness } = decoration.lineFor(span.style);
    const pen = Object.assign(decoration.pen.cloneCurrentValue(), { thickness });
    pen.brush = decoration.pen.brush ?? foreground;
    const [from, to] = sides.map((x) => new Point(origin.x + x, baseline + y));
    drawingContext.drawLine(pen, from, to);
  }
  for (; pushes > 0; pushes--) drawingContext.pop();
}
