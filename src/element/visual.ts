import { Emitter } from "../base/emitter.js";
import { Matrix } from "../base/matrix.js";
import type { Point } from "../base/point.js";
import { Rect } from "../base/rect.js";
import type { Markup } from "../base/types.js";
import { drawListContains, EMPTY_DRAW_LIST, liveObjects, usesLiveObject } from "../media/draw-list.js";
import type { DrawList } from "../media/draw-list.js";
import type { DependencyObject } from "../property/dependency-object.js";
import { PLAIN } from "./appearance.js";
import type { Appearance } from "./appearance.js";
import { addStaleArea, collectDamage, Dirty, markDirty, VisualExtras } from "./damage-tracking.js";
import { NO_CHILDREN } from "./element-node.js";
import { InputElement } from "./input-element.js";

/**
 * Something that is drawn. It keeps its picture and its bounds, and knows which of them changed since the last frame.
 */
export abstract class Visual extends InputElement {
  static override readonly markup: Markup = { abstract: true };

  /** @internal Where the origin lies in the parent. Change it with `setVisualOffset`. */
  declare visualOffsetX: number;
  /** @internal */
  declare visualOffsetY: number;
  /** @internal Around the content and the children, in the visual's own space, as of the last frame. */
  declare innerBounds: Rect;
  /** @internal Around all that the visual paints, in its parent's space, as of the last frame. */
  declare outerBounds: Rect;
  /** @internal Around the visual's own content, as of the last frame. */
  declare contentBounds: Rect;
  /** @internal Flags of `Dirty`. */
  declare visualDirt: number;
  /** @internal */
  declare visualExtras: VisualExtras | undefined;
  /** @internal */
  declare visualParentNode: Visual | null;
  #drawList = EMPTY_DRAW_LIST;
  #appearance: Appearance | undefined;

  constructor() {
    super();
    this.visualOffsetX = 0;
    this.visualOffsetY = 0;
    this.innerBounds = Rect.empty;
    this.outerBounds = Rect.empty;
    this.contentBounds = Rect.empty;
    this.visualDirt = Dirty.content | Dirty.placement | Dirty.drawList;
    this.visualExtras = undefined;
  }

  override get visualParent(): Visual | null {
    return this.visualParentNode;
  }

  override get visualChildren(): readonly Visual[] {
    return NO_CHILDREN;
  }

  /** @internal */
  override get isShown(): boolean {
    return this.visualParentNode?.isShown ?? this.elementHost?.root === (this as Visual);
  }

