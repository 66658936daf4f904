import { LineBox } from "./line-box.js";
import { breakLine, trimLine, WIDTH_TOLERANCE, withoutHangingSpaces } from "./line-breaking.js";
import type { LineRange } from "./line-breaking.js";
import { ShapedParagraph } from "./shaped-paragraph.js";
import type { LineStackingStrategy, TextTrimming, TextWrapping } from "./text-enums.js";
import { extentOf } from "./text-span.js";

/** The room that text has, and how it makes do with it. */
export interface LayoutOptions {
  readonly maxWidth: number;
  readonly wrapping: TextWrapping;
  readonly trimming?: TextTrimming;
  /** Lines past either bound are left out. The first line always stays. */
  readonly maxHeight?: number;
  readonly maxLines?: number;
  /** NaN leaves it to the fonts. */
  readonly lineHeight?: number;
  readonly lineStacking?: LineStackingStrategy;
}

/** One line, measured but not yet aligned: `placeLine` gives its pieces their places. */
export interface TextLine extends LineRange {
  /** Where the text that takes room ends. Past it are spaces that hang, or text that was trimmed. */
  readonly visibleEnd: number;
  /** An ellipsis or a hyphen that follows the visible text. */
  readonly mark: ShapedParagraph | undefined;
  /** Of the visible text and the mark. */
  readonly width: number;
  readonly top: number;
  readonly height: number;
  /** From the top of the text. */
  readonly baseline: number;
  readonly box: LineBox;
}

/** A paragraph broken into lines. It knows no element, so any kind of text control can build on it. */
export class TextLayout {
  /** Never empty. */
  readonly lines: TextLine[];
  readonly width: number;
  readonly height: number;
  /** Whether any text is left out. */
  readonly isTrimmed: boolean = false;
  readonly #options: LayoutOptions;

  constructor(
    readonly paragraph: ShapedParagraph,
    options: LayoutOptions,
  ) {
    const { maxWidth, wrapping, trimming = "None", maxHeight = Infinity, maxLines = Infinity } = options;
    const lines: TextLine[] = [];
    this.#options = options;
    for (let start = 0, top = 0; ;) {
      const range = rangeFrom(paragraph, start, maxWidth, wrapping);
      let line = wholeLine(paragraph, range, top, options);
      const previous = lines.at(-1);
      if (previous && (lines.length >= maxLines || top + line.height > maxHeight + WIDTH_TOLERANCE)) {
        this.isTrimmed = true;
        if (trimming !== "None") lines[lines.length - 1] = this.#trimmed(previous);
        break;
      }
      if (trimming !== "None" && line.width > maxWidth + WIDTH_TOLERANCE) {
        const fitting = lineOf(
          paragraph,
          range,
          withoutHangingSpaces(paragraph.text, start, range.end),
          undefined,
          top,
          options,
        );
        line = fitting.width > maxWidth + WIDTH_TOLERANCE ? this.#trimmed(line) : fitting;
        this.isTrimmed ||= line !== fitting;
      }
      lines.push(line);
      if (range.end === paragraph.text.length) break;
      [start, top] = [range.next, top + line.height];
    }
    const last = lines[lines.length - 1];
    this.lines = lines.slice();
    this.width = lines.reduce((widest, line) => Math.max(widest, line.width), 0);
    this.height = last.top + last.height;
  }

  /** Whether other options would give these same lines. It may say no when they would. */
  holdsFor({ maxWidth, wrapping, trimming = "None", maxHeight = Infinity, ...rest }: LayoutOptions): boolean {
    const own = this.#options;
    const sameLines = Object.is(rest.lineHeight, own.lineHeight) && rest.lineStacking === own.lineStacking;
    if (!sameLines || rest.maxLines !== own.maxLines || this.isTrimmed || this.height > maxHeight) return false;
    const fits = this.width <= maxWidth || (wrapping === "NoWrap" && trimming === "None");
    return fits && !this.lines.some((line) => line.isWrapped) && own.trimming === "None";
  }

  #trimmed(line: TextLine): TextLine {
    const { maxWidth, trimming = "None" } = this.#options;
    const ellipsis = markOf(this.paragraph, "\u2026");
    const end = trimLine(this.paragraph, line, maxWidth - widthOf(ellipsis), trimming);
    const width = this.paragraph.widthOf(line.start, end) + widthOf(ellipsis);
    return { ...line, isWrapped: false, visibleEnd: end, mark: ellipsis, width };
  }
}

/** What decides the height of a line, besides its text. */
export type LineSpacing = Pick<LayoutOptions, "lineHeight" | "lineStacking">;

/** The text of the line that starts at an index, for a caller whose lines differ in width. */
export function rangeFrom(paragraph: ShapedParagraph, start: number, width: number, wrapping: TextWrapping): LineRange {
  return breakLine(paragraph, start, width, wrapping, () => hyphenWidthAt(paragraph, start));
}

/** The width of a hyphen in the style of the text at an index. */
export function hyphenWidthAt(paragraph: ShapedParagraph, index: number): number {
  return widthOf(markOf(paragraph, "-", index));
}

/** Measures all of a range as a line. */
export function wholeLine(paragraph: ShapedParagraph, range: LineRange, top: number, spacing: LineSpacing): TextLine {
  // As in WPF, spaces that end a paragraph take room, and those at which a line wraps do not.
  if (!range.isWrapped) return lineOf(paragraph, range, range.end, undefined, top, spacing);
  const hyphen = paragraph.takesHyphen(range.end) ? markOf(paragraph, "-", range.end - 1) : undefined;
  return lineOf(paragraph, range, withoutHangingSpaces(paragraph.text, range.start, range.end), hyphen, top, spacing);
}

function lineOf(
  paragraph: ShapedParagraph,
  { start, end, next, isWrapped }: LineRange,
  visibleEnd: number,
  mark: TextLine["mark"],
  top: number,
  { lineHeight = NaN, lineStacking = "MaxHeight" }: LineSpacing,
): TextLine {
  const box = new LineBox(paragraph, start, next);
  let [height, baseline] = [box.ascent + box.descent, top + box.ascent];
  if (lineHeight > 0 && lineStacking === "BlockLineHeight") {
    const { ascent, descent } = extentOf(paragraph.style);
    [height, baseline] = [lineHeight, top + (lineHeight * ascent) / (ascent + descent || 1)];
  } else if (lineHeight > height) height = lineHeight;
  const width = paragraph.widthOf(start, visibleEnd) + (mark ? widthOf(mark) : 0);
  return { start, end, next, isWrapped, visibleEnd, mark, width, top, height, baseline, box };
}

/** A mark in the style of the text at an index, or else in the paragraph's. */
function markOf(paragraph: ShapedParagraph, text: string, index?: number): ShapedParagraph {
  const run = index === undefined ? undefined : paragraph.runs.at(paragraph.runIndexAt(index));
  const style = run ? paragraph.spans[run.spanIndex].style : paragraph.style;
  const mark = new ShapedParagraph([{ text, style }], style, "LeftToRight");
  paragraph.report.isWaiting ||= mark.report.isWaiting;
  return mark;
}

function widthOf(mark: ShapedParagraph): number {
  return mark.widthOf(0, mark.text.length);
}
