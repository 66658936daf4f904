import { Rect } from "../../base/rect.js";
import { SIMULATED_SLANT } from "../placed-glyphs.js";
import type { GlyphSource, PlacedGlyphs } from "../placed-glyphs.js";
import type { FontCandidate } from "./font-candidates.js";
import type { LineFragment } from "./line-placement.js";
import type { ShapingFace } from "./text-shaper.js";

/** A face at a size, and how it is drawn. */
export interface GlyphFont {
  readonly font: Pick<FontCandidate, "scaleX" | "simulatesBold" | "simulatesItalic">;
  readonly face: ShapingFace;
  readonly size: number;
}

/** What a run of glyphs may have besides. */
export interface GlyphExtras {
  readonly isAliased?: boolean;
  readonly rules?: readonly Rect[];
  readonly owner?: object;
}

/** The glyphs of a range of a fragment, on a baseline at y = 0. */
export function placeFragment(
  fragment: LineFragment,
  start: number,
  end: number,
  extras: GlyphExtras,
): PlacedGlyphs | undefined {
  if (!fragment.glyphs) return undefined;
  const { shaped, origin, size, rise, font } = fragment.glyphs;
  const { edges } = fragment;
  // A ligature that runs on past the range shows all of its characters here.
  let textEnd = origin + shaped.advances.length;
  let first = 0;
  let count = 0;
  for (const cluster of shaped.clusters) {
    const at = origin + cluster;
    if (at < start) first++;
    else if (at < end) count++;
    else textEnd = Math.min(textEnd, at);
  }
  const isWhole = count === shaped.glyphs.length;
  let glyphs = isWhole ? shaped.glyphs : shaped.glyphs.slice(first, first + count);
  let clusters =
    isWhole && !origin ? shaped.clusters : shaped.clusters.slice(first, first + count).map((each) => origin + each);
  let positions = Array<number>(2 * count);
  for (let index = 0; index < count; index++) {
    // A mark is shaped left to right, whichever way its line runs.
    const x = fragment.kind === "mark" ? Math.min(...edges) : edges[clusters[index] - fragment.start];
    positions[2 * index] = x + shaped.offsets[2 * (first + index)] * size * font.scaleX;
    positions[2 * index + 1] = shaped.offsets[2 * (first + index) + 1] * size - rise;
  }
  // The end of a ligature has no glyph of its own, but may have an underline.
  if (!count && extras.rules?.length)
    [glyphs, positions, clusters] = [[fragment.glyphs.face.glyphOf(0x20)], [0, 0], [textEnd]];
  const source = { text: fragment.text, clusters, end: textEnd, isRightToLeft: fragment.level % 2 === 1 };
  return placeGlyphs(fragment.glyphs, glyphs, positions, extras, source);
}

/** Makes glyphs and their positions a run that can be drawn, which keeps both lists. */
export function placeGlyphs(
  { font, face, size }: GlyphFont,
  glyphs: readonly number[],
  positions: readonly number[],
  { isAliased = false, rules, owner }: GlyphExtras = {},
  source?: GlyphSource,
): PlacedGlyphs {
  const { scaleX, simulatesBold, simulatesItalic } = font;
  const slant = simulatesItalic ? SIMULATED_SLANT : 0;
  let { x: left, y: top, right, bottom } = Rect.empty;
  for (let index = 0; index < glyphs.length; index++) {
    const ink = face.inkOf(glyphs[index]);
    if (ink.isEmpty) continue;
    const x = positions[2 * index];
    const y = positions[2 * index + 1];
    left = Math.min(left, x + (ink.x * scaleX - ink.bottom * slant) * size);
    right = Math.max(right, x + (ink.right * scaleX - ink.y * slant) * size);
    top = Math.min(top, y + ink.y * size);
    bottom = Math.max(bottom, y + ink.bottom * size);
  }
  const ink = Rect.fromEdges(left, top, right, bottom).inflate(simulatesBold ? size / 12 : 0);
  return {
    face,
    size,
    scaleX,
    simulatesBold,
    simulatesItalic,
    isAliased,
    rules,
    source,
    owner,
    glyphs,
    positions,
    // The baseline moves to the nearest row of pixels, and a rule may move as far again.
    bounds: (rules?.reduce((all, rule) => all.union(rule.inflate(0, 1)), ink) ?? ink).inflate(
      0,
      Math.min(1, size / 12),
    ),
  };
}
