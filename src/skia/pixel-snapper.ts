import type { Matrix } from "../base/matrix.js";
import { Rect } from "../base/rect.js";
import { Verb } from "../media/path-data.js";
import type { PathData } from "../media/path-data.js";
import type { Guidelines } from "../media/render-options.js";

const POINTS_AFTER: Readonly<Record<number, number>> = {
  [Verb.move]: 1,
  [Verb.line]: 1,
  [Verb.quad]: 2,
  [Verb.cubic]: 3,
  [Verb.close]: 0,
};

/** Moves each point as far as the guideline nearest to it must move to lie on a pixel's edge. */
export class PixelSnapper {
  /** Null when nothing needs to move, or under a rotation, where no line lies along the pixels. */
  static create(guidelines: Guidelines | null | undefined, toDevice: Matrix): PixelSnapper | null {
    if (!guidelines || !toDevice.isAxisAligned || !toDevice.determinant) return null;
    const x = snapAlong(guidelines.x, toDevice.m11, toDevice.offsetX);
    const y = snapAlong(guidelines.y, toDevice.m22, toDevice.offsetY);
    return (x ?? y) ? new PixelSnapper(x ?? Number, y ?? Number) : null;
  }

  private constructor(
    private readonly x: (value: number) => number,
    private readonly y: (value: number) => number,
  ) {}

  rect(rect: Rect): Rect {
    return Rect.fromEdges(this.x(rect.x), this.y(rect.y), this.x(rect.right), this.y(rect.bottom));
  }

  path({ commands, fillRule }: PathData): PathData {
    const snapped = [...commands];
    for (let at = 0; at < snapped.length;) {
      for (let points = POINTS_AFTER[snapped[at++]]; points > 0; points--, at += 2) {
        [snapped[at], snapped[at + 1]] = [this.x(snapped[at]), this.y(snapped[at + 1])];
      }
    }
    return { commands: snapped, fillRule };
  }
}

function snapAlong(lines: readonly number[], scale: number, offset: number): ((value: number) => number) | null {
  const shifts = lines.map((line) => (Math.round(line * scale + offset) - offset) / scale - line);
  if (shifts.every((shift) => Math.abs(shift) < 1e-6)) return null;
  return (value) => {
    let nearest = 0;
    for (let index = 1; index < lines.length; index++)
      if (Math.abs(lines[index] - value) < Math.abs(lines[nearest] - value)) nearest = index;
    return value + shifts[nearest];
  };
}
