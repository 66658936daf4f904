import { Matrix } from "../base/matrix.js";
import { Length } from "../base/primitives.js";
import { Rect } from "../base/rect.js";
import { Size } from "../base/size.js";
import { Thickness } from "../base/thickness.js";
import type { Geometry } from "../media/geometry/geometry.js";
import { RectangleGeometry } from "../media/geometry/primitives.js";
import { MatrixTransform, Transform } from "../media/transform.js";
import { property, readOnlyProperty } from "../property/dependency-property.js";
import type { DependencyProperty } from "../property/dependency-property.js";
import { nonNegative, nonNegativeOrAuto, nonNegativeOrInfinite } from "../property/validators.js";
import { NO_CHILDREN } from "./element-node.js";
import { alignmentOffset, HorizontalAlignment, VerticalAlignment } from "./layout/alignment.js";
import { largestSizeWithin, transformedSize } from "./layout/layout-transform.js";
import { isSmaller, maxSize, minSize, SizeLimits } from "./layout/size-limits.js";
import { routedEvent, RoutedEventArgs } from "./routed-event.js";
import { UIElement } from "./ui-element.js";

/** The sizes before and after a layout pass. */
export class SizeChangedEventArgs extends RoutedEventArgs {
  constructor(
    readonly previousSize: Size,
    readonly newSize: Size,
  ) {
    super(FrameworkElement.sizeChangedEvent);
  }
}

/** Asks the scroll viewers around an element to show a part of it. */
export class RequestBringIntoViewEventArgs extends RoutedEventArgs {
  constructor(
    readonly targetObject: UIElement,
    /** In the target's space; null means all of it. */
    readonly targetRect: Rect | null,
  ) {
    super(FrameworkElement.requestBringIntoViewEvent);
  }
}

const SIZE = { defaultValue: NaN, affects: "measure", validate: nonNegativeOrAuto } as const;
const MINIMUM = { affects: "measure", validate: nonNegative } as const;
const MAXIMUM = { defaultValue: Infinity, affects: "measure", validate: nonNegativeOrInfinite } as const;
const ALIGNMENT = { defaultValue: "Stretch", affects: "arrange" } as const;

/** An element with a size, margins and alignment. Subclasses lay out their content in the two overrides. */
export class FrameworkElement extends UIElement {
  static readonly widthProperty = property(FrameworkElement, "Width", Length, SIZE);
  static readonly heightProperty = property(FrameworkElement, "Height", Length, SIZE);
  static readonly minWidthProperty = property(FrameworkElement, "MinWidth", Length, MINIMUM);
  static readonly minHeightProperty = property(FrameworkElement, "MinHeight", Length, MINIMUM);
  static readonly maxWidthProperty = property(FrameworkElement, "MaxWidth", Length, MAXIMUM);
  static readonly maxHeightProperty = property(FrameworkElement, "MaxHeight", Length, MAXIMUM);
  static readonly marginProperty = property(FrameworkElement, "Margin", Thickness, {
    affects: "measure",
    validate: (margin) => Number.isFinite(margin.horizontal + margin.vertical) || "must be finite on every side",
  });
  static readonly horizontalAlignmentProperty = property(
    FrameworkElement,
    "HorizontalAlignment",
    HorizontalAlignment,
    ALIGNMENT,
  );
  static readonly verticalAlignmentProperty = property(
    FrameworkElement,
    "VerticalAlignment",
    VerticalAlignment,
    ALIGNMENT,
  );
  static readonly layoutTransformProperty = property(FrameworkElement, "LayoutTransform", Transform, {
    defaultValue: Transform.identity,
    affects: "measure",
  });
  static readonly actualWidthProperty: DependencyProperty<number> = readOnlyProperty(
    FrameworkElement,
    "ActualWidth",
    Number,
    {
      compute: (element) => element.renderSize.width,
    },
  ).property;
  static readonly actualHeightProperty: DependencyProperty<number> = readOnlyProperty(
    FrameworkElement,
    "ActualHeight",
    Number,
    {
      compute: (element) => element.renderSize.height,
    },
  ).property;
  static readonly sizeChangedEvent = routedEvent<SizeChangedEventArgs>(FrameworkElement, "SizeChanged", "Direct");
  static readonly requestBringIntoViewEvent = routedEvent<RequestBringIntoViewEventArgs>(
    FrameworkElement,
    "RequestBringIntoView",
    "Bubble",
  );
  /** NaN means Auto. */
  declare width: number;
  /** NaN means Auto. */
  declare height: number;
  declare minWidth: number;
  declare minHeight: number;
  declare maxWidth: number;
  declare maxHeight: number;
  declare margin: Thickness;
  declare horizontalAlignment: HorizontalAlignment;
  declare verticalAlignment: VerticalAlignment;
  /** Applies before layout, so neighbours make room for the result. */
  declare layoutTransform: Transform | null;
  declare readonly actualWidth: number;
  declare readonly actualHeight: number;

  /** What the content asked for, before any maximum, margin or transform. */
  #contentSize = Size.zero;

  /** Builds the element's template if it has one that is not built yet, and returns whether it did. */
  applyTemplate(): boolean {
    return false;
  }

  /** Scrolls whatever is around the element, as little as shows it, or a rectangle of it. */
  bringIntoView(rect: Rect | null = null): void {
    this.raiseEvent(new RequestBringIntoViewEventArgs(this, rect));
  }

  /** @internal */
  override announceSize(previous: Size): void {
    const size = this.renderSize;
    if (previous.equals(size)) return;
    this.announceComputed(FrameworkElement.actualWidthProperty, previous.width, size.width);
    this.announceComputed(FrameworkElement.actualHeightProperty, previous.height, size.height);
    if (this.hearsEvent(FrameworkElement.sizeChangedEvent)) this.raiseEvent(new SizeChangedEventArgs(previous, size));
  }

