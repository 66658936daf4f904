import type { ClockFollower } from "./clock-follower.js";
import { AnimationTimeline, TimelineGroup } from "./timeline.js";
import type { Sweep, Timeline } from "./timeline.js";
import { Timing } from "./timing.js";
import type { Position } from "./timing.js";

/** A property that nodes animate. */
export interface AnimatedProperty {
  /** Whether it is among the consequences of a tick. */
  isDue: boolean;
  /** Looks at the nodes again. */
  refresh(): void;
}

/** What waits until every node of a tree has moved, so that no user's code sees a tree half moved. */
export interface Consequences {
  readonly refreshes: AnimatedProperty[];
  readonly events: { emit(): void }[];
}

/** The running state of one timeline in a tree of them. */
export class ClockNode {
  timing: Timing;
  readonly children: readonly ClockNode[];
  /** For an animation: the timeline as it was when it started. */
  readonly animation: AnimationTimeline | undefined;
  readonly sweep: Sweep | undefined;
  /** Null while it is stopped. */
  position: Position | null = null;
  /** Whether it is stopped only because its time has not come yet. */
  isWaiting = true;
  animated: AnimatedProperty | undefined;
  follower: ClockFollower | undefined;
  /** How long it has waited for a follower, in its parent's time. It counts from the next `retime`. */
  delay = 0;
  #timedDelay = 0;
  #naturalDuration: number;

  constructor(
    readonly timeline: Timeline,
    /** Whatever must live for as long as any property is animated by this node. */
    readonly owner: object,
  ) {
    this.children =
      timeline instanceof TimelineGroup
        ? (timeline.children?.items ?? []).map((child) => new ClockNode(child, owner))
        : [];
    this.timing = new Timing(timeline, (this.#naturalDuration = this.#findNaturalDuration()));
    if (timeline instanceof AnimationTimeline)
      this.animation = (timeline.isFrozen ? timeline : timeline.cloneCurrentValue()) as AnimationTimeline;
    this.sweep = this.animation?.asSweep();
  }

  /** Itself and all below it, parents first. */
  get all(): ClockNode[] {
    return [this, ...this.children.flatMap((child) => child.all)];
  }

  /** Whether anything follows this node, or one below it, from frame to frame. */
  get isWatched(): boolean {
    const events = this.timeline.clockEvents;
    if (this.follower?.needsFrames || this.animated || events?.state.hasListeners || events?.time.hasListeners)
      return true;
    return this.children.some((child) => child.isWatched);
  }

  /** Takes in changed delays and followers' durations, here and below. */
  retime(): void {
    for (const child of this.children) child.retime();
    const natural = this.children.length || this.follower ? this.#findNaturalDuration() : this.#naturalDuration;
    if (natural === this.#naturalDuration && this.delay === this.#timedDelay) return;
    [this.#naturalDuration, this.#timedDelay] = [natural, this.delay];
    this.timing = new Timing(this.timeline, natural, this.delay);
  }

  /** Moves to a time of the parent's; null stops. Adds what follows from that to `due`. */
  moveTo(parentTime: number | null, isParentFilling: boolean, due: Consequences): void {
    const { position: before, isWaiting: wasWaiting } = this;
    const found = parentTime === null ? null : this.timing.at(parentTime);
    const now = (this.position = found && isParentFilling ? { ...found, isFilling: true } : found);
    this.isWaiting = parentTime !== null && parentTime < this.timing.begin;
    // The children of a timeline that is still to begin are waiting too.
    for (const child of this.children)
      child.moveTo(now?.time ?? (this.isWaiting ? -Infinity : null), now?.isFilling ?? false, due);

    const { animated } = this;
    const hasMoved =
      before?.time !== now?.time || before?.progress !== now?.progress || before?.iteration !== now?.iteration;
    if (animated && !animated.isDue && (hasMoved || wasWaiting !== this.isWaiting)) {
      animated.isDue = true;
      due.refreshes.push(animated);
    }
    if (hasMoved && this.timeline.clockEvents?.time.hasListeners) due.events.push(this.timeline.currentTimeInvalidated);
    if (before?.isFilling !== now?.isFilling) this.#announceState(due);
  }

  #announceState(due: Consequences): void {
    due.events.push({ emit: () => this.timeline.clockEvents?.state.emit() });
  }

  #findNaturalDuration(): number {
    if (!(this.timeline instanceof TimelineGroup)) return (this.follower ?? this.timeline).naturalDuration;
    return this.children.reduce((last, { timing }) => (timing.begin < Infinity ? Math.max(last, timing.end) : last), 0);
  }
}
