import { enumeration } from "../../base/enumeration.js";
import { roundToPixels } from "../../base/numbers.js";
import { Rect } from "../../base/rect.js";
import { Size } from "../../base/size.js";
import { typeNameOf } from "../../base/type-info.js";
import type { Markup, ValueOf } from "../../base/types.js";
import { attachedProperty, property } from "../../property/dependency-property.js";
import { Visual } from "../visual.js";

/** Whether an element is drawn, and whether it takes space. */
export const Visibility = enumeration("Visibility", ["Visible", "Hidden", "Collapsed"]);
export type Visibility = ValueOf<typeof Visibility>;

/** Flags, and above them the layout pass of the last measure. */
const State = {
  measureDirty: 1,
  arrangeDirty: 2,
  measuring: 4,
  arranging: 8,
  measuredTwice: 16,
  overflows: 32,
  onePass: 64,
} as const;
/** Passes are counted round, so that the state stays a small integer. Mistaking one costs only a measure. */
const PASSES = 2 ** 23;

/** WPF's two-pass layout contract: a parent measures each child, and then arranges it. Clean work is never redone. */
export abstract class LayoutElement extends Visual {
  static override readonly markup: Markup = { abstract: true };
  static readonly visibilityProperty = property(LayoutElement, "Visibility", Visibility, {
    changed: (element, now, before) => LayoutElement.#onVisibilityChanged(element, now, before),
  });
  static readonly useLayoutRoundingProperty = attachedProperty(LayoutElement, "UseLayoutRounding", Boolean, {
    inherits: true,
    affects: "measure",
  });
  declare visibility: Visibility;
  /** Rounds sizes and positions to whole device pixels. */
  declare useLayoutRounding: boolean;

  /** @internal */
  declare layoutState: number;
  #constraint: Size | undefined;
  #slot: Rect | undefined;
  #desiredSize = Size.zero;
  #renderSize = Size.zero;

  constructor() {
    super();
    this.layoutState = State.measureDirty | State.arrangeDirty;
  }

  /** What the last `measure` asked for, margins included. */
  get desiredSize(): Size {
    return this.visibility === "Collapsed" ? Size.zero : this.#desiredSize;
  }

  /** What the last `arrange` gave. */
  get renderSize(): Size {
    return this.#renderSize;
  }

  /** The rectangle that the parent last arranged the element in. */
  get layoutSlot(): Rect {
    return this.#slot ?? Rect.zero;
  }

  get isMeasureValid(): boolean {
    return !(this.layoutState & State.measureDirty);
  }

  get isArrangeValid(): boolean {
    return !(this.layoutState & State.arrangeDirty);
  }

  /** @internal */
  get layoutParent(): LayoutElement | null {
    let parent = this.visualParentNode;
    while (parent && !(parent instanceof LayoutElement)) parent = parent.visualParentNode;
    return parent;
  }

  /** @internal Device pixels per unit if layout is rounded here; else 0. */
  get roundingScale(): number {
    return this.useLayoutRounding ? (this.elementHost?.scale ?? 1) : 0;
  }

  /** @internal Whether the element has a place, and so is drawn. */
  protected get isArranged(): boolean {
    return this.#slot !== undefined;
  }

  /** @internal Whether the last arrange gave the element less than it draws in. */
  protected get overflowsSlot(): boolean {
    return (this.layoutState & State.overflows) !== 0;
  }

  /** @internal */
  protected set overflowsSlot(overflows: boolean) {
    this.layoutState = overflows ? this.layoutState | State.overflows : this.layoutState & ~State.overflows;
  }

