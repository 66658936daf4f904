import type { Visual } from "../../../element/visual.js";
import { Panel } from "../../../panels/panel.js";
import type { MirrorNode } from "./mirror-node.js";

/** ZIndex changes what lies on top, and not what is read first. */
export function readingOrder(visual: Visual): readonly Visual[] {
  const { visualChildren } = visual;
  return visual instanceof Panel && visual.children.count === visualChildren.length
    ? visual.children.items
    : visualChildren;
}

/** Whether two lists hold the same things in the same order. */
export function sameItems<T>(a: readonly T[], b: readonly T[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

/** Moves only what is out of place, and where the browser can, without reloading an iframe or losing the focus. */
export function sortElements(
  parent: Element,
  elements: readonly Element[],
  start: number,
  release: (element: Element) => void,
): void {
  let next = parent.children.item(start);
  const wanted = new Set(next ? elements : undefined);
  for (const element of elements) {
    while (next && !wanted.has(next)) next = next.nextElementSibling;
    if (element === next) next = next.nextElementSibling;
    else if ("moveBefore" in parent && element.isConnected && parent.isConnected) parent.moveBefore(element, next);
    else {
      if (element.isConnected) release(element);
      parent.insertBefore(element, next);
    }
  }
}

/** A peer may list its children in another order than that of their visuals, as for columns that have been moved. */
export function sortAsListed(nodes: MirrorNode[], listed: ReadonlyMap<Visual, unknown>): void {
  if (nodes.length < 2 || !nodes.every(({ visual }) => listed.has(visual))) return;
  const ranks = new Map([...listed.keys()].map((visual, index) => [visual, index]));
  nodes.sort((a, b) => (ranks.get(a.visual) ?? 0) - (ranks.get(b.visual) ?? 0));
}
