import { Collection } from "../base/collection.js";
import type { CollectionChange } from "../base/collection.js";
import { Vector } from "../base/point.js";
import type { Markup } from "../base/types.js";
import { Brush } from "../media/brushes/brush.js";
import { EMPTY_DRAW_LIST } from "../media/draw-list.js";
import type { DrawList } from "../media/draw-list.js";
import { DrawingContext } from "../media/drawing-context.js";
import { Effect } from "../media/effects.js";
import { Geometry } from "../media/geometry/geometry.js";
import { Transform } from "../media/transform.js";
import type { DependencyObject } from "../property/dependency-object.js";
import { property } from "../property/dependency-property.js";
import type { PropertyChange } from "../property/property-host.js";
import type { Appearance } from "./appearance.js";
import { Visual } from "./visual.js";

/** A list whose items are the visual children of its owner. Return its `items` from the owner's `visualChildren`. */
export class VisualCollection<T extends Visual = Visual> extends Collection<T> {
  static override readonly markup: Markup = { abstract: true, items: Visual };

  constructor(protected readonly owner: Visual) {
    super();
  }

  protected override onChanging({ added, removed }: CollectionChange<T>): void {
    if (added.length > 1 && new Set(added).size < added.length) throw new Error("A visual can be added only once.");
    const leaving = removed.length ? new Set(removed) : undefined;
    for (const child of added) {
      if (!(child instanceof Visual)) throw new TypeError("Only elements can be children here.");
      if (!leaving?.has(child)) this.checkFree(child);
    }
  }

  protected override onChanged({ added, removed, movedFrom }: CollectionChange<T>): void {
    if (movedFrom !== undefined) return this.owner["invalidateAppearance"]();
    if (!removed.length) return added.forEach((child) => this.adopt(child));
    // A child that is both removed and added has only changed its place.
    const [leaving, coming] = [new Set(removed), new Set(added)];
    for (const child of removed) if (!coming.has(child)) this.release(child);
    for (const child of added) if (!leaving.has(child)) this.adopt(child);
    if (added.some((child) => leaving.has(child))) this.owner["invalidateAppearance"]();
  }

  /** @internal */
  protected checkFree(child: T): void {
    child.visualParent?.["yieldChild"]();
    child.checkNewParent(this.owner, child.visualParent);
  }

  /** @internal */
  protected adopt(child: T): void {
    this.owner["addVisualChild"](child);
  }

  /** @internal */
  protected release(child: T): void {
    this.owner["removeVisualChild"](child);
  }
}

/** A visual with children and no layout. */
export class ContainerVisual extends Visual {
  static override readonly markup: Markup = {
    content: "Children",
    members: { Children: { readOnly: VisualCollection } },
  };
  static readonly offsetProperty = property(ContainerVisual, "Offset", Vector, {
    changed: (visual, { x, y }) => visual.setVisualOffset(x, y),
  });
  static readonly transformProperty = property(ContainerVisual, "Transform", Transform);
  static readonly clipProperty = property(ContainerVisual, "Clip", Geometry);
  static readonly opacityProperty = property(ContainerVisual, "Opacity", Number, { defaultValue: 1 });
  static readonly opacityMaskProperty = property(ContainerVisual, "OpacityMask", Brush);
  static readonly effectProperty = property(ContainerVisual, "Effect", Effect);
  declare offset: Vector;
  declare transform: Transform | null;
  declare clip: Geometry | null;
  declare opacity: number;
  declare opacityMask: Brush | null;
  declare effect: Effect | null;

  readonly children: VisualCollection = new VisualCollection(this);

  override get visualChildren(): readonly Visual[] {
    return this.children.items;
  }

  /** @internal */
  override onUsedObjectChanged(used: DependencyObject): void {
    super.onUsedObjectChanged(used);
    if ([this.transform, this.clip, this.opacityMask, this.effect].some((own) => own === used))
      this.invalidateAppearance();
  }

  protected override onPropertyChanged(change: PropertyChange): void {
    super.onPropertyChanged(change);
    if (change.property.owner === ContainerVisual) this.invalidateAppearance();
  }

  /** @internal */
  protected override computeAppearance(): Appearance {
    const { transform, clip, opacity, opacityMask, effect } = this;
    return {
      transform: transform?.value,
      clips: clip ? [clip] : undefined,
      opacity,
      opacityMask,
      filter: effect?.filter,
    };
  }
}

/** A light visual that code draws into, with no layout, styles or input of its own. */
export class DrawingVisual extends ContainerVisual {
  #recorded = EMPTY_DRAW_LIST;

  /** What is drawn replaces the visual's content when the context is closed. */
  renderOpen(): DrawingContext {
    return new DrawingContext((list) => {
      this.#recorded = list;
      this.invalidateContent();
    });
  }

  /** @internal */
  protected override recordContent(): DrawList {
    return this.#recorded;
  }
}
