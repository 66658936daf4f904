import { clamp } from "../../base/numbers.js";
import { pointBetween } from "../../input/stylus/stylus-point.js";
import type { StylusPoint } from "../../input/stylus/stylus-point.js";
import type { DrawingAttributes } from "../strokes/drawing-attributes.js";

/** How far the chords of a curve may stray from it, in units. */
const TOLERANCE = 0.02;
const MAX_CHORDS = 24;
/** A turn of more than about 100 degrees is a corner that was meant. */
const CORNER_COSINE = -0.17;

/**
 * Turns a pen's points into those of a smooth curve, one at a time. What it has given out never changes, so a stroke
 * looks the same while it is drawn as afterwards.
 */
export class Smoother {
  /** Where the curve has got to, the point that it is bending towards, and a later one that was too near to count. */
  #state: { reached: StylusPoint; control: StylusPoint; skipped?: StylusPoint } | undefined;

  /** `spacing` is the distance within which a point counts as the jitter of the last. */
  constructor(private readonly spacing: number) {}

  static for({ width, height }: DrawingAttributes): Smoother {
    return new Smoother(clamp(0.6 * Math.min(width, height), 0.5, 4));
  }

  clone(): Smoother {
    const copy = new Smoother(this.spacing);
    copy.#state = this.#state;
    return copy;
  }

  /** The points of the curve that this one settles. */
  add(point: StylusPoint): StylusPoint[] {
    if (!this.#state) {
      this.#state = { reached: point, control: point };
      return [point];
    }
    const { reached, control } = this.#state;
    if (Math.hypot(point.x - control.x, point.y - control.y) < this.spacing) {
      this.#state = { reached, control, skipped: point };
      return [];
    }
    this.#state = { reached: pointBetween(control, point, 0.5), control: point };
    return curve(reached, control, this.#state.reached);
  }

  /** The rest of the curve, to the very last point. */
  finish(): StylusPoint[] {
    if (!this.#state) return [];
    const { reached, control, skipped } = this.#state;
    return skipped ? curve(reached, control, skipped) : reached === control ? [] : [control];
  }
}

/** A quadratic Bézier curve, without its start. */
function curve(from: StylusPoint, control: StylusPoint, to: StylusPoint): StylusPoint[] {
  const [ax, ay, bx, by] = [control.x - from.x, control.y - from.y, to.x - control.x, to.y - control.y];
  if (from === control) return [to];
  if (ax * bx + ay * by < CORNER_COSINE * Math.hypot(ax, ay) * Math.hypot(bx, by)) return [control, to];
  const bend = Math.abs(ax * by - ay * bx) / Math.hypot(ax + bx, ay + by);
  const chords = clamp(Math.ceil(Math.sqrt(bend / (2 * TOLERANCE))) || 1, 1, MAX_CHORDS);
  const points: StylusPoint[] = [];
  for (let chord = 1; chord <= chords; chord++) {
    const share = chord / chords;
    points.push(pointBetween(pointBetween(from, control, share), pointBetween(control, to, share), share));
  }
  return points;
}
