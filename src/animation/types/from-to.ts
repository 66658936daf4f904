import { nullable } from "../../base/primitives.js";
import type { ValueType } from "../../base/types.js";
import { property } from "../../property/dependency-property.js";
import type { DependencyProperty } from "../../property/dependency-property.js";
import { EasingFunctionBase } from "../easing.js";
import type { AnimationProgress, Sweep, TimelineOptions } from "../timeline.js";
import { addScaled, blend, DOUBLES, splitBase } from "./arithmetic.js";
import type { Arithmetic } from "./arithmetic.js";
import type { AnimationBaseClass, AnimationStatics, TypedAnimation } from "./typed-animation.js";

/** Goes from one value to another. */
export interface FromToAnimation<T> extends TypedAnimation<T> {
  /** Without it, the animation starts from the value that the property shows. */
  from: T | null;
  /** Without it and `by`, the animation ends at the property's base value. */
  to: T | null;
  /** How far to go, when there is no `to`. */
  by: T | null;
  easingFunction: EasingFunctionBase | null;
  getCurrentValue(origin: T, destination: T, clock: AnimationProgress): T;
}

/** What a From/To/By animation's constructor can set. */
export type FromToOptions<T> = TimelineOptions &
  Partial<Pick<FromToAnimation<T>, "from" | "to" | "by" | "easingFunction" | "isAdditive" | "isCumulative">>;

/** The class of the From/To/By animation of one type. */
export interface FromToClass<T> extends AnimationStatics {
  new (options?: FromToOptions<T>): FromToAnimation<T>;
  readonly fromProperty: DependencyProperty<T | null>;
  readonly toProperty: DependencyProperty<T | null>;
  readonly byProperty: DependencyProperty<T | null>;
  readonly easingFunctionProperty: DependencyProperty<EasingFunctionBase | null>;
}

/** Makes the From/To/By animation of one type. */
export function fromTo<T>(Base: AnimationBaseClass<T>, math: Arithmetic<T>): FromToClass<T> {
  const type = nullable(math.type as ValueType<T>) as ValueType<T | null>;
  const options = {
    validate: (value: T | null): true | string =>
      value === null || math.split(value).every(Number.isFinite) || "must be finite",
  };
  class FromTo extends Base {
    static readonly fromProperty: DependencyProperty<T | null> = property(FromTo, "From", type, options);
    static readonly toProperty: DependencyProperty<T | null> = property(FromTo, "To", type, options);
    static readonly byProperty: DependencyProperty<T | null> = property(FromTo, "By", type, options);
    static readonly easingFunctionProperty = property(FromTo, "EasingFunction", EasingFunctionBase);
    declare from: T | null;
    declare to: T | null;
    declare by: T | null;
    declare easingFunction: EasingFunctionBase | null;

    constructor(options: FromToOptions<T> = {}) {
      super();
      Object.assign(this, options);
    }

    getCurrentValue(origin: T, destination: T, { progress, iteration }: AnimationProgress): T {
      const { from, to, by } = this;
      const start = from === null ? splitBase(math, origin, "From") : math.split(from);
      const end =
        to !== null
          ? math.split(to)
          : by !== null
            ? addScaled(start, math.split(by))
            : splitBase(math, destination, "To");
      let value = blend(math, start, end, this.easingFunction?.ease(progress) ?? progress);
      if (this.isCumulative) value = addScaled(value, addScaled(end, start, -1), iteration - 1);
      // An animation that already takes one of its ends from the property is never added to it.
      if (this.isAdditive && from !== null && (to ?? by) !== null)
        value = addScaled(value, splitBase(math, origin, "IsAdditive"));
      return math.join(value);
    }

    override asSweep(): Sweep | undefined {
      const { from, to, easingFunction: easing } = this;
      const isPlain =
        this.getCurrentValue === FromTo.prototype.getCurrentValue && !this.isAdditive && !this.isCumulative;
      if (!isPlain || (math as unknown) !== DOUBLES || typeof from !== "number" || typeof to !== "number")
        return undefined;
      return { from, to, easing };
    }
  }
  return FromTo;
}
