import { BUNDLED_FAMILIES, bundledFileName, EMOJI_INDEX, SUBSET_RANGES } from "./bundled-fonts.js";
import type { BundledFamily, BundledName } from "./bundled-fonts.js";
import { bundledFile } from "./font-loading.js";
import type { FontReport, LazyFile } from "./font-loading.js";
import { nearestFace, REGULAR, simulationsFor } from "./font-matching.js";
import type { FaceTraits } from "./font-matching.js";
import { parseRanges } from "./graphemes.js";
import type { CodeRanges } from "./graphemes.js";
import { textShaper } from "./text-shaper.js";
import type { ShapingFace } from "./text-shaper.js";
import type { UserFont } from "./user-font.js";

/** A font file that may show a character, and how it would be drawn. */
export interface FontCandidate {
  readonly file: LazyFile<ShapingFace>;
  /** What a bundled file may hold. A user's font has none, and is always tried. */
  readonly ranges?: CodeRanges;
  readonly simulatesBold: boolean;
  readonly simulatesItalic: boolean;
  readonly scaleX: number;
}

const bundledFaces = new Map<string, LazyFile<ShapingFace>>();
const subsetRanges = new Map<string, CodeRanges>();
let emojiIndex: LazyFile<FontCandidate[]> | undefined;

/** The files of a bundled family's nearest face. */
export function bundledCandidates(name: BundledName, wanted: FaceTraits, scaleX = 1): FontCandidate[] {
  const { subsets, weights, hasItalic }: BundledFamily = BUNDLED_FAMILIES[name];
  const isItalic = hasItalic && wanted.isItalic;
  const faces = weights.map((weight) => ({ ...REGULAR, weight, isItalic }));
  const face = nearestFace(faces, wanted);
  return subsets.map((subset) => {
    if (!subsetRanges.has(subset)) subsetRanges.set(subset, parseRanges(SUBSET_RANGES[subset]));
    const file = bundledFace(bundledFileName(name, subset, face.weight, isItalic));
    return { file, ranges: subsetRanges.get(subset), scaleX, ...simulationsFor(face, wanted) };
  });
}

/** The nearest face of a family of the user's. */
export function userCandidate(family: readonly UserFont[], wanted: FaceTraits): FontCandidate {
  const face = nearestFace(family, wanted);
  return { file: face.file, scaleX: 1, ...simulationsFor(face, wanted) };
}

/** The files of the colour emoji font. */
export function emojiCandidates(report: FontReport): readonly FontCandidate[] {
  emojiIndex ??= bundledFile(EMOJI_INDEX, (bytes) =>
    Array.from(new TextDecoder().decode(bytes).matchAll(/^(\S+\.woff2) (.+)$/gm), ([, name, ranges]) => ({
      file: bundledFace(name),
      ranges: parseRanges(ranges),
      scaleX: 1,
      simulatesBold: false,
      simulatesItalic: false,
    })),
  );
  return emojiIndex.read(report) ?? [];
}

function bundledFace(fileName: string): LazyFile<ShapingFace> {
  let file = bundledFaces.get(fileName);
  if (!file)
    bundledFaces.set(fileName, (file = bundledFile(fileName, (bytes) => textShaper().openFace(bytes, fileName))));
  return file;
}