  /** @internal */
  get drawList(): DrawList {
    const previous = this.#drawList;
    if (!(this.visualDirt & Dirty.drawList)) return previous;
    this.visualDirt &= ~Dirty.drawList;
    const list = (this.#drawList = this.recordContent());
    if (list.length) for (const object of liveObjects(list)) object.addUser(this);
    if (previous.length) for (const object of liveObjects(previous)) object.removeUser(this);
    return list;
  }

  /** @internal */
  get visualAppearance(): Appearance {
    const known = this.#appearance;
    if (known && !(this.visualDirt & Dirty.motion)) return known;
    this.visualDirt &= ~Dirty.motion;
    return (this.#appearance = this.computeAppearance(known));
  }

  /** @internal The appearance, unless it is still to be computed. */
  protected get knownAppearance(): Appearance | undefined {
    return this.visualDirt & Dirty.motion ? undefined : this.#appearance;
  }

  /** @internal From the visual's space to its parent's. */
  get visualMatrix(): Matrix {
    return (this.visualAppearance.transform ?? Matrix.identity).translate(this.visualOffsetX, this.visualOffsetY);
  }

  /** @internal Raised at the first change, here or below, after a frame. */
  get pictureChanged(): Emitter {
    return ((this.visualExtras ??= new VisualExtras()).pictureChanged ??= new Emitter());
  }

  /** @internal From its first reading on, it grows in each frame in which the content or a descendant has changed. */
  get contentVersion(): number {
    return (this.visualExtras ??= new VisualExtras()).contentVersion;
  }

  /** The matrix from this visual's space to another's, or to the view's. */
  transformToVisual(other: Visual | null = null): Matrix {
    const toRoot = this.visualParentNode
      ? this.visualMatrix.append(this.visualParentNode.transformToVisual())
      : this.visualMatrix;
    return other ? toRoot.append(other.transformToVisual().invert() ?? Matrix.identity) : toRoot;
  }

  /** Where a point of this visual lies in another's space, or in the view's. */
  translatePoint(point: Point, other: Visual | null = null): Point {
    return this.transformToVisual(other).transformPoint(point);
  }

  isAncestorOf(other: Visual): boolean {
    return (
      other.visualParentNode !== null && (other.visualParentNode === this || this.isAncestorOf(other.visualParentNode))
    );
  }

  /** Whether the visual's own content is at a point in its space. Override it to give another shape to hit tests. */
  hitTestCore(point: Point): boolean {
    return drawListContains(this.drawList, point);
  }

  /** @internal */
  setVisualOffset(x: number, y: number): void {
    if (x === this.visualOffsetX && y === this.visualOffsetY) return;
    this.visualOffsetX = x;
    this.visualOffsetY = y;
    markDirty(this, Dirty.placement);
    this.elementHost?.watcher?.(this, "place");
  }

  /** @internal Brings the bounds up to date, and adds the areas to repaint, in the parent's space, to `damage`. */
  collectDamage(damage: Rect[]): void {
    collectDamage(this, damage);
  }

  /** @internal A brush, pen or geometry in the draw list has changed: repaint, with the same list. */
  override onUsedObjectChanged(used: DependencyObject): void {
    if (this.drawsWith(used)) markDirty(this, Dirty.content);
  }

  /** @internal */
  protected drawsWith(used: DependencyObject): boolean {
    return usesLiveObject(this.#drawList, used);
  }

  /** Call this for each visual that `visualChildren` gains. */
  protected addVisualChild(child: Visual): void {
    child.visualParentNode?.yieldChild();
    child.checkNewParent(this, child.visualParentNode);
    Visual.#adopt(this, child);
  }

  /** Call this for each visual that `visualChildren` loses. */
  protected removeVisualChild(child: Visual): void {
    if (child.visualParentNode !== this) return;
    child.visualParentNode = null;
    addStaleArea(this, child.outerBounds);
    markDirty(this, Dirty.descendants);
    this.elementHost?.watcher?.(this, "children");
    if (child.parent !== this) child.onParentChanged();
    else child.onVisualParentChanged();
  }

  /** Makes an element both a logical and a visual child. */
  protected addChild(child: Visual): void {
    child.visualParentNode?.yieldChild();
    child.refuseSecondParent(child.visualParentNode);
    this.addLogicalChild(child);
    child.refuseSecondParent(child.visualParentNode);
    Visual.#adopt(this, child);
  }

  /** @internal Runs in place of `onParentChanged` when the logical parent starts or stops being the visual one too. */
  protected onVisualParentChanged(): void {}

  /** Undoes `addChild`. */
  protected removeChild(child: Visual): void {
    this.removeVisualChild(child);
    this.removeLogicalChild(child);
  }

  /** @internal A stand-in parent lets its child go when a real one asks for it. */
  protected yieldChild(): void {}

  /** @internal Has `recordContent` run again before the next frame. */
  protected invalidateContent(): void {
    markDirty(this, Dirty.content | Dirty.drawList);
    this.elementHost?.watcher?.(this, "content");
  }

  /** @internal Has a part of the content repainted, from the same draw list, whose bounds may have grown. */
  protected invalidateArea(area: Rect): void {
    addStaleArea(this, area);
    markDirty(this, Dirty.area);
  }

  /** @internal Has the whole subtree repainted, and `computeAppearance` run again unless its result is given. */
  protected invalidateAppearance(computed?: Appearance): void {
    this.#appearance = computed;
    markDirty(this, Dirty.placement);
    this.elementHost?.watcher?.(this, "place");
  }

  /** @internal As `invalidateAppearance`, when only the transform or the opacity has changed. */
  protected invalidateMotion(): void {
    markDirty(this, Dirty.placement | Dirty.motion);
    this.elementHost?.watcher?.(this, "place");
  }

  /** @internal */
  protected recordContent(): DrawList {
    return EMPTY_DRAW_LIST;
  }

  /** @internal `last` is given when it still holds, but for its transform and its opacity. */
  protected computeAppearance(_last?: Appearance): Appearance {
    return PLAIN;
  }

  static #adopt(parent: Visual, child: Visual): void {
    child.visualParentNode = parent;
    child.outerBounds = Rect.empty;
    child.visualDirt |= Dirty.placement;
    child.#appearance = undefined;
    markDirty(parent, Dirty.descendants);
    parent.elementHost?.watcher?.(parent, "children");
    if (child.logicalParentNode !== parent) child.onParentChanged();
    else child.onVisualParentChanged();
  }
}
