import { Emitter } from "../base/emitter.js";
import { enumeration } from "../base/enumeration.js";
import { Int32, nullable } from "../base/primitives.js";
import { TimeSpan } from "../base/time-span.js";
import type { Markup, TypeLike, ValueOf } from "../base/types.js";
import type { DependencyObject } from "../property/dependency-object.js";
import { attachedProperty, property } from "../property/dependency-property.js";
import { FreezableCollection } from "../property/freezable-collection.js";
import { Freezable } from "../property/freezable.js";
import { positive } from "../property/validators.js";
import type { ClockFollower } from "./clock-follower.js";
import { Duration, RepeatBehavior } from "./duration.js";

/** Whether a timeline holds its last value after it ends. */
export const FillBehavior = enumeration("FillBehavior", ["HoldEnd", "Stop"]);
export type FillBehavior = ValueOf<typeof FillBehavior>;

const RATIO = { validate: (ratio: number) => (ratio >= 0 && ratio <= 1) || "must be from 0 to 1" };
const EVENT = { readOnly: Emitter };

/** Describes a stretch of time. Starting it makes a Clock, which later changes of the timeline do not reach. */
export abstract class Timeline extends Freezable {
  static override readonly markup: Markup = {
    abstract: true,
    nameMember: "Name",
    members: {
      Completed: EVENT,
      CurrentStateInvalidated: EVENT,
      CurrentTimeInvalidated: EVENT,
      RemoveRequested: EVENT,
    },
  };
  static readonly beginTimeProperty = property(Timeline, "BeginTime", nullable(TimeSpan), {
    defaultValue: TimeSpan.zero,
  });
  static readonly durationProperty = property(Timeline, "Duration", Duration);
  static readonly repeatBehaviorProperty = property(Timeline, "RepeatBehavior", RepeatBehavior);
  static readonly autoReverseProperty = property(Timeline, "AutoReverse", Boolean);
  static readonly speedRatioProperty = property(Timeline, "SpeedRatio", Number, {
    defaultValue: 1,
    validate: positive,
  });
  static readonly accelerationRatioProperty = property(Timeline, "AccelerationRatio", Number, RATIO);
  static readonly decelerationRatioProperty = property(Timeline, "DecelerationRatio", Number, RATIO);
  static readonly fillBehaviorProperty = property(Timeline, "FillBehavior", FillBehavior);
  static readonly nameProperty = property(Timeline, "Name", String);
  static readonly desiredFrameRateProperty = attachedProperty(Timeline, "DesiredFrameRate", nullable(Int32), {
    validate: (rate) => rate === null || positive(rate),
  });
  /** Counts from the parent's start; null never begins. */
  declare beginTime: TimeSpan | null;
  declare duration: Duration;
  declare repeatBehavior: RepeatBehavior;
  declare autoReverse: boolean;
  declare speedRatio: number;
  declare accelerationRatio: number;
  declare decelerationRatio: number;
  declare fillBehavior: FillBehavior;
  declare name: string;
  /** On the outermost timeline: how many times a second its values change, at most. */
  declare desiredFrameRate: number | null;

  /** Raised when the outermost timeline around this one has played to its end. */
  readonly completed = new Emitter();
  /** Raised when a clock of this timeline is removed. */
  readonly removeRequested = new Emitter();
  #clockEvents: ClockEvents | undefined;

  /** Raised when a clock of this timeline starts, fills or stops. */
  get currentStateInvalidated(): Emitter {
    return (this.#clockEvents ??= { state: new Emitter(), time: new Emitter() }).state;
  }

  /** Raised whenever a clock of this timeline has moved. */
  get currentTimeInvalidated(): Emitter {
    return (this.#clockEvents ??= { state: new Emitter(), time: new Emitter() }).time;
  }

  /** @internal Those two events, if anyone has asked for them. */
  get clockEvents(): ClockEvents | undefined {
    return this.#clockEvents;
  }

  /** The milliseconds that an `Automatic` duration stands for, in a timeline without children. */
  get naturalDuration(): number {
    return 1000;
  }

  /** @internal Only for a timeline that plays something on its target, rather than animating a property of it. */
  followerFor?(target: DependencyObject): ClockFollower;
}

interface ClockEvents {
  readonly state: Emitter;
  readonly time: Emitter;
}

/** The way of the commonest animation: from one given number to another. */
export interface Sweep {
  readonly from: number;
  readonly to: number;
  readonly easing: { ease(progress: number): number } | null;
}

/** The timing that an animation's constructor can set. */
export type TimelineOptions = Partial<
  Pick<
    Timeline,
    | "beginTime"
    | "duration"
    | "repeatBehavior"
    | "autoReverse"
    | "speedRatio"
    | "accelerationRatio"
    | "decelerationRatio"
    | "fillBehavior"
    | "desiredFrameRate"
  >
>;

/** Where an animation's clock stands. */
export interface AnimationProgress {
  /** From 0 to 1 within the current pass, after reversing, acceleration and deceleration. */
  readonly progress: number;
  /** The same in milliseconds. Unlike `progress`, it also moves when the duration is Forever. */
  readonly time: number;
  /** Counts from 1. */
  readonly iteration: number;
  /** The milliseconds of one pass. */
  readonly duration: number;
}

/** A timeline that gives a value. Override the two members to animate a type of your own. */
export abstract class AnimationTimeline<T = unknown> extends Timeline {
  static override readonly markup: Markup = { abstract: true };

  /** The type of the properties that it can animate; `Object` for any. */
  abstract get targetPropertyType(): TypeLike;

  /** `origin` is the value that the animation takes over from, and `destination` the property's base value. */
  abstract getCurrentValue(origin: T, destination: T, clock: AnimationProgress): T;

  /** @internal What `getCurrentValue` comes to, if that is a sweep. */
  asSweep(): Sweep | undefined {
    return undefined;
  }
}

/** A list of timelines. */
export class TimelineCollection extends FreezableCollection<Timeline> {
  static override readonly markup: Markup = { items: Timeline };
}

/** A timeline of timelines. Left to itself, it lasts until its last child ends. */
export abstract class TimelineGroup extends Timeline {
  static override readonly markup: Markup = { abstract: true, content: "Children" };
  static readonly childrenProperty = property(TimelineGroup, "Children", TimelineCollection, {
    createDefault: () => new TimelineCollection(),
  });
  declare children: TimelineCollection;
}

/** What waits for media that is loading: only that media (`Grow`), or all the timelines beside it too (`Slip`). */
export const SlipBehavior = enumeration("SlipBehavior", ["Grow", "Slip"]);
export type SlipBehavior = ValueOf<typeof SlipBehavior>;

/** Plays its children side by side, each from its own BeginTime. */
export class ParallelTimeline extends TimelineGroup {
  static readonly slipBehaviorProperty = property(ParallelTimeline, "SlipBehavior", SlipBehavior);
  declare slipBehavior: SlipBehavior;
}
