import { LineBreaker } from "linebreak";
import type { FlowDirection } from "../flow-direction.js";
import { bidiLevels } from "./bidi.js";
import type { FontCandidate } from "./font-candidates.js";
import { FontReport } from "./font-loading.js";
import { IMITATED_FEATURES, itemize } from "./itemize.js";
import type { TextItem } from "./itemize.js";
import type { ShapedGlyphs, ShapingFace } from "./text-shaper.js";
import { sameStyle } from "./text-span.js";
import type { TextSpan, TextStyle } from "./text-span.js";

/** Shows as a hyphen where a line breaks at it, and as nothing elsewhere. */
const SOFT_HYPHEN = "\u00ad";

/** The glyphs of one item, which several runs may share. */
export interface RunGlyphs {
  readonly font: FontCandidate;
  readonly face: ShapingFace;
  readonly shaped: ShapedGlyphs;
  /** The index in the paragraph from which `shaped.clusters` count. */
  readonly origin: number;
  readonly size: number;
  /** How far above the span's baseline they stand. */
  readonly rise: number;
}

/** A stretch of one span, in one font and one direction. */
export interface TextRun {
  readonly start: number;
  readonly end: number;
  readonly spanIndex: number;
  readonly level: number;
  /** Undefined for an object or a control character, and while no font is at hand. */
  readonly glyphs: RunGlyphs | undefined;
}

/** Styled text turned into glyphs, before it is broken into lines. It holds for any width. */
export class ShapedParagraph {
  readonly text: string;
  /** In reading order, without gaps. */
  runs: TextRun[] = [];
  /** The width of each UTF-16 unit. That of a tab depends on its place: ask `advanceAt`. */
  readonly advances: number[];
  readonly report = new FontReport();
  /** Whether a word may be hyphenated before an index. Set it before any line is broken. */
  hyphenatesAt: ((index: number) => boolean) | undefined;
  #opportunities: Uint8Array | undefined;
  /** By their text, and only while this is being made. */
  #reusable: ReadonlyMap<string, TextRun> | undefined;

  /**
   * @param style That of the paragraph itself, which gives its least line height, its tab stops and its ellipsis.
   * @param previous The text before an edit, if both are all in one and the same style. Its glyphs are used again.
   */
  constructor(
    readonly spans: readonly TextSpan[],
    readonly style: TextStyle,
    readonly direction: FlowDirection,
    previous?: ShapedParagraph,
  ) {
    this.#reusable = previous && new Map(previous.runs.map((run) => [previous.text.slice(run.start, run.end), run]));
    this.text = spans.length === 1 ? spans[0].text : spans.map(({ text }) => text).join("");
    this.advances = Array<number>(this.text.length).fill(0);
    style.fonts.reportTo(this.report);
    const levels = bidiLevels(this.text, spans, direction);
    // Neighbours that differ only in colour or the like are shaped as one, so that their letters still join.
    for (let first = 0, start = 0; first < spans.length;) {
      let last = first;
      while (last + 1 < spans.length && shapeTogether(spans[first], spans[last + 1])) last++;
      start = this.#addSpans(first, last, start, levels);
      first = last + 1;
    }
    this.#reusable = undefined;
    // A copy has none of the spare room that `push` leaves.
    this.runs = this.runs.slice();
  }

  /** The width of the unit at an index, when it stands `x` from the start of its line. */
  advanceAt(index: number, x: number): number {
    if (this.text.charCodeAt(index) !== 9) return this.advances[index];
    const stop = this.style.size * 4;
    return (Math.floor(x / stop + 1e-6) + 1) * stop - x;
  }

  /** The width of a range that starts a line. */
  widthOf(start: number, end: number): number {
    let x = 0;
    for (let index = start; index < end; index++) x += this.advanceAt(index, x);
    return x;
  }

