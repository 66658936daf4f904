import type { Rect } from "../../base/rect.js";
import type { FontFace } from "../placed-glyphs.js";

/** A family's vertical measures, in ems. Positions are those of a line's middle, downwards from the baseline. */
export interface FontMetrics {
  /** From the top of a line to its baseline. */
  readonly baseline: number;
  readonly lineSpacing: number;
  readonly underlinePosition: number;
  readonly strikethroughPosition: number;
  readonly decorationThickness: number;
}

/** The glyphs for text in one face and one direction, in ems, so that they serve every size. */
export interface ShapedGlyphs {
  /** In the order of the characters that they show. */
  readonly glyphs: readonly number[];
  /** For each glyph, the index of the first character of its cluster: a grapheme, or several that form a ligature. */
  readonly clusters: readonly number[];
  /** For each glyph, its x and y from its cluster's leading edge, which is the right one in right-to-left text. */
  readonly offsets: readonly number[];
  /** For each UTF-16 unit. A grapheme's first unit has it all, and the graphemes of a ligature share it evenly. */
  readonly advances: readonly number[];
}

/** What decides the glyphs, besides the text and the face. */
export interface ShapingOptions {
  readonly isRightToLeft: boolean;
  /** A BCP 47 tag, or empty. */
  readonly language: string;
  /** OpenType features, as in `liga=0 smcp=1`. */
  readonly features: string;
}

/** An open font file. Lengths are in ems. */
export interface ShapingFace extends FontFace {
  readonly metrics: FontMetrics;
  /** 0 when the face lacks the character. */
  glyphOf(codePoint: number): number;
  advanceOf(glyph: number): number;
  /** The box around a glyph's ink, from its origin; empty for a blank glyph. */
  inkOf(glyph: number): Rect;
  /** The text holds no line break, tab or bidi control. */
  shape(text: string, options: ShapingOptions): ShapedGlyphs;
}

/** What text layout needs of the graphics engine and its host. */
export interface TextShaper {
  readBundledFile(fileName: string): Uint8Array | Promise<Uint8Array> | undefined;
  /** Equal bytes, or equal keys, give the same face, which lives as long as the process. Undefined for what is no font. */
  openFace(bytes: Uint8Array, key?: string): ShapingFace | undefined;
}

let installed: TextShaper | undefined;

/** Makes a shaper the one that all text uses. */
export function setTextShaper(shaper: TextShaper): void {
  installed = shaper;
}

/** The installed shaper. */
export function textShaper(): TextShaper {
  if (!installed) throw new Error("Text cannot be measured before a host has started. Open or mount a page first.");
  return installed;
}
