import type { Matrix } from "../base/matrix.js";
import type { Brush } from "../media/brushes/brush.js";
import type { CacheSettings } from "../media/cache-mode.js";
import type { Filter } from "../media/effects.js";
import type { Geometry } from "../media/geometry/geometry.js";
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
}

/** The appearance that changes nothing, which most visuals share. */
export const PLAIN: Appearance = {};

/** Whether the subtree is painted apart and then blended in. */
export function needsLayer({ filter, opacity = 1, opacityMask }: Appearance): boolean {
  return Boolean(filter ?? opacityMask) || opacity < 1;
}

/** An appearance with another transform and opacity. It is spelt out, since a spread takes several times as long. */
export function withMotion(appearance: Appearance, transform: Matrix | null, opacity: number): Appearance {
  const { clips, filter, opacityMask, cache, guidelines, isAliased, bitmapScaling } = appearance;
  return { transform, clips, filter, opacity, opacityMask, cache, guidelines, isAliased, bitmapScaling };
}
