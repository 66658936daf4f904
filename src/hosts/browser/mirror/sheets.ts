// A browser styles, lays out and paints all of the mirror at each change. So the children of a node that has very many
// are put on sheets, which it passes over while they are far from the window. Searches and screen readers still reach them.
import { Rect } from "../../../base/rect.js";
import { createBox, px } from "./mirror-node.js";
import type { MirrorNode } from "./mirror-node.js";
import { sortElements } from "./order.js";

/** A node with more children than this gets sheets, and keeps them. */
const MANY_CHILDREN = 100;
const SHEET_LENGTH = 32;

/** A run of siblings, in a box around them all. */
class Sheet {
  readonly element = createBox();
  /** Lies at the parent's origin, so that a node's place does not depend on its sheet. */
  readonly inside = createBox();
  nodes: MirrorNode[] = [];
  #style = "";

  constructor(readonly owner: MirrorNode) {
    this.element.append(this.inside);
  }

  fit(): void {
    const reach = Rect.around(this.nodes.map((node) => node.reach));
    // A sheet that may be passed over clips its content, and is stacked as one.
    const isApart = Number.isFinite(reach.width + reach.height) && this.nodes.every((node) => !node.zIndex);
    const { x, y, width, height } = isApart ? reach.inflate(1).roundOut() : Rect.zero;
    const place = `position:absolute;left:${px(x)};top:${px(y)};width:${px(width)};height:${px(height)}`;
    const style = `${place};pointer-events:none;content-visibility:${isApart ? "auto" : "visible"}`;
    if (style === this.#style) return;
    this.element.style.cssText = this.#style = style;
    this.inside.style.cssText = `position:absolute;left:${px(-x)};top:${px(-y)}`;
  }
}

/** Puts the elements of a mirror's nodes into those of their parents. */
export class Sheets {
  readonly #byOwner = new WeakMap<MirrorNode, readonly Sheet[]>();
  readonly #byNode = new WeakMap<MirrorNode, Sheet>();
  readonly #unfitted = new Set<Sheet>();
  /** These stay in the document until their nodes have moved out. */
  readonly #spare: Sheet[] = [];
  #isInUse = false;

  /** Brings a node's DOM children into line with its `children`. `release` may move the focus. */
  arrange(owner: MirrorNode, release: (element: Element) => void): void {
    const elementsOf = (nodes: readonly { element: Element }[]): Element[] => nodes.map(({ element }) => element);
    const before = this.#byOwner.get(owner);
    if (!before && owner.children.length <= MANY_CHILDREN)
      return sortElements(owner.element, elementsOf(owner.children), owner.ownElementCount, release);
    const sheets = this.#deal(owner);
    this.#byOwner.set(owner, sheets);
    this.#isInUse = true;
    // A new sheet goes into the document first, since only there can an element move and keep its state.
    sortElements(owner.element, elementsOf(sheets), owner.ownElementCount, release);
    for (const sheet of sheets) {
      sortElements(sheet.inside, elementsOf(sheet.nodes), 0, release);
      this.#unfitted.add(sheet);
    }
    const kept = new Set(sheets);
    for (const sheet of before ?? []) if (!kept.has(sheet)) this.#spare.push(sheet);
  }

  /** Notes that a node has another place or size. */
  notePlaced(placed: MirrorNode): void {
    for (let node = this.#isInUse ? placed : undefined; node; node = node.parent) {
      const sheet = this.#byNode.get(node);
      if (sheet && sheet.owner === node.parent) this.#unfitted.add(sheet);
    }
  }

  /** Call this once the nodes are placed and arranged. */
  fit(): void {
    for (const sheet of this.#unfitted) sheet.fit();
    this.#unfitted.clear();
    for (const { element } of this.#spare.splice(0)) element.remove();
  }

  /** Nodes that are still side by side stay on their sheet, so that an edit moves few elements. */
  #deal(owner: MirrorNode): Sheet[] {
    const sheets = new Set<Sheet>();
    let current: Sheet | undefined;
    for (const [index, node] of owner.children.entries()) {
      const old = this.#byNode.get(node);
      const next = owner.children.at(index + 1);
      const isKept = old?.owner === owner && !sheets.has(old) && (!next || this.#byNode.get(next) === old);
      const room = old === current ? 2 * SHEET_LENGTH : SHEET_LENGTH;
      if (isKept || !current || current.nodes.length >= room) {
        current = isKept ? old : new Sheet(owner);
        current.nodes = [];
        sheets.add(current);
      }
      current.nodes.push(node);
      this.#byNode.set(node, current);
    }
    return [...sheets];
  }
}
