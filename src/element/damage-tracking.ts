import type { Emitter } from "../base/emitter.js";
import { Rect } from "../base/rect.js";
import { drawListBounds } from "../media/draw-list.js";
import type { DrawList } from "../media/draw-list.js";
import { filterBounds } from "../media/effects.js";
import { needsLayer, PLAIN } from "./appearance.js";
import type { Appearance } from "./appearance.js";

/** What has changed since the last frame, and above `any`, what must be worked out again when it is next read. */
export const Dirty = { content: 1, placement: 2, descendants: 4, area: 8, any: 15, drawList: 16, motion: 32 } as const;

/** More damaged rectangles than this, under one visual, are merged into one. */
const MAX_DAMAGE_RECTS = 16;

/** What only some visuals have. */
export class VisualExtras {
  /** Where removed children were, and the parts of the content that have changed. */
  stale: Rect[] | undefined = undefined;
  pictureChanged: Emitter | undefined = undefined;
  contentVersion = 0;
}

/** A visual, as the search for damage sees it. */
export interface TrackedVisual {
  readonly visualParentNode: TrackedVisual | null;
  readonly visualChildren: readonly TrackedVisual[];
  readonly elementHost: { requestFrame(): void } | null;
  readonly visualAppearance: Appearance;
  readonly visualOffsetX: number;
  readonly visualOffsetY: number;
  readonly drawList: DrawList;
  visualDirt: number;
  visualExtras: VisualExtras | undefined;
  contentBounds: Rect;
  innerBounds: Rect;
  outerBounds: Rect;
  reportToHost(error: unknown): void;
}

/** Notes a change. The first one after a frame goes up to the view. */
export function markDirty(visual: TrackedVisual, flags: number): void {
  const before = visual.visualDirt;
  visual.visualDirt = before | flags;
  if (before & Dirty.any) return;
  const parent = visual.visualParentNode;
  if (parent) markDirty(parent, Dirty.descendants);
  else visual.elementHost?.requestFrame();
  visual.visualExtras?.pictureChanged?.emit();
}

/** Notes an area, in the visual's own space, that the next frame must repaint. */
export function addStaleArea(visual: TrackedVisual, area: Rect): void {
  if (area.isEmpty) return;
  const extras = (visual.visualExtras ??= new VisualExtras());
  const stale = (extras.stale ??= []);
  if (stale.push(area) > MAX_DAMAGE_RECTS) extras.stale = [Rect.around(stale)];
}

/**
 * Brings the bounds up to date, and adds the areas to repaint, in the parent's space, to `damage`. That is left out where
 * an ancestor is repainted as a whole.
 */
export function collectDamage(visual: TrackedVisual, damage?: Rect[]): void {
  const dirty = visual.visualDirt & Dirty.any;
  if (!dirty) return;
  visual.visualDirt &= ~Dirty.any;
  const start = damage?.length ?? 0;
  const { innerBounds: oldInner, outerBounds: oldOuter } = visual;
  const inner =
    dirty === Dirty.placement ? oldInner : refreshInside(visual, dirty, dirty & Dirty.placement ? undefined : damage);
  const { visualAppearance: appearance } = visual;
  const outer = (visual.outerBounds = toParent(visual, appearance, inner));
  if (!damage) return;

  // A filter or a cache spreads each change, and a layer or a mask is laid over the bounds as a whole.
  if (
    dirty & Dirty.placement ||
    (appearance.filter ?? appearance.cache) ||
    (needsLayer(appearance) && !oldInner.equals(inner))
  ) {
    while (damage.length > start) damage.pop();
    addArea(damage, oldOuter);
    addArea(damage, outer);
  } else {
    if (damage.length - start > MAX_DAMAGE_RECTS) damage.push(Rect.around(damage.splice(start)));
    for (let at = start; at < damage.length; at++) damage[at] = toParent(visual, appearance, damage[at]);
  }
}

function addArea(damage: Rect[] | undefined, area: Rect): void {
  if (!area.isEmpty) damage?.push(area);
}

/** Returns the new inner bounds. */
function refreshInside(visual: TrackedVisual, dirty: number, damage: Rect[] | undefined): Rect {
  const extras = visual.visualExtras;
  if (dirty & Dirty.content) addArea(damage, visual.contentBounds);
  if (dirty & (Dirty.content | Dirty.area)) visual.contentBounds = measureContent(visual);
  const content = visual.contentBounds;
  if (dirty & Dirty.content) addArea(damage, content);
  if (extras) {
    extras.contentVersion++;
    if (extras.stale) damage?.push(...extras.stale);
    extras.stale = undefined;
  }
  const children = visual.visualChildren;
  if (!children.length) return (visual.innerBounds = content);
  let { x: left, y: top, right, bottom } = content;
  for (const child of children) {
    if (child.visualDirt & Dirty.any) collectDamage(child, damage);
    const { x, y, width, height } = child.outerBounds;
    if (!(width >= 0 && height >= 0)) continue;
    if (x < left) left = x;
    if (y < top) top = y;
    if (x + width > right) right = x + width;
    if (y + height > bottom) bottom = y + height;
  }
  return (visual.innerBounds = Rect.fromEdges(left, top, right, bottom));
}

function measureContent(visual: TrackedVisual): Rect {
  try {
    return drawListBounds(visual.drawList);
  } catch (error) {
    visual.reportToHost(error);
    return Rect.empty;
  }
}

function toParent(visual: TrackedVisual, appearance: Appearance, rect: Rect): Rect {
  if (appearance !== PLAIN) {
    const { isHidden, filter, clips, transform } = appearance;
    if (isHidden) return Rect.empty;
    if (filter) rect = filterBounds(filter, rect);
    if (clips) for (const clip of clips) rect = rect.intersect(clip.bounds);
    if (transform) rect = transform.transformBounds(rect);
  }
  return rect.offset(visual.visualOffsetX, visual.visualOffsetY);
}