  /** Works out `desiredSize` for the space on offer, which may be infinite. If that throws, the last size stays. */
  measure(available: Size): void {
    if (Number.isNaN(available.width + available.height))
      throw new RangeError(`A ${typeNameOf(this)} was measured with NaN.`);
    const state = this.layoutState;
    if (!(state & State.measureDirty) && this.#constraint?.isCloseTo(available)) return;
    this.#constraint = available.shared;
    this.layoutState = stateOnMeasure(state, this.elementHost?.layout.pass ?? 0);
    const previous = this.#desiredSize;
    this.invalidateArrange();
    this.layoutState = (this.layoutState | State.measuring) & ~State.measureDirty;
    try {
      if (this.visibility === "Collapsed") return;
      const desired = this.measureCore(available);
      if (!Number.isFinite(desired.width + desired.height)) {
        throw new RangeError(
          `${typeNameOf(this)}.measureOverride returned ${desired.toString()}; it must return a finite size.`,
        );
      }
      this.#desiredSize = desired.shared;
    } catch (error) {
      this.reportToHost(error);
    } finally {
      this.layoutState &= ~State.measuring;
    }
    const parent = previous.isCloseTo(this.#desiredSize) ? null : this.layoutParent;
    if (parent && !(parent.layoutState & (State.measuring | State.arranging))) parent.onChildDesiredSizeChanged(this);
  }

  /** Gives the element its place in its parent. */
  arrange(slot: Rect): void {
    if (!Number.isFinite(slot.width + slot.height + slot.x + slot.y)) {
      throw new RangeError(`A ${typeNameOf(this)} was arranged in ${slot.toString()}; the rectangle must be finite.`);
    }
    if (!this.isMeasureValid) this.measure(this.#constraint ?? slot.size);
    const scale = this.roundingScale;
    if (scale)
      slot = new Rect(
        roundToPixels(slot.x, scale),
        roundToPixels(slot.y, scale),
        roundToPixels(slot.width, scale),
        roundToPixels(slot.height, scale),
      );
    if (this.isArrangeValid && this.#slot?.isCloseTo(slot)) return;
    const isFirst = !this.#slot;
    this.#slot = slot;
    const previous = this.#renderSize;
    this.layoutState = (this.layoutState | State.arranging) & ~State.arrangeDirty;
    try {
      const size = this.visibility === "Collapsed" ? Size.zero : this.arrangeCore(slot);
      if (Number.isNaN(size.width + size.height))
        throw new RangeError(`${typeNameOf(this)}.arrangeOverride returned ${size.toString()}; it must return a size.`);
      this.#renderSize = size.shared;
    } catch (error) {
      this.reportToHost(error);
    } finally {
      this.layoutState &= ~State.arranging;
    }
    const isResized = !previous.isCloseTo(this.#renderSize);
    this.onArranged(isResized || isFirst);
    if (!isResized) return;
    if (this.elementHost) this.elementHost.layout.enqueueResized(this, previous);
    else this.announceSize(previous);
  }

  /** Has the element measured again, and its parent too if its desired size then changes. */
  invalidateMeasure(): void {
    if (this.layoutState & (State.measureDirty | State.measuring)) return;
    this.layoutState |= State.measureDirty;
    this.enqueueLayout(State.measureDirty);
    if (this.layoutState & State.measuredTwice) this.layoutParent?.invalidateMeasure();
  }

  invalidateArrange(): void {
    if (this.layoutState & (State.arrangeDirty | State.arranging)) return;
    this.layoutState |= State.arrangeDirty;
    this.enqueueLayout(State.arrangeDirty);
  }

  /** Brings the layout of the element's whole view up to date now. */
  updateLayout(): void {
    this.elementHost?.layout.update();
  }

  /** @internal */
  measureAgain(): void {
    if (this.#constraint) this.measure(this.#constraint);
  }

  /** @internal */
  arrangeAgain(): void {
    if (this.#slot) this.arrange(this.#slot);
  }

  /** @internal */
  announceSize(_previous: Size): void {}

  protected measureCore(_available: Size): Size {
    return Size.zero;
  }

  /** Places the element, and returns its render size. */
  protected arrangeCore(slot: Rect): Size {
    this.setVisualOffset(slot.x, slot.y);
    return slot.size;
  }

  /** Runs when a child's desired size changes outside this element's own layout. */
  protected onChildDesiredSizeChanged(_child: LayoutElement): void {
    this.invalidateMeasure();
  }

  /** @internal */
  protected abstract onArranged(needsRender: boolean): void;

  /** @internal */
  protected override onHostChanged(): void {
    // Rounded sizes hold for one view's scale only.
    if (this.elementHost && this.useLayoutRounding) this.layoutState |= State.measureDirty;
    this.enqueueLayout(this.layoutState);
  }

  /** @internal Outside a view no queue will come by, so the dirt goes up to whoever is measured next. */
  enqueueLayout(dirt: number): void {
    const { elementHost: host } = this;
    if (dirt & State.measureDirty && this.#constraint) {
      if (host) host.layout.enqueueMeasure(this);
      else this.layoutParent?.invalidateMeasure();
    }
    if (dirt & State.arrangeDirty && this.#slot) {
      if (host) host.layout.enqueueArrange(this);
      else this.layoutParent?.invalidateArrange();
    }
  }

  static #onVisibilityChanged(element: LayoutElement, now: Visibility, before: Visibility): void {
    element.invalidateAppearance();
    if (now !== "Collapsed" && before !== "Collapsed") return;
    element.invalidateMeasure();
    element.layoutParent?.onChildDesiredSizeChanged(element);
  }
}

/** A parent that tried several constraints relies on all the answers, and the last constraint alone cannot check them. */
function stateOnMeasure(state: number, pass: number): number {
  const stamp = (pass % PASSES) * State.onePass;
  const flags = state % State.onePass;
  if (state - flags !== stamp) return stamp | (flags & ~State.measuredTwice);
  return state & State.measureDirty ? state : state | State.measuredTwice;
}
