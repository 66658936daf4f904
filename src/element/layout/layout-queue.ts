import type { Origin } from "../../base/assets.js";
import { Emitter } from "../../base/emitter.js";
import { limits } from "../../base/limits.js";
import type { Size } from "../../base/size.js";
import { typeNameOf } from "../../base/type-info.js";

/** An element, as the layout pass sees it. */
export interface LayoutNode {
  readonly name: string;
  readonly elementHost: unknown;
  readonly layoutParent: LayoutNode | null;
  readonly isMeasureValid: boolean;
  readonly isArrangeValid: boolean;
  /** Measures with the last constraint. */
  measureAgain(): void;
  /** Arranges in the last slot. */
  arrangeAgain(): void;
  /** Runs after the pass, if the render size changed in it. */
  announceSize(previous: Size): void;
  findOrigin(): Origin | undefined;
}

interface LayoutHost {
  readonly origin: Origin;
  requestFrame(): void;
  guard(work: () => void, culprit?: LayoutNode): void;
}

/** Lays out the dirty elements of one view, and only those. */
export class LayoutQueue {
  /** A node may be here twice, or be clean by now: both cost less to pass over than to prevent. */
  readonly #toMeasure: LayoutNode[] = [];
  readonly #toArrange: LayoutNode[] = [];
  /** With the size that each last announced. */
  #resized = new Map<LayoutNode, Size>();
  #isUpdating = false;
  /** Counts the passes so far. */
  pass = 0;

  /** Raised when a pass has run out of work. What a listener dirties is laid out in the same pass. */
  readonly drained = new Emitter();

  constructor(private readonly host: LayoutHost) {}

  get hasWork(): boolean {
    return this.#toMeasure.length + this.#toArrange.length + this.#resized.size > 0;
  }

  enqueueMeasure(node: LayoutNode): void {
    this.#toMeasure.push(node);
    if (!this.#isUpdating) this.host.requestFrame();
  }

  enqueueArrange(node: LayoutNode): void {
    this.#toArrange.push(node);
    if (!this.#isUpdating) this.host.requestFrame();
  }

  enqueueResized(node: LayoutNode, previous: Size): void {
    if (!this.#resized.has(node)) this.#resized.set(node, previous);
  }

  /** Runs layout that starts from outside the queue, such as the root's, as a pass of its own. */
  run(measure: () => void, arrange: () => void): void {
    this.pass++;
    this.host.guard(measure);
    // An element that is measured only as it is arranged cannot tell its parent of a new size.
    const visits = new Map<LayoutNode, number>();
    while (this.#toMeasure.length && !this.#isUpdating)
      this.#drain(this.#toMeasure, visits, "isMeasureValid", (node) => node.measureAgain());
    this.host.guard(arrange);
    this.host.guard(() => this.drained.emit());
  }

  /** Measures, arranges and raises SizeChanged until nothing is dirty, or until it is plain that this never ends. */
  update(): void {
    if (this.#isUpdating) return;
    this.#isUpdating = true;
    this.pass++;
    const visits = new Map<LayoutNode, number>();
    try {
      while (this.hasWork) {
        if (this.#toMeasure.length)
          this.#drain(this.#toMeasure, visits, "isMeasureValid", (node) => node.measureAgain());
        else if (this.#toArrange.length)
          this.#drain(this.#toArrange, visits, "isArrangeValid", (node) => node.arrangeAgain());
        else this.#announceSizes();
        if (!this.hasWork) this.host.guard(() => this.drained.emit());
      }
    } finally {
      this.#isUpdating = false;
    }
  }

  #announceSizes(): void {
    const resized = this.#resized;
    this.#resized = new Map();
    resized.forEach((previous, node) => this.host.guard(() => node.announceSize(previous), node));
  }

  #drain(
    queue: LayoutNode[],
    visits: Map<LayoutNode, number>,
    validity: "isMeasureValid" | "isArrangeValid",
    run: (node: LayoutNode) => void,
  ): void {
    // Ancestors go first, as they lay most of their descendants out anyway.
    const byDepth = queue
      .splice(0)
      .filter((node) => !node[validity] && node.elementHost === this.host)
      .map((node) => ({ node, depth: depthOf(node) }))
      .sort((a, b) => a.depth - b.depth);
    for (const { node } of byDepth) {
      // An ancestor's layout may have dropped it, with an old template.
      if (node[validity] || node.elementHost !== this.host) continue;
      const count = (visits.get(node) ?? 0) + 1;
      visits.set(node, count);
      // A change reaches an element through each level of the tree above and below it, and that is no cycle.
      if (count <= limits.layoutRounds + limits.treeDepth) this.host.guard(() => run(node), node);
      else return this.#giveUp(visits);
    }
  }

  /** The elements above the culprit are laid out as often as it is, so the deepest of the busy ones is named. */
  #giveUp(visits: ReadonlyMap<LayoutNode, number>): void {
    this.#toMeasure.length = this.#toArrange.length = 0;
    this.#resized.clear();
    const busy = [...visits].filter(([, count]) => count > limits.layoutRounds).map(([each]) => each);
    const node = busy.reduce((deepest, each) => (depthOf(each) > depthOf(deepest) ? each : deepest));
    const { document, location } = node.findOrigin() ?? this.host.origin;
    const culprit = `${typeNameOf(node)}${node.name ? ` "${node.name}"` : ""}`;
    const advice = "Look for a size that depends on itself, through a binding, a SizeChanged handler or an override.";
    document.diagnostics.error(
      "layout",
      `The layout of ${culprit} never settles, so it was stopped. ${advice}`,
      location,
    );
  }
}

function depthOf(node: LayoutNode): number {
  let depth = 0;
  for (let parent = node.layoutParent; parent; parent = parent.layoutParent) depth++;
  return depth;
}
