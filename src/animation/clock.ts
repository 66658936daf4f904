import { Emitter } from "../base/emitter.js";
import { enumeration } from "../base/enumeration.js";
import { TimeSpan } from "../base/time-span.js";
import type { ValueOf } from "../base/types.js";
import { nearestElement } from "../element/resources/resource-lookup.js";
import type { DependencyObject } from "../property/dependency-object.js";
import type { ClockFollower } from "./clock-follower.js";
import { ClockNode } from "./clock-node.js";
import type { Consequences } from "./clock-node.js";
import { ClockRoot } from "./clock-root.js";
import { fitToFollowers, leadFollowers } from "./clock-slip.js";
import type { Timeline } from "./timeline.js";
import { toTicks } from "./timing.js";

/** Timelines of no length that start one another end at once this many times, and from then on one in each frame. */
const MAX_INSTANT_ENDS = 20;
const FRAME = 16;
/** How many timelines of no length led to the Completed handlers that are running. */
let instantEnds = 0;

/** Whether a clock is playing, holding its end, or without effect. */
export const ClockState = enumeration("ClockState", ["Active", "Filling", "Stopped"]);
export type ClockState = ValueOf<typeof ClockState>;

/** What a seek counts from. */
export const TimeSeekOrigin = enumeration("TimeSeekOrigin", ["BeginTime", "Duration"]);
export type TimeSeekOrigin = ValueOf<typeof TimeSeekOrigin>;

/** A timeline that is playing. Every control takes effect at once. */
export class Clock {
  /** Raised when the timeline has played to its end. */
  readonly completed = new Emitter();
  /** @internal */
  readonly node: ClockNode;
  /** @internal Takes the clock's animations off their properties. */
  readonly removed = new Emitter();
  readonly #root: ClockRoot;
  readonly #subject: DependencyObject | null;
  readonly #frameLength: number;
  /** The timeline's parent time was `#anchor` when the view's time was `#anchorTime`. */
  #anchor = 0;
  #anchorTime: number;
  #speedRatio = 1;
  #isPaused = false;
  #isStopped = false;
  #hasCompleted = false;
  #hasFollowers = false;
  /** The parent time of the last tick; null after a jump. */
  #lastTicked: number | null = null;

  /** @internal `subject` says which view's time the clock follows. It stands still until `begin`. */
  constructor(timeline: Timeline, subject: DependencyObject | null) {
    this.node = new ClockNode(timeline, this);
    this.#root = ClockRoot.for(subject);
    this.#subject = subject;
    this.#anchorTime = this.#root.host.time;
    this.#frameLength = 1000 / (timeline.desiredFrameRate ?? Infinity);
  }

  get currentState(): ClockState {
    const { position } = this.node;
    return !position ? "Stopped" : position.isFilling ? "Filling" : "Active";
  }

  /** Within the current pass; null while stopped. */
  get currentTime(): TimeSpan | null {
    return this.node.position && new TimeSpan(this.node.position.time);
  }

  /** From 0 to 1; null while stopped. */
  get currentProgress(): number | null {
    return this.node.position?.progress ?? null;
  }

  /** Counts from 1; null while stopped. */
  get currentIteration(): number | null {
    return this.node.position?.iteration ?? null;
  }

  get isPaused(): boolean {
    return this.#isPaused;
  }

  /** Multiplies the timeline's own SpeedRatio. */
  get speedRatio(): number {
    return this.#speedRatio;
  }

  set speedRatio(ratio: number) {
    if (!(ratio >= 0 && ratio < Infinity)) throw new RangeError("A speed ratio must be a finite number of at least 0.");
    this.#control(this.#parentTime, () => (this.#speedRatio = ratio));
  }

  /** @internal */
  get alarmTime(): number {
    return this.#isMoving ? this.#viewTimeAt(this.node.timing.end) : Infinity;
  }

  /** Plays from the start, BeginTime included. */
  begin(): void {
    this.#beforeJump();
    this.#control(0, () => (this.#isStopped = this.#isPaused = this.#hasCompleted = false));
  }

  pause(): void {
    this.#control(this.#parentTime, () => (this.#isPaused = true));
  }

  resume(): void {
    this.#control(this.#parentTime, () => (this.#isPaused = false));
  }

  /** `offset` is in the timeline's own time, so its SpeedRatio does not stretch it. */
  seek(offset: TimeSpan, origin: TimeSeekOrigin = "BeginTime"): void {
    this.#beforeJump();
    const { begin, duration, speed } = this.node.timing;
    const ownTime = offset.totalMilliseconds + (origin === "Duration" ? duration : 0);
    if (!(ownTime >= 0 && ownTime < Infinity))
      throw new RangeError("A clock cannot be sought to before its start, or from an end that never comes.");
    if (begin < Infinity) this.#control(begin + ownTime / speed, () => (this.#isStopped = false));
  }

