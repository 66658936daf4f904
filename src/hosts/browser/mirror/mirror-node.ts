import { Matrix } from "../../../base/matrix.js";
import { Rect } from "../../../base/rect.js";
import { Size } from "../../../base/size.js";
import type { AutomationPeer } from "../../../controls/automation/automation-peer.js";
import { UIElement } from "../../../element/ui-element.js";
import type { Visual } from "../../../element/visual.js";
import { Panel } from "../../../panels/panel.js";
import { describePeer } from "./aria.js";
import type { Attributes } from "./aria.js";
import { wrapperRoleOf } from "./wrappers.js";

/** An element with a name of our own, which the style sheets of the page around the view do not select. Screen readers pass over it. */
export function createBox(): HTMLElement {
  return copyOf("xamlet-node", "position:absolute", "none");
}

const originals = new Map<string, HTMLElement>();

/** A new element. Copying one spares the browser the parsing of its style. */
export function copyOf(name: string, style: string, role: string | null = null): HTMLElement {
  let original = originals.get(style);
  if (!original) {
    originals.set(style, (original = Object.assign(document.createElement(name), { role })));
    original.style.cssText = style;
  }
  return original.cloneNode() as HTMLElement;
}

/** A length for CSS. */
export function px(length: number): string {
  return `${Math.round(length * 100) / 100}px`;
}

/**
 * One visual's element in the mirror: a peer's, or a panel's that has peers in it. The visuals between it and its
 * parent's, such as borders and presenters, have none: their transforms and clips are folded into this one.
 */
export class MirrorNode {
  parent: MirrorNode | undefined;
  children: readonly MirrorNode[] = [];
  /** The visuals that are folded in, innermost first. */
  carriers: readonly Visual[] = [];
  /** The peers that the nearest peer at or above this node lists, if it does not take all that it contains. */
  listed: ReadonlyMap<Visual, AutomationPeer> | undefined;
  zIndex = 0;
  #isPlaced = false;
  #toParent = Matrix.identity;
  #size = Size.zero;
  #attributes: Attributes = {};
  readonly #styles: Record<string, string> = {};

  constructor(
    readonly visual: Visual,
    readonly peer?: AutomationPeer,
    readonly element: HTMLElement = createBox(),
  ) {
    if (element.localName !== "xamlet-node") element.style.position = "absolute";
    if (peer) element.role = null;
  }

  /** Whether the node is worth keeping with no children. */
  get isContent(): boolean {
    return this.peer !== undefined;
  }

  /** The peer that decides which others are mirrored below this node. */
  get lister(): AutomationPeer | undefined {
    return this.peer;
  }

  /** Whether the node leaves out all that its visual contains. */
  get isLeaf(): boolean {
    return false;
  }

  /** Whether the visual now needs another kind of element. */
  get isObsolete(): boolean {
    return false;
  }

  /** The element's own DOM children, which come before those of other nodes. */
  get ownElementCount(): number {
    return 0;
  }

  get role(): string | undefined {
    return this.#attributes.role;
  }

