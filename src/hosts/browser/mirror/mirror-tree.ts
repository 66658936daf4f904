import { AutomationPeer, listsOwnChildren } from "../../../controls/automation/automation-peer.js";
import { HtmlHost } from "../../../controls/html-host.js";
import { PopupRoot } from "../../../controls/popups/popup-root.js";
import { ScrollContentPresenter } from "../../../controls/scrolling/scroll-content-presenter.js";
import { UIElement } from "../../../element/ui-element.js";
import type { Visual } from "../../../element/visual.js";
import type { InputManager } from "../../../input/input-manager.js";
import { textInputClientOf } from "../../../input/text-input-client.js";
import { Panel } from "../../../panels/panel.js";
import { shownLinesOf, shownRunOf } from "../../../text/shown-lines.js";
import { TextBlock } from "../../../text/text-block.js";
import { BranchNode, headerOf } from "./branch-node.js";
import { FieldNode } from "./field-node.js";
import { HostedNode } from "./hosted-node.js";
import { MirrorNode } from "./mirror-node.js";
import { readingOrder, sameItems, sortAsListed } from "./order.js";
import { PopupNode } from "./popup-node.js";
import { RangeNode } from "./range-node.js";
import { Sheets } from "./sheets.js";
import { TextNode } from "./text-node.js";
import { ViewportNode } from "./viewport-node.js";

/** The nodes of a view's mirror, and those of them that are out of date. */
export class MirrorTree {
  readonly root: MirrorNode;
  /** Nodes whose elements must be placed again. */
  readonly misplaced = new Set<MirrorNode>();
  /** Nodes that have just got their place in the tree, and cannot wait to be placed. */
  readonly unplaced = new Set<MirrorNode>();
  /** Nodes that must be described again. */
  readonly outdated = new Set<MirrorNode>();
  /** The nodes that have an `afterUpdate`. */
  readonly followers = new Set<MirrorNode>();
  readonly #sheets = new Sheets();
  readonly #nodes = new Map<Visual, MirrorNode>();
  readonly #carried = new WeakMap<Visual, MirrorNode>();
  readonly #byElement = new WeakMap<EventTarget, MirrorNode>();
  /** Nodes that have lost their parent. Another may take one before `sweep`. */
  readonly #orphans = new Set<MirrorNode>();
  /** Nodes whose DOM children are not yet those of `children`. */
  readonly #unsorted = new Set<MirrorNode>();

  /** Unless `isComplete`, only what cannot do without the DOM has nodes: text controls and hosted HTML. */
  constructor(
    root: Visual,
    private readonly input: InputManager,
    private readonly isComplete: boolean,
  ) {
    this.root = this.#register(new MirrorNode(root));
  }

  nodeOf(visual: Visual): MirrorNode | undefined {
    return this.#nodes.get(visual);
  }

  /** The node that speaks for an element's peer: its own, or that of a tree item's header. */
  peerNodeOf(visual: Visual): MirrorNode | undefined {
    const node = this.#nodes.get(visual);
    const header = node instanceof BranchNode && headerOf(node.lister);
    return header ? this.#nodes.get(header) : node?.peer && node;
  }

  /** The node whose place depends on a visual's: its own, or that which it is folded into. */
  nodePlacedBy(visual: Visual): MirrorNode | undefined {
    return this.#nodes.get(visual) ?? this.#carried.get(visual);
  }