  /** The index in `runs` of the first that ends after a text index. */
  runIndexAt(index: number): number {
    let [low, high] = [0, this.runs.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.runs[middle].end > index) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  /** The runs that overlap a range. */
  runsIn(start: number, end: number): readonly TextRun[] {
    if (start === 0 && end === this.text.length) return this.runs;
    return start < end ? this.runs.slice(this.runIndexAt(start), this.runIndexAt(end - 1) + 1) : [];
  }

  /** Whether the text can be cut before an index without cutting a character or a ligature in two. */
  startsCluster(index: number): boolean {
    const glyphs = this.runs.at(this.runIndexAt(index))?.glyphs;
    return !glyphs || index === glyphs.origin || glyphs.shaped.clusters.includes(index - glyphs.origin);
  }

  /** Whether Unicode's rules let a line break before an index. */
  startsWord(index: number): boolean {
    if (!this.#opportunities) {
      this.#opportunities = new Uint8Array(this.text.length + 1);
      const breaker = new LineBreaker(this.text);
      for (let found; (found = breaker.nextBreak());) this.#opportunities[found.position] = 1;
    }
    return this.#opportunities[index] === 1;
  }

  /** Whether a line may break before an index: between words, or with a hyphen. */
  mayBreakAt(index: number): boolean {
    return this.startsWord(index) || this.takesHyphen(index);
  }

  /** Whether a line that wraps before an index ends in a hyphen that the text does not show otherwise. */
  takesHyphen(index: number): boolean {
    return this.text[index - 1] === SOFT_HYPHEN || (this.hyphenatesAt?.(index) === true && this.startsCluster(index));
  }

  /** Returns the index at which the spans end. */
  #addSpans(first: number, last: number, start: number, levels: Uint8Array | undefined): number {
    const { spans, runs } = this;
    const { style, box } = spans[first];
    let end = start;
    for (let index = first; index <= last; index++) end += spans[index].text.length;
    style.fonts.reportTo(this.report);

    let [spanIndex, spanEnd] = [first, start + spans[first].text.length];
    for (const item of itemize(this.text.slice(start, end), start, style, levels, this.report)) {
      const glyphs = this.#shape(item, style);
      for (let from = item.start; from < item.end; from = runs[runs.length - 1].end) {
        while (spanEnd <= from) spanEnd += spans[++spanIndex].text.length;
        runs.push({ start: from, end: Math.min(item.end, spanEnd), spanIndex, level: item.level, glyphs });
      }
    }
    if (box) this.advances[start] = box.width;
    return end;
  }

  #shape({ start, end, level, font, isControl, imitation }: TextItem, style: TextStyle): RunGlyphs | undefined {
    const face = font?.file.peek();
    if (!font || !face) {
      if (!isControl) this.advances.fill(style.size / 2, start, end);
      return undefined;
    }
    const text = isControl ? " " : this.text.slice(start, end);
    const old = this.#reusable?.get(text);
    const kept = old?.level === level && old.glyphs?.face === face ? old.glyphs.shaped : undefined;
    const shaped =
      kept ??
      face.shape(imitation?.makesCapitals ? toCapitals(text) : text, {
        isRightToLeft: level % 2 === 1,
        language: style.language,
        features: style.features && font.ranges ? style.features.replace(IMITATED_FEATURES, "") : style.features,
      });
    const size = style.size * (imitation?.scale ?? 1);
    const { pixelScale } = style;
    for (let index = start; index < end; index++) {
      const advance = shaped.advances[index - start] * size * font.scaleX;
      this.advances[index] = pixelScale ? Math.round(advance * pixelScale) / pixelScale : advance;
    }
    return { font, face, shaped, origin: start, size, rise: (imitation?.rise ?? 0) * style.size };
  }
}

function shapeTogether(a: TextSpan, b: TextSpan): boolean {
  return !a.box && !b.box && a.baselineAlignment === b.baselineAlignment && sameStyle(a.style, b.style);
}

/** Leaves letters such as ß, whose capital is longer, so that every index still holds. */
function toCapitals(text: string): string {
  return text.replace(/./gu, (letter) =>
    letter.toUpperCase().length === letter.length ? letter.toUpperCase() : letter,
  );
}