  /** Whether what is said of the node depends on its siblings. */
  get isCounted(): boolean {
    return Boolean(this.#attributes["aria-posinset"] ?? this.#attributes["aria-rowindex"]);
  }

  /** The nearest node around this one that has a peer. */
  get outerPeerNode(): MirrorNode | undefined {
    return this.parent?.peer ? this.parent : this.parent?.outerPeerNode;
  }

  /** The node whose element has this one's role: itself, or the field of an editable combo box. */
  get speaker(): MirrorNode | undefined {
    return this.role ? this : this.children.map((child) => child.speaker).find(Boolean);
  }

  /** Around the element and all in it, in the space of its parent's children. */
  get reach(): Rect {
    const inside = this.clipsItself ? [] : this.children.map((child) => child.reach);
    const all = Rect.around([Rect.fromSize(this.#size), ...inside]);
    return Number.isFinite(all.width) ? this.#toParent.transformBounds(all) : all;
  }

  /** Lays the element over its visual, and returns whether that has moved it or changed its size. */
  place(): boolean {
    const { visual, carriers, parent } = this;
    let [matrix, clip] = [this.toVisualSpace, undefined as Rect | undefined];
    for (const each of [visual, ...carriers]) {
      for (const { bounds } of each === visual && this.clipsItself ? [] : (each.visualAppearance.clips ?? [])) {
        const own = matrix.invert()?.transformBounds(bounds) ?? Rect.zero;
        clip = clip?.intersect(own) ?? own;
      }
      matrix = matrix.append(each.visualMatrix);
    }
    const toParent = parent ? matrix.append(parent.fromVisualSpace) : matrix;
    const size = visual instanceof UIElement ? visual.renderSize : Size.zero;
    const zIndex = Panel.getZIndex(carriers.at(-1) ?? visual);
    const isSame =
      this.#isPlaced && toParent.equals(this.#toParent) && size.equals(this.#size) && zIndex === this.zIndex;
    if (isSame && !clip && !this.#styles["clip-path"]) return false;
    [this.#toParent, this.#size, this.zIndex, this.#isPlaced] = [toParent, size, zIndex, true];
    const { m11, m12, m21, m22, offsetX, offsetY } = toParent;
    const isTurned = m11 !== 1 || m12 !== 0 || m21 !== 0 || m22 !== 1;
    const { x, y, right, bottom } = clip?.hasArea ? clip : Rect.zero;
    this.setStyles({
      left: px(offsetX),
      top: px(offsetY),
      transform: isTurned ? `matrix(${m11},${m12},${m21},${m22},0,0)` : "",
      "transform-origin": isTurned ? "0 0" : "",
      "clip-path": clip ? `inset(${px(y)} calc(100% - ${px(right)}) calc(100% - ${px(bottom)}) ${px(x)})` : "",
      "z-index": String(zIndex),
    });
    this.setStyles(this.sizeStyles());
    return !isSame;
  }

  /** Brings the role, the name, the states and any text up to date. */
  describe(): void {
    const { visual, peer } = this;
    this.#setAttributes(this.attributes());
    const isSeeThrough = peer?.controlType === "Group" && !visual.peekValue(Panel.backgroundProperty);
    const isHit = this.isContent && !isSeeThrough && (!(visual instanceof UIElement) || visual.isHitTestVisible);
    this.setStyles({ "pointer-events": isHit ? "auto" : "none", outline: this.#attributes.tabindex ? "none" : "" });
  }

  /** Runs after each update of the mirror, for a node that has it: for what no change to its own visual tells of. */
  afterUpdate?(): void;

  /** Takes the browser's focus. */
  focus(): void {
    const { element } = this;
    // What has no role is focusable only once it has had the keyboard: lists and grids may not hold such elements.
    if (!element.hasAttribute("tabindex")) element.tabIndex = -1;
    element.style.outline = "none";
    element.focus({ preventScroll: true });
  }

  /** Runs when the element has left the mirror for good. */
  dispose(): void {}

  protected attributes(): Attributes {
    if (!this.peer) return wrapperRoleOf(this);
    // The field of an editable combo box speaks for it.
    return this.peer.controlType === "ComboBox" && this.#holdsField ? {} : describePeer(this.peer, this);
  }

  /** From the element's space to the visual's. */
  protected get toVisualSpace(): Matrix {
    return Matrix.identity;
  }

  /** From the visual's space to that in which the element's children are placed. */
  protected get fromVisualSpace(): Matrix {
    return this.toVisualSpace.invert() ?? Matrix.identity;
  }

  protected get clipsItself(): boolean {
    return false;
  }

  protected sizeStyles(): Record<string, string> {
    const { width = 0, height = 0 } = this.visual instanceof UIElement ? this.visual.renderSize : {};
    return { width: px(width), height: px(height) };
  }

  /** Writes only what differs from the last time. */
  protected setStyles(styles: Readonly<Record<string, string>>): void {
    for (const name in styles)
      if (styles[name] !== (this.#styles[name] ?? ""))
        this.element.style.setProperty(name, (this.#styles[name] = styles[name]));
  }

  get #holdsField(): boolean {
    return this.children.some((child) => (child.peer ? child.peer.controlType === "Edit" : child.#holdsField));
  }

  #setAttributes(attributes: Attributes): void {
    const before = this.#attributes;
    this.#attributes = attributes;
    for (const name in before) if (before[name] && !attributes[name]) this.element.removeAttribute(name);
    for (const name in attributes) {
      const value = attributes[name];
      if (value && value !== before[name]) this.element.setAttribute(name, value);
    }
  }
}

/** Undoes the mirror image in which a right-to-left element lives, which text and HTML must not be. */
export function unmirrored({ flowDirection, renderSize }: UIElement): Matrix {
  return flowDirection === "RightToLeft" ? new Matrix(-1, 0, 0, 1, renderSize.width, 0) : Matrix.identity;
}
