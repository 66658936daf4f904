import { limits, tooDeep, tooMany } from "../base/limits.js";

/** An element, as the limits on a tree see it. */
interface TreeNode {
  readonly logicalParentNode: TreeNode | null;
  readonly visualParentNode: TreeNode | null;
  readonly logicalChildren: readonly TreeNode[];
  readonly visualChildren: readonly TreeNode[];
  readonly elementHost: { readonly growth: TreeGrowth } | null;
}

/** How large one view's tree is, and whether it is running away. */
export class TreeGrowth {
  elementCount = 0;
  #refusedInPass = -1;
  #refusals = 0;

  constructor(private readonly layout: { readonly pass: number }) {}

  /**
   * How often something has been refused for its depth in this layout pass. A recursion that branches would reach that depth
   * countless times more, so templates stop repeating until the pass is over.
   */
  get refusals(): number {
    return this.#refusedInPass === this.layout.pass ? this.#refusals : 0;
  }

  /** Notes that the tree has grown too deep, and returns the error that says so. */
  refuse(error: Error): Error {
    this.#refusals = this.refusals + 1;
    this.#refusedInPass = this.layout.pass;
    return error;
  }
}

/** Throws if a new child would make its tree too deep, or its view too large. */
export function checkRoom(parent: TreeNode, child: TreeNode): void {
  const growth = parent.elementHost?.growth;
  if (growth && growth.elementCount >= limits.viewElements && child.elementHost !== parent.elementHost)
    throw tooMany("elements in the view", limits.viewElements);
  let room: number = limits.treeDepth;
  for (let node: TreeNode | null = parent; node && room; node = node.visualParentNode ?? node.logicalParentNode) room--;
  if (fits(child, room)) return;
  const error = tooDeep("Elements", limits.treeDepth);
  throw growth?.refuse(error) ?? error;
}

function fits(node: TreeNode, room: number): boolean {
  if (room < 1) return false;
  for (const child of node.visualChildren) if (!fits(child, room - 1)) return false;
  for (const child of node.logicalChildren) if (!child.visualParentNode && !fits(child, room - 1)) return false;
  return true;
}
