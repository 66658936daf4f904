import { enumeration } from "../base/enumeration.js";
import { typeNameOf, typeOf, withArticle } from "../base/type-info.js";
import type { ValueOf } from "../base/types.js";
import type { DependencyObject } from "../property/dependency-object.js";
import type { DependencyProperty } from "../property/dependency-property.js";
import { unsetValue } from "../property/value-sources.js";
import type { ValueAnimator } from "../property/value-sources.js";
import type { AnimatedProperty, ClockNode } from "./clock-node.js";
import { ClockRoot } from "./clock-root.js";
import { Clock } from "./clock.js";
import type { AnimationTimeline, Sweep } from "./timeline.js";

/** Whether a new animation replaces those on a property, from the value that they had reached, or builds on them. */
export const HandoffBehavior = enumeration("HandoffBehavior", ["SnapshotAndReplace", "Compose"]);
export type HandoffBehavior = ValueOf<typeof HandoffBehavior>;

/** The animations on one property. Each takes the result of the one before it as its origin. */
class AnimationStack implements ValueAnimator, AnimatedProperty {
  isDue = false;
  #layers: ClockNode[] = [];
  /** The value that was showing when the first layer took over. */
  #snapshot: unknown = unsetValue;
  #lastValid: unknown = unsetValue;
  #converted: { readonly text: string; readonly value: unknown } | undefined;

  constructor(
    private readonly target: DependencyObject,
    private readonly property: DependencyProperty,
  ) {}

  add(nodes: readonly ClockNode[], handoff: HandoffBehavior): void {
    if (handoff === "SnapshotAndReplace") {
      const isAnimated = this.target.getValueSource(this.property).isAnimated;
      this.#snapshot = isAnimated ? this.target.getValue(this.property) : unsetValue;
      for (const node of this.#layers.splice(0)) node.animated = undefined;
    }
    for (const node of nodes) node.animated = this;
    this.#layers = this.#layers.concat(nodes);
  }

  remove(nodes: readonly ClockNode[] = this.#layers): void {
    if (nodes.includes(this.#layers[0])) this.#snapshot = unsetValue;
    for (const node of nodes) node.animated = undefined;
    this.#layers = this.#layers.filter((node) => !nodes.includes(node));
    if (this.target.animatorOf(this.property) === this)
      this.target.setAnimator(this.property, this.#layers.length ? this : undefined);
  }

  refresh(): void {
    this.target.refreshValue(this.property, this);
  }

  animate(baseValue: unknown): unknown {
    const first = this.#layers.at(0);
    let value = first && (first.position ?? first.isWaiting) ? this.#snapshot : unsetValue;
    for (const { animation, sweep, position } of this.#layers) {
      if (!animation || !position) continue;
      try {
        const result = sweep
          ? valueAlong(sweep, position.progress)
          : animation.getCurrentValue(value === unsetValue ? baseValue : value, baseValue, position);
        value = this.#checked(typeof result === "string" ? this.#convert(result, animation) : result);
      } catch (error) {
        ClockRoot.for(this.target).host.reportError(error, animation.markupOrigin ? animation : this.target);
      }
    }
    return (this.#lastValid = value);
  }

  /** An object key frame's text becomes a value once, and not again with every frame. */
  #convert(text: string, { markupOrigin }: AnimationTimeline): unknown {
    const type = this.property.typeInfo;
    if (type.accepts(text)) return text;
    const refuse = (): never => {
      throw new Error(`A key frame cannot read "${text}" as text. Use {x:Type} or {x:Static}.`);
    };
    const context = markupOrigin && { ...markupOrigin, resolveType: refuse, resolveMember: refuse };
    if (this.#converted?.text !== text) this.#converted = { text, value: type.parse(text, context) };
    return this.#converted.value;
  }

  /** Easing can overshoot what a property allows. A size then rests at 0, and anything else at its last valid value. */
  #checked(value: unknown): unknown {
    const { property } = this;
    if (!property.objectionTo(value)) return value;
    if (!property.typeInfo.accepts(value)) property.check(value);
    return typeof value === "number" && value < 0 && !property.objectionTo(0) ? 0 : this.#lastValid;
  }
}

/** At the ends it is exactly `from` and `to`. */
function valueAlong({ from, to, easing }: Sweep, progress: number): number {
  const eased = easing ? easing.ease(progress) : progress;
  return eased === 1 ? to : from + (to - from) * eased;
}

/** Throws unless the animation's values fit the property. */
export function checkAnimates(animation: AnimationTimeline, property: DependencyProperty): void {
  const [gives, takes] = [typeOf(animation.targetPropertyType), property.typeInfo];
  if (property.readOnly) throw new Error(`${property.name} is read-only, so it cannot be animated.`);
  if (
    gives.type === Object ||
    takes.type === Object ||
    gives.name === takes.name ||
    (gives.isClass && gives.isA(takes.type))
  )
    return;
  throw new Error(
    `${withArticle(typeNameOf(animation), "A")} cannot animate ${property.name}, which is ${withArticle(takes.name)}.`,
  );
}

/** Lets some nodes of a clock, which is still to begin, animate a property until the clock is removed. */
export function applyAnimations(
  target: DependencyObject,
  property: DependencyProperty,
  clock: Clock,
  nodes: readonly ClockNode[],
  handoff: HandoffBehavior,
): void {
  const existing = target.animatorOf(property);
  const stack = existing instanceof AnimationStack ? existing : new AnimationStack(target, property);
  stack.add(nodes, handoff);
  target.setAnimator(property, stack);
  clock.removed.subscribe(() => stack.remove(nodes));
}

/** Starts an animation on a property, and returns its clock. Null takes all animations off the property. */
export function beginAnimation(target: DependencyObject, property: DependencyProperty, animation: null): null;
export function beginAnimation(
  target: DependencyObject,
  property: DependencyProperty,
  animation: AnimationTimeline,
  handoff?: HandoffBehavior,
): Clock;
export function beginAnimation(
  target: DependencyObject,
  property: DependencyProperty,
  animation: AnimationTimeline | null,
  handoff: HandoffBehavior = "SnapshotAndReplace",
): Clock | null {
  if (!animation) {
    const stack = target.animatorOf(property);
    if (stack instanceof AnimationStack) stack.remove();
    return null;
  }
  checkAnimates(animation, property);
  const clock = new Clock(animation, target);
  applyAnimations(target, property, clock, [clock.node], handoff);
  clock.begin();
  return clock;
}
