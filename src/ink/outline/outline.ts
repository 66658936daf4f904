import { Matrix } from "../../base/matrix.js";
import { Rect } from "../../base/rect.js";
import type { StylusPoint } from "../../input/stylus/stylus-point.js";
import { Verb } from "../../media/path-data.js";
import type { PathData } from "../../media/path-data.js";
import type { DrawingAttributes } from "../strokes/drawing-attributes.js";
import { Smoother } from "./smoother.js";
import { traceRound, traceSquare } from "./tip-paths.js";
import type { Stamp } from "./tip-paths.js";

/** A stretch of a stroke's outline, which a nonzero fill joins with the others. */
export interface Piece {
  readonly commands: readonly number[];
  readonly bounds: Rect;
}

/** How many stamps make a piece. It bounds the work that one more point causes. */
const PIECE_LENGTH = 24;

/** Builds a stroke's outline as its points come: a settled prefix, and a tail that the next points replace. */
export class OutlineBuilder {
  readonly settled: Piece[] = [];
  readonly #tip: Matrix;
  readonly #toTip: Matrix;
  readonly #scaleAt: (point: StylusPoint) => number;
  readonly #trace: typeof traceRound;
  readonly #smoother: Smoother | undefined;
  /** The stamps since the last settled piece, and that piece's last one. */
  #open: Stamp[] = [];

  constructor(attributes: DrawingAttributes) {
    this.#tip = attributes.tipMatrix;
    this.#toTip = this.#tip.invert() ?? Matrix.identity;
    this.#scaleAt = attributes.tipScaler();
    this.#trace = attributes.stylusTip === "Ellipse" ? traceRound : traceSquare;
    this.#smoother = attributes.fitToCurve ? Smoother.for(attributes) : undefined;
  }

  add(points: Iterable<StylusPoint>): this {
    for (const point of points) {
      for (const each of this.#smoother?.add(point) ?? [point]) {
        this.#stamp(each, this.#open);
        if (this.#open.length < PIECE_LENGTH) continue;
        this.settled.push(this.#piece(this.#open));
        this.#open = this.#open.slice(-1);
      }
    }
    return this;
  }

  /** The rest of the outline, if the stroke ended now or after some predicted points. */
  tail(predicted: readonly StylusPoint[] = []): Piece | undefined {
    const [stamps, smoother] = [[...this.#open], this.#smoother?.clone()];
    const rest = smoother ? [...predicted.flatMap((point) => smoother.add(point)), ...smoother.finish()] : predicted;
    for (const point of rest) this.#stamp(point, stamps);
    return stamps.length ? this.#piece(stamps) : undefined;
  }

  /** The whole outline so far. */
  pieces(): Piece[] {
    return this.settled.concat(this.tail() ?? []);
  }

  #stamp(point: StylusPoint, stamps: Stamp[]): void {
    const [{ m11, m12, m21, m22 }, last] = [this.#toTip, stamps.at(-1)];
    const stamp = { x: point.x * m11 + point.y * m21, y: point.x * m12 + point.y * m22, radius: this.#scaleAt(point) };
    if (last?.x !== stamp.x || last.y !== stamp.y || last.radius < stamp.radius) stamps.push(stamp);
  }

  #piece(stamps: readonly Stamp[]): Piece {
    const commands: number[] = [];
    this.#trace(stamps, commands);
    const { m11, m12, m21, m22 } = this.#tip;
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    for (let at = 0; at < commands.length;) {
      const verb = commands[at++];
      for (const end = at + (verb === Verb.close ? 0 : verb === Verb.cubic ? 6 : 2); at < end; at += 2) {
        const x = commands[at] * m11 + commands[at + 1] * m21;
        const y = commands[at] * m12 + commands[at + 1] * m22;
        commands[at] = x;
        commands[at + 1] = y;
        left = Math.min(left, x);
        top = Math.min(top, y);
        right = Math.max(right, x);
        bottom = Math.max(bottom, y);
      }
    }
    return { commands, bounds: Rect.fromEdges(left, top, right, bottom) };
  }
}

/** Pieces as one path. */
export function pathOf(pieces: readonly Piece[]): PathData {
  if (pieces.length === 1) return { commands: pieces[0].commands, fillRule: "Nonzero" };
  // `flatMap` and loops take several times as long. A call takes only so many arguments.
  let commands: number[] = [];
  for (let at = 0; at < pieces.length; at += 1000)
    commands = commands.concat(...pieces.slice(at, at + 1000).map((piece) => piece.commands));
  return { commands, fillRule: "Nonzero" };
}
