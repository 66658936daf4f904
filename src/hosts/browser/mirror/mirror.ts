import { AutomationProperties } from "../../../controls/automation/automation-properties.js";
import { peerOfTemplate } from "../../../controls/automation/roles.js";
import type { VisualChange } from "../../../element/element-host.js";
import { FrameworkElement } from "../../../element/framework-element.js";
import { UIElement } from "../../../element/ui-element.js";
import type { Visual } from "../../../element/visual.js";
import { Validation } from "../../../binding/validation.js";
import { Canvas } from "../../../panels/canvas.js";
import { Panel } from "../../../panels/panel.js";
import { TextBlock } from "../../../text/text-block.js";
import type { FrameLoop } from "../../frame-loop.js";
import { HostedNode } from "./hosted-node.js";
import { connectActions } from "./mirror-actions.js";
import { MirrorFocus } from "./mirror-focus.js";
import type { MirrorNode } from "./mirror-node.js";
import { MirrorTree } from "./mirror-tree.js";
import { PopupNode } from "./popup-node.js";

/** When more nodes than this move in a frame, they are placed only every so many milliseconds. */
const [CROWD, CROWD_INTERVAL] = [100, 250];

/** Properties that are often animated, and of which no peer speaks. */
const MOTION = new Set<VisualChange>([
  Canvas.leftProperty,
  Canvas.topProperty,
  FrameworkElement.marginProperty,
  UIElement.opacityProperty,
  UIElement.renderTransformProperty,
]);

/**
 * The view's peers as transparent DOM elements over its canvas, for screen readers, the browser's search, and tools
 * that drive pages. It hears of each change to a visual, and brings only the nodes concerned up to date.
 */
export class Mirror {
  readonly #tree: MirrorTree;
  readonly #focus: MirrorFocus;
  /** Visuals whose children, as the mirror sees them, may have changed. */
  readonly #rearranged = new Set<Visual>();
  /** Visuals whose text may have changed, and with it the names of those around them. */
  readonly #reworded = new Set<Visual>();
  /** Nodes that are described by their label, by the control whose part they are, or by errors. */
  readonly #dependents = new Set<MirrorNode>();
  /** The elements of the controls whose popups are open. */
  #linked: readonly Element[] = [];
  #crowdPlacedAt = -Infinity;

  /** Unless `isComplete`, it holds only text controls and hosted HTML. */
  constructor(
    stage: HTMLElement,
    private readonly loop: FrameLoop,
    isComplete: boolean,
  ) {
    const { host, input, root } = loop;
    const tree = (this.#tree = new MirrorTree(root, input, isComplete));
    const updateNow = (): void => {
      loop.update();
      this.update();
    };
    const listening = new AbortController();
    tree.root.element.style.cssText +=
      "inset:0;overflow:clip;z-index:0;cursor:default;-webkit-tap-highlight-color:transparent";
    stage.querySelector("canvas")?.after(tree.root.element);
    this.#focus = new MirrorFocus({ stage, tree, input, updateNow, signal: listening.signal });
    connectActions({ stage, tree, input, updateNow, signal: listening.signal });
    host.watcher = (visual, change) => this.#note(visual, change);
    host.closed.subscribe(() => {
      host.watcher = undefined;
      listening.abort();
      tree.dispose();
    });
    this.#rearranged.add(root);
    this.update();
  }

  /** Call this after layout. */
  update(): void {
    const { host } = this.loop;
    if (!host.watcher) return;
    host.guard(() => {
      this.#restructure();
      this.#place();
      this.#describe();
      this.#tree.sweep((element) => this.#focus.release(element));
      for (const node of this.#tree.followers) node.afterUpdate?.();
      this.#focus.follow();
    });
  }

  #note(visual: Visual, change: VisualChange): void {
    const tree = this.#tree;
    if (change === "children") return void this.#rearranged.add(visual);
    if (change === "place" || change === Panel.zIndexProperty) {
      const node = tree.nodePlacedBy(visual);
      if (node) tree.misplaced.add(node);
      return;
    }
    const node = tree.nodeOf(visual);
    if (change === "content") {
      if (node) tree.misplaced.add(node);
      if (node && visual instanceof TextBlock) tree.outdated.add(node);
      return;
    }
    if (MOTION.has(change)) return;
    const isStructural =
      change === UIElement.visibilityProperty || AutomationProperties.describing.has(change) || node?.isObsolete;
    if (isStructural && visual.visualParent) this.#rearranged.add(visual.visualParent);
    if (change === TextBlock.textProperty) this.#reworded.add(visual);
    const described = node?.isContent ? node : tree.peerNodeOf(visual);
    if (described) tree.outdated.add(described);
    if (isStructural || described) this.loop.host.requestFrame();
  }

  #restructure(): void {
    const tree = this.#tree;
    const nodes = new Set<MirrorNode>();
    for (const visual of this.#rearranged) {
      const node = visual.isShown && tree.nodeAround(visual);
      if (node) nodes.add(node);
      if (node) this.#reworded.add(visual);
    }
    this.#rearranged.clear();
    tree.restructure(nodes);
  }

