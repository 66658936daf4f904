import { Matrix } from "../base/matrix.js";
import { Point } from "../base/point.js";
import { Rect } from "../base/rect.js";
import { Emitter } from "../base/emitter.js";
import type { Markup } from "../base/types.js";
import { BitmapEffect } from "../media/bitmap-effects.js";
import { Brush } from "../media/brushes/brush.js";
import { CacheMode } from "../media/cache-mode.js";
import { EMPTY_DRAW_LIST } from "../media/draw-list.js";
import type { DrawList } from "../media/draw-list.js";
import { record } from "../media/drawing-context.js";
import type { DrawingContext } from "../media/drawing-context.js";
import { Effect } from "../media/effects.js";
import { Geometry } from "../media/geometry/geometry.js";
import { RectangleGeometry } from "../media/geometry/primitives.js";
import { RenderOptions } from "../media/render-options.js";
import { Transform } from "../media/transform.js";
import type { DependencyObject } from "../property/dependency-object.js";
import { property, readOnlyProperty } from "../property/dependency-property.js";
import type { DependencyProperty } from "../property/dependency-property.js";
import type { Invalidation } from "../property/metadata.js";
import type { PropertyChange } from "../property/property-host.js";
import { STRIDE } from "../property/value-store.js";
import { PLAIN, sameLayoutAppearance, withMotion } from "./appearance.js";
import type { Appearance } from "./appearance.js";
import { NO_CHILDREN } from "./element-node.js";
import { visualsAt } from "./hit-test.js";
import { declareChangeEvents } from "./input-element.js";
import type { InputElement } from "./input-element.js";
import { layoutUpdatedOf } from "./layout/layout-updated.js";
import { LayoutElement } from "./layout/layout-element.js";
import type { Visual } from "./visual.js";

/** The options of a property that is true only while the element's own value and its parent's both are. */
function trueWithParent(
  read: (parent: UIElement) => boolean,
  allows?: (element: UIElement) => boolean,
): {
  defaultValue: true;
  inherits: true;
  coerce: (element: UIElement, value: boolean) => boolean;
} {
  const coerce = (element: UIElement, value: boolean): boolean => {
    const parent = element.inheritanceParent;
    return value && (!(parent instanceof UIElement) || read(parent)) && allows?.(element) !== false;
  };
  return { defaultValue: true, inherits: true, coerce };
}

/** An element that is laid out, drawn and hit. */
export class UIElement extends LayoutElement {
  static override readonly markup: Markup = { members: { LayoutUpdated: { readOnly: Emitter } } };
  static readonly opacityProperty = property(UIElement, "Opacity", Number, { defaultValue: 1 });
  static readonly opacityMaskProperty = property(UIElement, "OpacityMask", Brush);
  static readonly clipProperty = property(UIElement, "Clip", Geometry);
  static readonly clipToBoundsProperty = property(UIElement, "ClipToBounds", Boolean);
  static readonly renderTransformProperty = property(UIElement, "RenderTransform", Transform, {
    defaultValue: Transform.identity,
  });
  static readonly renderTransformOriginProperty = property(UIElement, "RenderTransformOrigin", Point);
  static readonly effectProperty = property(UIElement, "Effect", Effect);
  static readonly bitmapEffectProperty = property(UIElement, "BitmapEffect", BitmapEffect);
  static readonly cacheModeProperty = property(UIElement, "CacheMode", CacheMode);
  static readonly snapsToDevicePixelsProperty = property(UIElement, "SnapsToDevicePixels", Boolean, { inherits: true });
  static readonly isEnabledProperty: DependencyProperty<boolean> = property(
    UIElement,
    "IsEnabled",
    Boolean,
    trueWithParent(
      (parent) => parent.isEnabled,
      (element) => element.isEnabledCore,
    ),
  );
  static readonly isHitTestVisibleProperty: DependencyProperty<boolean> = property(
    UIElement,
    "IsHitTestVisible",
    Boolean,
    trueWithParent((parent) => parent.isHitTestVisible),
  );
  static readonly uidProperty = property(UIElement, "Uid", String);
  static readonly #isVisibleKey = readOnlyProperty(UIElement, "IsVisible", Boolean, { defaultValue: true });
  static readonly isVisibleProperty = UIElement.#isVisibleKey.property;
  declare opacity: number;
  declare opacityMask: Brush | null;
  declare clip: Geometry | null;
  declare clipToBounds: boolean;
  /** Applies after layout, so it moves nothing else. */
  declare renderTransform: Transform | null;
  /** The centre of `renderTransform`, as a fraction of the element's size. */
  declare renderTransformOrigin: Point;
  declare effect: Effect | null;
  declare bitmapEffect: BitmapEffect | null;
  declare cacheMode: CacheMode | null;
  /** Draws the element's edges on whole device pixels, and leaves layout as it is. */
  declare snapsToDevicePixels: boolean;
  declare isEnabled: boolean;
  declare isHitTestVisible: boolean;
  /** The element's `x:Uid`. */
  declare uid: string;
  /** Whether the element and all its visual ancestors have the Visibility `Visible`. */
  declare readonly isVisible: boolean;

