import { Matrix } from "../base/matrix.js";
import type { Brush } from "../media/brushes/brush.js";
import type { CacheSettings } from "../media/cache-mode.js";
import type { Filter } from "../media/effects.js";
import type { Geometry } from "../media/geometry/geometry.js";
import { RectangleGeometry } from "../media/geometry/primitives.js";
import type { BitmapScalingMode, Guidelines } from "../media/render-options.js";

/** What is done to a visual's content and children as a whole, outermost first. Changing it never runs `onRender`. */
export interface Appearance {
  readonly isHidden?: boolean;
  /** Applies before the visual's offset. */
  readonly transform?: Matrix | null;
  readonly clips?: readonly Geometry[];
  readonly filter?: Filter | null;
  readonly opacity?: number;
  readonly opacityMask?: Brush | null;
  readonly cache?: CacheSettings;
  readonly guidelines?: Guidelines | null;
  readonly isAliased?: boolean;
  readonly bitmapScaling?: BitmapScalingMode;
  /** For an element: the part of `transform` that is layout's, and so outlasts a change of the render transform. */
  readonly layoutMatrix?: Matrix;
}

/** The appearance that changes nothing, which most visuals share. */
export const PLAIN: Appearance = {};

/** Whether the subtree is painted apart and then blended in. */
export function needsLayer({ filter, opacity = 1, opacityMask }: Appearance): boolean {
  return Boolean(filter ?? opacityMask) || opacity < 1;
}

/** An appearance with another transform and opacity. It is spelt out, since a spread takes several times as long. */
export function withMotion(appearance: Appearance, transform: Matrix | null, opacity: number): Appearance {
  const { clips, filter, opacityMask, cache, guidelines, isAliased, bitmapScaling, layoutMatrix } = appearance;
  return { transform, clips, filter, opacity, opacityMask, cache, guidelines, isAliased, bitmapScaling, layoutMatrix };
}

/** Compares the parts that an arrange can change, so that one which changes nothing repaints nothing. */
export function sameLayoutAppearance(a: Appearance, b: Appearance): boolean {
  const sameClip = (clip: Geometry, other: Geometry | undefined): boolean =>
    clip === other ||
    (clip instanceof RectangleGeometry &&
      other instanceof RectangleGeometry &&
      (clip.transform?.value ?? Matrix.identity).equals(other.transform?.value ?? Matrix.identity) &&
      clip.rect.equals(other.rect));
  return (
    a.isHidden === b.isHidden &&
    (a.transform ?? Matrix.identity).equals(b.transform ?? Matrix.identity) &&
    (a.layoutMatrix ?? Matrix.identity).equals(b.layoutMatrix ?? Matrix.identity) &&
    (a.clips?.length ?? 0) === (b.clips?.length ?? 0) &&
    (a.clips ?? []).every((clip, index) => sameClip(clip, b.clips?.[index])) &&
    a.guidelines?.x[1] === b.guidelines?.x[1] &&
    a.guidelines?.y[1] === b.guidelines?.y[1]
  );
}
