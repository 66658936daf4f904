import type { Point } from "../../base/point.js";
import { toVisualOrder } from "./bidi.js";
import { withoutHangingSpaces } from "./line-breaking.js";
import type { RunGlyphs, ShapedParagraph } from "./shaped-paragraph.js";
import type { TextAlignment } from "./text-enums.js";
import type { TextLayout, TextLine } from "./text-layout.js";

/** The part of one run that lies on one line, in its place. */
export interface LineFragment {
  /**
   * `hanging` is the space at which the line wraps. A `mark` is an ellipsis or a hyphen, which has indexes of its own.
   */
  readonly kind: "text" | "hanging" | "mark";
  /** What `start` and `end` count in. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly spanIndex: number;
  /** Odd for right-to-left text. */
  readonly level: number;
  readonly glyphs: RunGlyphs | undefined;
  /** The x of the caret before each UTF-16 unit, and after the last. They fall in right-to-left text. */
  readonly edges: number[];
  /** The y of the span's baseline. */
  readonly baseline: number;
}

/** The fragments of a line from left to right, aligned in a box of some width. Nothing here is mirrored. */
export function placeLine(
  paragraph: ShapedParagraph,
  line: TextLine,
  boxWidth: number,
  alignment: TextAlignment,
): readonly LineFragment[] {
  const isRightToLeft = paragraph.direction === "RightToLeft";
  const stretch = alignment === "Justify" ? stretchFor(paragraph, line, boxWidth) : undefined;
  const { fragments, width } = measureFragments(paragraph, line, stretch);
  const spare = stretch ? 0 : Math.max(0, boxWidth - line.width);
  const indent = alignment === "Center" ? spare / 2 : alignment === "Right" ? spare : 0;
  let x = isRightToLeft ? boxWidth - indent - width : indent;
  const { pixelScale } = paragraph.style;
  if (pixelScale) x = Math.round(x * pixelScale) / pixelScale;

  const ordered = toVisualOrder(fragments);
  for (const { edges, level } of ordered) {
    const length = edges[edges.length - 1];
    for (let index = 0; index < edges.length; index++)
      edges[index] = x + (level % 2 ? length - edges[index] : edges[index]);
    x += length;
  }
  return ordered;
}

/** The x of a fragment's left and right edges. */
export function sidesOf({ edges }: Pick<LineFragment, "edges">): [left: number, right: number] {
  const [first, last] = [edges[0], edges[edges.length - 1]];
  return first < last ? [first, last] : [last, first];
}

/** The index of the span whose text is at a point, if any is. */
export function spanAt(
  { paragraph, lines }: TextLayout,
  { x, y }: Point,
  boxWidth: number,
  alignment: TextAlignment,
): number | undefined {
  const line = lines.find(({ top, height }) => y >= top && y < top + height);
  const covers = (fragment: LineFragment): boolean => x >= sidesOf(fragment)[0] && x < sidesOf(fragment)[1];
  return line && placeLine(paragraph, line, boxWidth, alignment).find(covers)?.spanIndex;
}

/** What justification adds to each space from an index on. */
interface Stretch {
  readonly from: number;
  readonly extra: number;
}

/** Spaces before the last tab or the first word keep their width, so that columns and indents stay. */
function stretchFor({ text }: ShapedParagraph, line: TextLine, boxWidth: number): Stretch | undefined {
  if (!line.isWrapped || line.width >= boxWidth) return undefined;
  const visible = text.slice(line.start, line.visibleEnd);
  const from = Math.max(visible.lastIndexOf("\t"), visible.search(/[^ ]/), 0);
  const spaces = visible.slice(from).split(" ").length - 1;
  return spaces ? { from: line.start + from, extra: (boxWidth - line.width) / spaces } : undefined;
}

/** The fragments in reading order, each with edges that count from its own start. */
function measureFragments(
  paragraph: ShapedParagraph,
  line: TextLine,
  stretch: Stretch | undefined,
): { fragments: LineFragment[]; width: number } {
  const { text, spans } = paragraph;
  const baseLevel = paragraph.direction === "RightToLeft" ? 1 : 0;
  const fragments: LineFragment[] = [];
  let width = 0;

  const add = (kind: LineFragment["kind"], source: ShapedParagraph, from: number, to: number): void => {
    for (const run of source.runsIn(from, to)) {
      const start = Math.max(run.start, from);
      const end = Math.min(run.end, to);
      const edges = Array<number>(end - start + 1);
      edges[0] = 0;
      const origin = width;
      for (let index = start; index < end; index++) {
        const stretches = kind === "text" && stretch && index >= stretch.from && text[index] === " ";
        width += source.advanceAt(index, width) + (stretches ? stretch.extra : 0);
        edges[index - start + 1] = width - origin;
      }
      const spanIndex = kind === "mark" ? spanBeforeMark(paragraph, line) : run.spanIndex;
      const baseline = line.baseline - (kind === "mark" ? 0 : line.box.riseOf(spans[spanIndex]));
      const level = kind === "text" ? run.level : baseLevel;
      fragments.push({ kind, text: source.text, start, end, spanIndex, level, glyphs: run.glyphs, edges, baseline });
    }
  };
  add("text", paragraph, line.start, line.visibleEnd);
  if (line.mark) add("mark", line.mark, 0, line.mark.text.length);
  else if (withoutHangingSpaces(text, line.visibleEnd, line.end) === line.visibleEnd) {
    add("hanging", paragraph, line.visibleEnd, line.end);
  }
  return { fragments, width };
}

function spanBeforeMark(paragraph: ShapedParagraph, line: TextLine): number {
  const index = paragraph.runIndexAt(Math.max(line.start, line.visibleEnd - 1));
  return paragraph.runs.at(index)?.spanIndex ?? 0;
}
