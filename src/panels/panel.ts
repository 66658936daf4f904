import type { CollectionChange } from "../base/collection.js";
import { Int32 } from "../base/primitives.js";
import { Rect } from "../base/rect.js";
import { typeNameOf } from "../base/type-info.js";
import type { Markup } from "../base/types.js";
import { VisualCollection } from "../element/drawing-visual.js";
import { NO_CHILDREN } from "../element/element-node.js";
import type { ElementNode } from "../element/element-node.js";
import { FrameworkElement } from "../element/framework-element.js";
import { UIElement } from "../element/ui-element.js";
import type { Visual } from "../element/visual.js";
import { Brush } from "../media/brushes/brush.js";
import type { DrawingContext } from "../media/drawing-context.js";
import { attachedProperty, property } from "../property/dependency-property.js";
import type { AttachedGetter, AttachedSetter } from "../property/dependency-property.js";

/** A panel's children. */
export class UIElementCollection extends VisualCollection<UIElement> {
  static override readonly markup: Markup = { abstract: true, items: UIElement };
  /** @internal False in an items host, whose children belong logically to the ItemsControl. */
  isLogical = true;

  /** @internal */
  constructor(
    owner: Panel,
    private readonly afterChange: () => void,
  ) {
    super(owner);
  }

  protected override onChanged(change: CollectionChange<UIElement>): void {
    this.afterChange();
    super.onChanged(change);
  }

  /** @internal */
  protected override checkFree(child: UIElement): void {
    if (!(child instanceof UIElement)) throw new TypeError(`A panel cannot lay out a ${typeNameOf(child)}.`);
    super.checkFree(child);
    if (this.isLogical) child.refuseSecondParent(child.parent);
  }

  /** @internal */
  protected override adopt(child: UIElement): void {
    if (this.isLogical) this.owner["addChild"](child);
    else super.adopt(child);
  }

  /** @internal */
  protected override release(child: UIElement): void {
    this.owner["removeChild"](child);
  }
}

/** Lays out any number of children. A custom panel overrides `measureOverride` and `arrangeOverride`. */
export abstract class Panel extends FrameworkElement {
  static override readonly markup: Markup = {
    abstract: true,
    content: "Children",
    members: { Children: { readOnly: UIElementCollection } },
  };
  static readonly backgroundProperty = property(Panel, "Background", Brush, { affects: "render" });
  static readonly zIndexProperty = attachedProperty(Panel, "ZIndex", Int32, {
    changed(child: object) {
      const panel = child instanceof UIElement && child.visualParent;
      if (!(panel instanceof Panel)) return;
      panel.#drawOrder = undefined;
      panel.invalidateAppearance();
    },
  });
  static readonly isItemsHostProperty = property(Panel, "IsItemsHost", Boolean, {
    changed(panel, isItemsHost) {
      if (panel.templatedParent) panel.children.isLogical = !isItemsHost;
    },
  });
  declare static readonly getZIndex: AttachedGetter<number>;
  declare static readonly setZIndex: AttachedSetter<number>;
  declare background: Brush | null;
  /** In the template of an ItemsControl: this panel holds the items. */
  declare isItemsHost: boolean;

  #drawOrder: readonly UIElement[] | undefined;
  readonly children: UIElementCollection = new UIElementCollection(this, () => {
    this.#drawOrder = undefined;
    this.invalidateMeasure();
  });

  override get logicalChildren(): readonly ElementNode[] {
    return this.children.isLogical ? this.children.items : NO_CHILDREN;
  }

  override get visualChildren(): readonly Visual[] {
    const { items } = this.children;
    return (this.#drawOrder ??= items.some(Panel.getZIndex)
      ? items.toSorted((a, b) => Panel.getZIndex(a) - Panel.getZIndex(b))
      : items);
  }

  protected override onRender(drawingContext: DrawingContext): void {
    drawingContext.drawRectangle(this.background, null, Rect.fromSize(this.renderSize));
  }
}