  /** Measures the children, and returns the size that the content needs. It must be finite. */
  protected measureOverride(_available: Size): Size {
    return Size.zero;
  }

  /** Arranges the children, and returns the size that was used. */
  protected arrangeOverride(finalSize: Size): Size {
    return finalSize;
  }

  protected override measureCore(available: Size): Size {
    this.applyTemplate();
    const limits = new SizeLimits(this);
    const transform = layoutTransformOf(this);
    const inside = limits.insideMargins(available);
    const space = transform ? largestSizeWithin(transform, inside) : inside;

    const wanted = this.measureOverride(limits.round(maxSize(minSize(space, limits.max), limits.min)));
    if (!Number.isFinite(wanted.width + wanted.height)) return wanted;
    const content = (this.#contentSize = maxSize(wanted, limits.min).shared);
    const capped = minSize(content, limits.max);
    const box = transform ? transformedSize(transform, capped) : capped;

    const outer = new Size(box.width + limits.margins.width, box.height + limits.margins.height);
    return limits.round(maxSize(minSize(outer, available), Size.zero));
  }

  protected override arrangeCore(slot: Rect): Size {
    const limits = new SizeLimits(this);
    const transform = layoutTransformOf(this);
    const client = limits.insideMargins(slot.size);
    const content = this.#contentSize;
    const { horizontalAlignment, verticalAlignment } = this;
    const needed = transform ? transformedSize(transform, content) : content;
    const offered = new Size(
      horizontalAlignment === "Stretch" ? Math.max(client.width, needed.width) : needed.width,
      verticalAlignment === "Stretch" ? Math.max(client.height, needed.height) : needed.height,
    );
    const local = transform ? untransformed(transform, offered, content) : offered;
    const final = minSize(local, maxSize(content, limits.max));

    const size = limits.round(this.arrangeOverride(limits.round(final)));

    const capped = minSize(size, limits.max);
    const box = transform ? limits.round(transformedSize(transform, capped)) : capped;
    this.overflowsSlot =
      isSmaller(client, limits.round(needed)) ||
      isSmaller(final, local) ||
      isSmaller(capped, size) ||
      isSmaller(client, box);
    this.setVisualOffset(
      limits.roundLength(slot.x + limits.margin.left + alignmentOffset(horizontalAlignment, client.width, box.width)),
      limits.roundLength(slot.y + limits.margin.top + alignmentOffset(verticalAlignment, client.height, box.height)),
    );
    return size;
  }

  /** An element that does not fit is cut to its maximum size and to its slot. */
  protected override getLayoutClips(): readonly Geometry[] {
    const { clipToBounds } = this;
    if (!this.overflowsSlot && !clipToBounds) return NO_CHILDREN;
    const size = this.renderSize;
    const limits = new SizeLimits(this);
    const transform = layoutTransformOf(this) ?? Matrix.identity;
    const mirror = mirrorOf(this);
    const capped = minSize(size, limits.max);
    const clips: Geometry[] = [];
    if (clipToBounds || isSmaller(capped, size)) {
      const { width, height } = limits.max;
      clips.push(
        rectClip(
          new Rect(0, 0, width < Infinity ? width : size.width, height < Infinity ? height : size.height),
          mirror,
        ),
      );
    }
    // WPF clips to the slot in the parent's space, after the layout transform.
    const box = transform.transformBounds(Rect.fromSize(capped));
    const client = limits.insideMargins(this.layoutSlot.size);
    if (clipToBounds || isSmaller(client, box.size)) {
      const x = limits.roundLength(box.x - alignmentOffset(this.horizontalAlignment, client.width, box.width));
      const y = limits.roundLength(box.y - alignmentOffset(this.verticalAlignment, client.height, box.height));
      clips.push(
        rectClip(new Rect(x, y, client.width, client.height), (transform.invert() ?? Matrix.identity).append(mirror)),
      );
    }
    return clips;
  }

  /** @internal */
  protected override get layoutMatrix(): Matrix {
    const transform = layoutTransformOf(this);
    if (!transform) return mirrorOf(this);
    const box = transform.transformBounds(Rect.fromSize(minSize(this.renderSize, new SizeLimits(this).max)));
    return mirrorOf(this).append(transform).translate(-box.x, -box.y);
  }
}

function layoutTransformOf({ layoutTransform }: FrameworkElement): Matrix | null {
  const matrix = layoutTransform === Transform.identity ? null : layoutTransform?.value;
  if (!matrix || matrix.isIdentity) return null;
  if (Number.isFinite(matrix.determinant)) return matrix;
  throw new RangeError(`A LayoutTransform must be finite, but this one is ${matrix.toString()}.`);
}

/** Right-to-left layout is left-to-right layout in a mirror, put where the direction changes. */
function mirrorOf(element: FrameworkElement): Matrix {
  const outer = element.visualParentNode?.flowDirection ?? "LeftToRight";
  return outer === element.flowDirection ? Matrix.identity : new Matrix(-1, 0, 0, 1, element.renderSize.width, 0);
}

/** The largest size that fits once transformed, unless that is less than the content needs. */
function untransformed(transform: Matrix, space: Size, content: Size): Size {
  const largest = largestSizeWithin(transform, space);
  return largest.width && largest.height && isSmaller(largest, content) ? content : maxSize(largest, content);
}

function rectClip(rect: Rect, matrix: Matrix): Geometry {
  if (matrix.isAxisAligned) return new RectangleGeometry(matrix.transformBounds(rect)).freeze();
  return Object.assign(new RectangleGeometry(rect), { transform: new MatrixTransform(matrix) }).freeze();
}