  /** The node of a visual, or else of the nearest one around it. */
  nodeAround(visual: Visual | null): MirrorNode | undefined {
    while (visual && !this.#nodes.has(visual)) visual = visual.visualParent;
    return visual ? this.#nodes.get(visual) : undefined;
  }

  /** The node that an event's target is, or is in. */
  nodeAt(target: EventTarget | null): MirrorNode | undefined {
    if (!(target instanceof Node)) return undefined;
    return this.#byElement.get(target) ?? this.nodeAt(target.parentNode);
  }

  /** Finds the children of a node again, and of those around it that this can affect. */
  restructure(nodes: Iterable<MirrorNode>): void {
    const starts = new Set<MirrorNode>();
    for (let node of nodes) {
      // A peer that lists its children may now list others, anywhere below it.
      while (node.parent && !node.lister && node.listed) node = node.parent;
      starts.add(node);
    }
    for (const node of starts) if (node.visual.elementHost) this.#fill(node);
    for (const node of this.followers) if (node instanceof ViewportNode && node.followExtent()) this.#recount(node);
  }

  /** Lays a node's element over its visual. */
  place(node: MirrorNode): void {
    if (node.place()) this.#sheets.notePlaced(node);
  }

  /** Puts the elements in their order, and removes those that are no longer wanted. `release` may move the focus. */
  sweep(release: (element: Element) => void): void {
    for (const node of this.#orphans) if (!node.parent) this.#discard(node, release);
    this.#orphans.clear();
    for (const node of this.#unsorted) if (this.#nodes.get(node.visual) === node) this.#sheets.arrange(node, release);
    this.#unsorted.clear();
    this.#sheets.fit();
  }

  dispose(): void {
    this.#discard(this.root, () => {});
  }

  #fill(node: MirrorNode): void {
    const children: MirrorNode[] = [];
    node.listed = this.#listFor(node);
    const collect = (visual: Visual, outer: readonly Visual[]): void => {
      if (visual instanceof UIElement && visual.visibility !== "Visible") return;
      const child = this.#nodeFor(visual, node);
      if (!child) return visual.visualChildren.forEach((each) => collect(each, [visual, ...outer]));
      const isNew = this.#nodes.get(visual) !== child;
      const isMoved = child.parent !== node;
      child.parent = node;
      // What is inside a node that stays tells of its own changes.
      if (isNew || (!child.lister && (node.listed || child.listed))) this.#fill(child);
      if (!child.isContent && !child.children.length) return void (child.parent = undefined);
      if (isNew) this.#register(child);
      if (isMoved || !sameItems(child.carriers, outer)) this.#carry(child, outer);
      const item = this.peerNodeOf(visual);
      if (item?.isCounted) this.outdated.add(item);
      children.push(child);
    };
    if (!node.isLeaf) for (const visual of readingOrder(node.visual)) collect(visual, []);
    if (node.listed) sortAsListed(children, node.listed);
    this.outdated.add(node);
    if (sameItems(children, node.children)) return;
    const kept = new Set(children);
    for (const child of node.children.filter((each) => !kept.has(each))) {
      if (child.parent === node) child.parent = undefined;
      this.#orphans.add(child);
    }
    node.children = children;
    this.#unsorted.add(node);
  }

  #listFor(node: MirrorNode): MirrorNode["listed"] {
    const peer = node.lister;
    if (!peer || !this.isComplete) return node.parent?.listed;
    if (!listsOwnChildren(peer)) return undefined;
    const children = peer.children.filter(({ owner }) => node.visual.isAncestorOf(owner));
    if (node instanceof PopupNode && !children.length) return undefined;
    const header = node instanceof BranchNode && headerOf(peer);
    const entries = children.map((child) => [child.owner, child] as const);
    return new Map(header ? [[header, peer], ...entries] : entries);
  }

  /** The node that a visual has or should have; undefined for one that is folded into the next. */
  #nodeFor(visual: Visual, parent: MirrorNode): MirrorNode | undefined {
    if (!(visual instanceof UIElement))
      return visual.visualChildren.length > 1 ? (this.#kept(visual) ?? new MirrorNode(visual)) : undefined;
    const client = textInputClientOf(visual);
    const isNeeded = client !== undefined || visual instanceof HtmlHost;
    const listed = parent.listed && !isNeeded ? parent.listed.get(visual) : AutomationPeer.of(visual);
    const peer = ((this.isComplete || isNeeded) && listed) || undefined;
    if (peer?.owner === visual && headerOf(peer)) return this.#kept(visual) ?? new BranchNode(peer);
    const kept = this.#kept(visual, peer);
    if (kept) return kept;
    if (client) return new FieldNode(visual, peer, client, this.input);
    if (visual instanceof HtmlHost) return new HostedNode(visual, peer, this.input);
    if ((visual instanceof TextBlock || shownLinesOf(visual) || shownRunOf(visual)) && this.isComplete)
      return new TextNode(visual, peer);
    if (peer?.controlType === "Slider" || peer?.controlType === "ScrollBar") return new RangeNode(peer, this.input);
    if (peer) return new MirrorNode(visual, peer);
    if (visual instanceof PopupRoot) return new PopupNode(visual);
    if (visual instanceof ScrollContentPresenter) return new ViewportNode(visual);
    return visual instanceof Panel || visual.visualChildren.length > 1 ? new MirrorNode(visual) : undefined;
  }

  #kept(visual: Visual, peer?: AutomationPeer): MirrorNode | undefined {
    const node = this.#nodes.get(visual);
    return node?.peer?.controlType === peer?.controlType && !node?.isObsolete ? node : undefined;
  }

  #register(node: MirrorNode): MirrorNode {
    this.#nodes.set(node.visual, node);
    this.#byElement.set(node.element, node);
    if (node.afterUpdate) this.followers.add(node);
    return node;
  }

  #carry(node: MirrorNode, carriers: readonly Visual[]): void {
    node.carriers = carriers;
    for (const visual of carriers) this.#carried.set(visual, node);
    this.unplaced.add(node);
  }

  /** A virtualized list gains and loses items with no other sign than its extent. */
  #recount(viewport: MirrorNode): void {
    const visit = (node: MirrorNode): void => {
      if (node.isCounted) this.outdated.add(node);
      if (!node.peer || node.isCounted || node.listed) node.children.forEach(visit);
    };
    visit(viewport);
    for (let node = viewport.outerPeerNode; node; node = node.outerPeerNode) this.outdated.add(node);
  }

  #discard(node: MirrorNode, release: (element: Element) => void): void {
    const forget = (each: MirrorNode): void => {
      if (this.#nodes.get(each.visual) === each) this.#nodes.delete(each.visual);
      for (const visual of each.carriers) if (this.#carried.get(visual) === each) this.#carried.delete(visual);
      for (const set of [this.followers, this.misplaced, this.unplaced, this.outdated]) set.delete(each);
      for (const child of each.children) if (child.parent === each) forget(child);
      each.dispose();
    };
    release(node.element);
    node.element.remove();
    forget(node);
  }
}