  skipToFill(): void {
    this.#beforeJump();
    const { end } = this.node.timing;
    if (end === Infinity) throw new RangeError("A timeline that repeats forever has no end to skip to.");
    this.#control(end, () => (this.#isStopped = false));
  }

  /** The animated properties show their base values. Completed is not raised. */
  stop(): void {
    this.#control(0, () => (this.#isStopped = true));
  }

  /** Stops, and lets go of the animated properties for good. */
  remove(): void {
    this.stop();
    this.removed.emit();
    for (const { timeline } of this.node.all) timeline.removeRequested.emit();
  }

  /** @internal Has something play along with one of the clock's timelines. */
  addFollower(node: ClockNode, follower: ClockFollower): void {
    [node.follower, follower.owner, this.#hasFollowers] = [follower, this, true];
    this.removed.subscribe(() => follower.release());
  }

  /** @internal Ticks now, for a follower that has something new to play on. */
  wake(): void {
    this.#root.run(this);
  }

  /** @internal */
  tick(time: number): number | null {
    const { node } = this;
    const [parentTime, lastTicked] = [this.#parentTime, this.#lastTicked];
    this.#lastTicked = parentTime;
    if (this.#hasFollowers) fitToFollowers(node, parentTime - (lastTicked ?? parentTime));
    const hasEnded = parentTime >= node.timing.end;
    const shown =
      this.#frameLength && !hasEnded ? Math.floor(parentTime / this.#frameLength) * this.#frameLength : parentTime;
    const due: Consequences = { refreshes: [], events: [] };
    node.moveTo(this.#isStopped ? null : toTicks(shown), false, due);
    if (hasEnded && !this.#hasCompleted && !this.#isStopped) due.events.push({ emit: () => this.#announceEnd() });
    this.#hasCompleted = hasEnded;
    const { host } = this.#root;
    host.enter(() => {
      for (const animated of due.refreshes) {
        animated.isDue = false;
        try {
          animated.refresh();
        } catch (error) {
          host.reportError(error, node.timeline);
        }
      }
    });
    if (this.#hasFollowers)
      host.guard(() => leadFollowers(node, this.#isMoving ? this.#speedRatio : 0, lastTicked === null), node.timeline);
    for (const event of due.events) host.guard(() => event.emit(), node.timeline);

    // Whether Completed is raised must not depend on the garbage collector.
    if (this.alarmTime < Infinity) this.#root.pinned.add(this);
    else this.#root.pinned.delete(this);
    if (!this.#isMoving) return null;
    // A clock that shows nowhere keeps its time, but needs a frame only at its end.
    if (!node.isWatched || nearestElement(this.#subject)?.elementHost === null) return this.alarmTime;
    return Math.max(
      time,
      this.#viewTimeAt(node.timing.begin),
      this.#frameLength && Math.min(this.alarmTime, this.#viewTimeAt(shown + this.#frameLength)),
    );
  }

  get #isMoving(): boolean {
    return !this.#isStopped && !this.#isPaused && !this.#hasCompleted && this.#speedRatio > 0;
  }

  get #parentTime(): number {
    if (this.#isPaused) return this.#anchor;
    const { time } = this.#root.host;
    const elapsed = toTicks(this.#anchor + (time - this.#anchorTime) * this.#speedRatio);
    // At its alarm the clock has ended, whatever rounding says.
    return time >= this.#viewTimeAt(this.node.timing.end) ? Math.max(elapsed, this.node.timing.end) : elapsed;
  }

  #viewTimeAt(parentTime: number): number {
    return this.#anchorTime + (parentTime - this.#anchor) / this.#speedRatio;
  }

  /** Time that was spent waiting for media does not carry over a jump. */
  #beforeJump(): void {
    this.#lastTicked = null;
    if (this.#hasFollowers) fitToFollowers(this.node, null);
  }

  #control(parentTime: number, change: () => unknown): void {
    [this.#anchor, this.#anchorTime] = [parentTime, this.#root.host.time];
    change();
    this.#root.run(this);
  }

  /** A timeline of no length ends as it begins; its handlers wait, so that one that restarts it cannot recurse. */
  #announceEnd(): void {
    const announce = (): void => {
      this.completed.emit();
      for (const { timeline } of this.node.all.toReversed()) timeline.completed.emit();
    };
    if (this.node.timing.end > 0) return announce();
    const place = instantEnds + 1;
    const announceInChain = (): void => {
      instantEnds = place;
      try {
        announce();
      } finally {
        instantEnds = 0;
      }
    };
    if (place > MAX_INSTANT_ENDS) this.#root.host.setTimer(FRAME, announceInChain);
    else this.#root.host.afterLayout(announceInChain);
  }
}