  static {
    const { isEnabledProperty, isVisibleProperty, isHitTestVisibleProperty } = UIElement;
    declareChangeEvents(UIElement, [isEnabledProperty, isVisibleProperty, isHitTestVisibleProperty]);
    UIElement.loadedEvent.addClassHandler(
      UIElement,
      (element) => element.visualParent ?? UIElement.#updateIsVisible(element),
    );
  }

  /** @internal */
  override get isShown(): boolean {
    return this.visibility === "Visible" && super.isShown;
  }

  /** @internal */
  override get takesInput(): boolean {
    return this.isEnabled && this.isShown && !this.elementHost?.root?.blocks(this);
  }

  /** False disables the element whatever IsEnabled is set to. Call `coerceValue` on that when the answer changes. */
  protected get isEnabledCore(): boolean {
    return true;
  }

  /** Has `onRender` run again before the next frame. */
  invalidateVisual(): void {
    this.invalidateContent();
  }

  /** The topmost element that input at a point in this element's space would reach. */
  inputHitTest(point: Point): UIElement | null {
    let element: Visual | null = this.elementAt(point);
    while (element && !(element instanceof UIElement && element.isEnabled)) element = element.visualParent;
    return element;
  }

  /** @internal The topmost element at a point in this element's space that is visible to hit tests, enabled or not. */
  elementAt(point: Point): UIElement | null {
    const isHittable = (visual: object): boolean => !(visual instanceof UIElement) || visual.isHitTestVisible;
    let element = visualsAt(this, point, isHittable).next().value ?? null;
    while (element && !(element instanceof UIElement)) element = element.visualParent;
    return element;
  }

  /** Raised after each layout of the element's view, whatever was laid out. */
  get layoutUpdated(): Emitter {
    return layoutUpdatedOf(this);
  }

  /** @internal The part of this element that gets input at a point in its space, such as a run of its text. */
  inputPartAt(_point: Point): InputElement {
    return this;
  }

  /** @internal */
  override onUsedObjectChanged(used: DependencyObject): void {
    if (used instanceof Transform && used.isUsedOnce && used === this.renderTransform) return this.invalidateMotion();
    super.onUsedObjectChanged(used);
    const store = this.valueStore;
    for (let slot = 0; slot < store.length; slot += STRIDE) {
      const value = store[slot + 1];
      if (typeof value !== "object" || value !== used) continue;
      const each = store[slot] as DependencyProperty;
      if (APPEARANCE_PROPERTIES.has(each)) this.invalidateAppearance();
      for (const affected of each.metadataFor(this).affects) {
        // A brush has no size, and one that is in the draw list is repainted as it stands.
        if (used instanceof Brush ? affected === "render" && !this.drawsWith(used) : true) invalidate(this, affected);
      }
    }
  }

  /** Draws the element's own content, beneath its children. It runs again only after `invalidateVisual` or a resize. */
  protected onRender(_drawingContext: DrawingContext): void {}

  /** The clips that layout puts on the element, in its own space. */
  protected getLayoutClips(): readonly Geometry[] {
    return this.clipToBounds ? [new RectangleGeometry(Rect.fromSize(this.renderSize)).freeze()] : NO_CHILDREN;
  }

  /** @internal What layout does to the element before its render transform: a mirror, a layout transform. */
  protected get layoutMatrix(): Matrix {
    return Matrix.identity;
  }

  protected override onPropertyChanged(change: PropertyChange): void {
    super.onPropertyChanged(change);
    this.elementHost?.watcher?.(this, change.property);
    if (change.property === UIElement.opacityProperty) this.invalidateMotion();
    else if (APPEARANCE_PROPERTIES.has(change.property)) this.invalidateAppearance();
    if (change.property === UIElement.visibilityProperty) UIElement.#updateIsVisible(this);
    // A child is mirrored where its direction differs from this element's.
    if (change.property === UIElement.flowDirectionProperty)
      for (const child of this.visualChildren) child["invalidateAppearance"]();
    for (const affected of change.metadata.affects) invalidate(this, affected);
  }

  /** @internal */
  protected override onParentChanged(): void {
    super.onParentChanged();
    this.onVisualParentChanged();
  }