  #place(): void {
    const { misplaced, unplaced, followers, root } = this.#tree;
    const { host } = this.loop;
    for (const node of unplaced) this.#tree.place(node);
    unplaced.clear();
    misplaced.delete(root);
    if (misplaced.size > CROWD && ![...followers].some((node) => node instanceof HostedNode)) {
      if (host.time < this.#crowdPlacedAt + CROWD_INTERVAL)
        return host.requestFrame(this.#crowdPlacedAt + CROWD_INTERVAL);
      this.#crowdPlacedAt = host.time;
    }
    for (const node of misplaced) this.#tree.place(node);
    misplaced.clear();
  }

  #describe(): void {
    const tree = this.#tree;
    const around = new Set<Visual>();
    for (const start of this.#reworded)
      for (let visual: Visual | null = start; visual && !around.has(visual); visual = visual.visualParent)
        around.add(visual);
    this.#reworded.clear();
    for (const visual of around) {
      const node = tree.peerNodeOf(visual);
      if (node) tree.outdated.add(node);
    }
    for (const node of this.#dependents) {
      const [label, whole] = [AutomationProperties.getLabeledBy(node.peer?.owner ?? node.visual), this.#wholeOf(node)];
      if (tree.nodeOf(node.visual) !== node) this.#dependents.delete(node);
      else if (
        (label && around.has(label)) ||
        (whole && tree.outdated.has(whole)) ||
        Validation.getHasError(node.visual)
      )
        tree.outdated.add(node);
    }
    for (const node of tree.outdated) {
      node.describe();
      const { peer, visual } = node;
      if (
        peer &&
        (AutomationProperties.getLabeledBy(peer.owner) || this.#wholeOf(node) || Validation.getHasError(visual))
      )
        this.#dependents.add(node);
    }
    if (tree.outdated.has(tree.root)) this.#linkPopups();
    tree.outdated.clear();
  }

  /** The node of the control whose template made a node's element, other than text. */
  #wholeOf({ peer }: MirrorNode): MirrorNode | undefined {
    const whole = peer && peer.controlType !== "Text" && peerOfTemplate(peer.owner);
    return whole ? this.#tree.nodeOf(whole.owner) : undefined;
  }

  /** Tells which control each open list or menu belongs to. */
  #linkPopups(): void {
    for (const element of this.#linked) element.removeAttribute("aria-controls");
    this.#linked = this.#tree.root.children.flatMap((popup) => {
      const opener =
        popup instanceof PopupNode && popup.listed && popup.opener && this.#tree.nodeOf(popup.opener.owner)?.speaker;
      if (!opener) return [];
      opener.element.setAttribute("aria-controls", popup.id);
      return opener.element;
    });
  }
}
