import { BoundedCache } from "../../../media/text/bounded-cache.js";
import { placeLine, sidesOf } from "../../../media/text/line-placement.js";
import type { LineFragment } from "../../../media/text/line-placement.js";
import { OBJECT_CHARACTER } from "../../../media/text/text-span.js";
import type { ShownLines, ShownRun } from "../../../text/shown-lines.js";
import type { TextBlock } from "../../../text/text-block.js";

/** The mirror's font. The browser shows it only in the highlight of a search. */
export const MIRROR_FONT = "sans-serif";
/** How far a word of the mirror may lie from the drawn one, in ems. */
const TOLERANCE = 0.12;
/** From the middle of a line of the mirror's font to its baseline, in ems. */
const BASELINE_DROP = 0.35;
const MEASURING_SIZE = 100;

/** Some text on one line, spaced to cover the glyphs that are drawn for it. */
export interface TextPiece {
  text: string;
  readonly left: number;
  /** The y of the middle of the line. */
  readonly middle: number;
  readonly size: number;
  readonly spacing: number;
}

const widths = new BoundedCache<number>(200_000);
const ASCII_LENGTH = 128;
const asciiWidths = Array<number | undefined>(ASCII_LENGTH);
let ruler: OffscreenCanvasRenderingContext2D | undefined;

/** In ems. */
function widthOf(word: string): number {
  if (!ruler) {
    ruler = new OffscreenCanvas(1, 1).getContext("2d") ?? undefined;
    if (ruler) Object.assign(ruler, { font: `${MEASURING_SIZE}px ${MIRROR_FONT}`, fontKerning: "none" });
  }
  return widths.get(word, () => (ruler?.measureText(word).width ?? 0) / MEASURING_SIZE);
}

/** The same for text of any length. The mirror has no kerning, so ASCII is as wide as its characters together. */
function naturalWidthOf(text: string, start = 0, end = text.length): number {
  let width = 0;
  for (let index = start; index < end; index++) {
    const code = text.charCodeAt(index);
    if (code >= ASCII_LENGTH)
      return text
        .slice(start, end)
        .split(/(?<= )/)
        .reduce((all, word) => all + widthOf(word), 0);
    width += asciiWidths[code] ??= widthOf(text[index]);
  }
  return width;
}

/** The lines of a text block, once it has been measured. */
export function linesOf({
  textLayout,
  padding,
  flowDirection,
  renderSize,
  textAlignment,
}: TextBlock): ShownLines | undefined {
  if (!textLayout) return undefined;
  const [x, { width }] = [flowDirection === "RightToLeft" ? padding.right : padding.left, renderSize.deflate(padding)];
  const lines = textLayout.lines.map((line) => ({ line, x, width }));
  return { paragraph: textLayout.paragraph, alignment: textAlignment, top: padding.top, lines };
}

/** A run of placed glyphs, scaled to its box. */
export function pieceOfRun({ text, box }: ShownRun): TextPiece {
  const size = Math.min(box.width / widthOf(text) || box.height, box.height);
  return {
    text,
    left: box.x,
    middle: box.y + box.height / 2,
    size,
    spacing: box.width / text.length - (size * widthOf(text)) / text.length,
  };
}

/** All the text of some lines, in reading order. The last takes what was trimmed after it, unless `isPart`. */
export function piecesOf({ paragraph, lines, alignment, top }: ShownLines, isPart: boolean): TextPiece[] {
  const [text, pieces] = [paragraph.text.replaceAll("\t", " "), [] as TextPiece[]];
  let x = 0;
  const add = (content: string, [left, right]: readonly number[], fragment: LineFragment): void => {
    const { size } = paragraph.spans[fragment.spanIndex].style;
    const natural = naturalWidthOf(content) * size;
    // Joined letters cannot be spaced, so such text is scaled.
    const isScaled =
      natural > 0 &&
      right > left &&
      (fragment.level % 2 === 1 || !/^[\0-\u02ff\u0370-\u052f\u2000-\u2bff]*$/.test(content));
    pieces.push({
      text: content,
      left: x + left,
      middle: top + fragment.baseline - BASELINE_DROP * size,
      size: isScaled ? (size * (right - left)) / natural : size,
      spacing: isScaled ? 0 : (right - left - natural) / content.length,
    });
  };
  for (const [index, { line, x: left, width }] of lines.entries()) {
    x = left;
    const fragments = placeLine(paragraph, line, width, alignment);
    for (const fragment of fragments.filter(({ kind }) => kind === "text").toSorted((a, b) => a.start - b.start)) {
      const { start, edges, spanIndex } = fragment;
      if (paragraph.spans[spanIndex].box) continue;
      for (const [from, to] of evenStretches(text, fragment, paragraph.spans[spanIndex].style.size))
        add(text.slice(from, to), sidesOf({ edges: [edges[from - start], edges[to - start]] }), fragment);
    }
    // Spaces at which the line wraps, its break, or text that was trimmed, which is squeezed into the ellipsis.
    const rest = text
      .slice(line.visibleEnd, lines.at(index + 1)?.line.start ?? (isPart ? line.next : undefined))
      .replaceAll(OBJECT_CHARACTER, "");
    const [last, mark] = [pieces.at(-1), fragments.find(({ kind }) => kind === "mark")];
    if (mark && rest.trim()) add(rest, sidesOf(mark), mark);
    else if (last) last.text += rest;
  }
  return pieces;
}

/** Cuts a fragment between words, wherever even spacing would let a word drift from its place. */
function evenStretches(text: string, { start, end, edges }: LineFragment, size: number): [number, number][] {
  const stretches: [number, number][] = [];
  let [from, at, natural] = [start, start, 0];
  // The spacings that keep every word so far in place.
  let [least, most] = [-Infinity, Infinity];
  while (at < end) {
    let next = at + 1;
    while (next < end && !(text[next - 1] === " " && text[next] !== " ")) next++;
    const word = naturalWidthOf(text, at, next) * size;
    const spacing = (): number => (Math.abs(edges[next - start] - edges[from - start]) - natural) / (next - from);
    natural += word;
    if (spacing() < least || spacing() > most) {
      stretches.push([from, at]);
      [from, natural, least, most] = [at, word, -Infinity, Infinity];
    }
    const slack = (TOLERANCE * size) / (next - from);
    least = Math.max(least, spacing() - slack);
    most = Math.min(most, spacing() + slack);
    at = next;
  }
  return from < end ? [...stretches, [from, end]] : stretches;
}