  /** @internal */
  protected override onVisualParentChanged(): void {
    if (!this.isMoving) UIElement.#updateIsVisible(this);
  }

  /** @internal */
  protected onArranged(needsRender: boolean): void {
    if (needsRender) this.invalidateContent();
    const before = this.knownAppearance;
    const after = this.computeAppearance();
    if (!before || (before !== after && !sameLayoutAppearance(before, after))) this.invalidateAppearance(after);
  }

  /** @internal */
  protected override recordContent(): DrawList {
    if (!this.isArranged) return EMPTY_DRAW_LIST;
    try {
      return record((drawingContext) => this.onRender(drawingContext));
    } catch (error) {
      this.reportToHost(error);
      return EMPTY_DRAW_LIST;
    }
  }

  /** @internal */
  protected override computeAppearance(last?: Appearance): Appearance {
    try {
      if (last?.layoutMatrix) return withMotion(last, transformOf(this, last.layoutMatrix), this.opacity);
      if (this.visibility === "Visible" && this.isArranged) return UIElement.#shownAppearance(this);
    } catch (error) {
      this.reportToHost(error);
    }
    return HIDDEN;
  }

  static #shownAppearance(element: UIElement): Appearance {
    const { opacity, opacityMask, clip, renderSize: size } = element;
    const { layoutMatrix } = element;
    const transform = transformOf(element, layoutMatrix);
    const clips = clip ? [...element.getLayoutClips(), clip] : element.getLayoutClips();
    const filter = element.effect?.filter ?? element.bitmapEffect?.filter;
    const guidelines = element.snapsToDevicePixels ? { x: [0, size.width], y: [0, size.height] } : null;
    const isAliased = element.getValue(RenderOptions.edgeModeProperty) === "Aliased";
    const bitmapScaling = element.getValue(RenderOptions.bitmapScalingModeProperty);
    const cache = element.cacheMode?.settings;
    const isPlain =
      !(transform ?? opacityMask ?? filter ?? cache ?? guidelines) && !clips.length && opacity >= 1 && !isAliased;
    if (isPlain && bitmapScaling === "Unspecified") return PLAIN;
    return {
      transform,
      clips,
      filter,
      opacity,
      opacityMask,
      cache,
      guidelines,
      isAliased,
      bitmapScaling,
      layoutMatrix,
    };
  }

  static #updateIsVisible(element: UIElement): void {
    const parent = element.layoutParent ?? element.logicalParentNode;
    // Content that no presenter shows, such as that of a tab which is not selected.
    const isPutAway = !element.visualParentNode && element.logicalParentNode !== null && element.isLoaded;
    const isVisible =
      element.visibility === "Visible" && !isPutAway && (!(parent instanceof UIElement) || parent.isVisible);
    if (isVisible === element.isVisible) return;
    if (isVisible) element.clearValue(UIElement.#isVisibleKey);
    else element.setValue(UIElement.#isVisibleKey, false);
    const update = (visual: Visual): void =>
      visual instanceof UIElement ? UIElement.#updateIsVisible(visual) : visual.visualChildren.forEach(update);
    element.visualChildren.forEach(update);
  }
}

function transformOf(element: UIElement, layoutMatrix: Matrix): Matrix | null {
  const matrix = layoutMatrix.append(renderMatrixOf(element));
  return matrix.isIdentity ? null : matrix;
}

function renderMatrixOf(element: UIElement): Matrix {
  const { renderTransform } = element;
  if (!renderTransform || renderTransform === Transform.identity) return Matrix.identity;
  const { renderTransformOrigin: origin, renderSize: size } = element;
  return renderTransform.value.about(origin.x * size.width, origin.y * size.height);
}

function invalidate(element: UIElement, affected: Invalidation): void {
  if (affected === "render") element.invalidateVisual();
  else if (affected === "measure") element.invalidateMeasure();
  else if (affected === "arrange") element.invalidateArrange();
  else if (affected === "parentMeasure") element.layoutParent?.invalidateMeasure();
  else element.layoutParent?.invalidateArrange();
}

const HIDDEN: Appearance = { isHidden: true };

const APPEARANCE_PROPERTIES = new Set<DependencyProperty>([
  UIElement.opacityMaskProperty,
  UIElement.clipProperty,
  UIElement.clipToBoundsProperty,
  UIElement.renderTransformProperty,
  UIElement.renderTransformOriginProperty,
  UIElement.effectProperty,
  UIElement.bitmapEffectProperty,
  UIElement.cacheModeProperty,
  UIElement.snapsToDevicePixelsProperty,
  UIElement.flowDirectionProperty,
  RenderOptions.edgeModeProperty,
  RenderOptions.bitmapScalingModeProperty,
]);
