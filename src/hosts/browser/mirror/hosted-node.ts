import type { Matrix } from "../../../base/matrix.js";
import { Point } from "../../../base/point.js";
import { Rect } from "../../../base/rect.js";
import type { AutomationPeer } from "../../../controls/automation/automation-peer.js";
import { HtmlHost } from "../../../controls/html-host.js";
import { PopupRoot } from "../../../controls/popups/popup-root.js";
import type { Visual } from "../../../element/visual.js";
import { predictFocus } from "../../../input/focus/navigation.js";
import type { InputManager } from "../../../input/input-manager.js";
import { ModifierKeys } from "../../../input/keys.js";
import { HOSTED_HTML } from "../browser-input.js";
import { createBox, MirrorNode, px, unmirrored } from "./mirror-node.js";

const TABBABLE =
  "a[href],button,input,select,textarea,iframe,summary,video[controls],audio[controls],[contenteditable],[tabindex]";

/** An HtmlHost's element, in its place in the mirror, and so in the order of reading and of Tab. */
export class HostedNode extends MirrorNode {
  readonly #holder = createBox();
  /** Tab stops before and after the HTML, which hand the focus back to the page around it. */
  readonly #exits = [createBox(), createBox()] as const;
  readonly #listening = new AbortController();
  #shown: Element | null = null;

  constructor(
    private readonly host: HtmlHost,
    peer: AutomationPeer | undefined,
    private readonly input: InputManager,
  ) {
    super(host, peer);
    const holder = this.#holder;
    holder.setAttribute(HOSTED_HTML, "");
    holder.style.cssText += "inset:0;display:grid;grid-template:minmax(0,1fr)/minmax(0,1fr);overflow:clip;cursor:auto";
    this.element.append(this.#exits[0], holder, this.#exits[1]);
    for (const [index, exit] of this.#exits.entries())
      Object.assign(exit, { role: null }).addEventListener("focusin", (event) => {
        event.stopPropagation();
        input.mostRecentDevice = "keyboard";
        input.host.guard(() => host.moveFocus(index ? "Next" : "Previous"));
      });
    holder.addEventListener("focusin", () => this.#openExits());
    // The only sign that an iframe has taken the focus.
    addEventListener("blur", () => this.#openExits(), { signal: this.#listening.signal });
    holder.addEventListener("pointerdown", () => input.host.guard(() => input.deactivated.emit()));
    new MutationObserver(() => this.#updateFocusable()).observe(holder, { childList: true, subtree: true });
  }

  override get isContent(): boolean {
    return true;
  }

  override get isLeaf(): boolean {
    return true;
  }

  override get ownElementCount(): number {
    return 3;
  }

  /** The HTML may put a part of itself anywhere, as a menu does. */
  override get reach(): Rect {
    return new Rect(0, 0, Infinity, Infinity);
  }

  override describe(): void {
    super.describe();
    const element = this.host.element as Element | null;
    this.#holder.inert = !this.host.isEnabled;
    if (element === this.#shown) return;
    this.#shown = element;
    this.#holder.replaceChildren(...(element ? [element] : []));
    // A grid stretches all but replaced elements.
    if (element instanceof HTMLElement && element.matches("iframe,video,img,canvas,embed,object"))
      for (const side of ["width", "height"] as const) if (!element.hasAttribute(side)) element.style[side] ||= "100%";
  }

  /** Opacity and popups come from elsewhere in the tree. */
  override afterUpdate(): void {
    let [opacity, layer] = [1, this.host as Visual];
    for (let each: Visual | null = this.host; each?.visualParent; each = each.visualParent)
      [opacity, layer] = [opacity * (each.visualAppearance.opacity ?? 1), each];
    const layers = layer.visualParent?.visualChildren ?? [];
    const popups = layers.slice(layers.indexOf(layer) + 1).filter((each) => each instanceof PopupRoot);
    Object.assign(this.#holder.style, { opacity: String(opacity), clipPath: this.#clipAround(popups) });
  }

  override focus(): void {
    if (this.#holder.matches(":focus-within")) return;
    const stops = this.#tabStops();
    const stop = stops.at(this.input.keyboard.modifiers & ModifierKeys.shift ? -1 : 0);
    this.#openExits();
    if (stop) stop.focus({ preventScroll: true });
    else super.focus();
  }

  override dispose(): void {
    this.#listening.abort();
    this.#holder.replaceChildren();
  }

  protected override get toVisualSpace(): Matrix {
    return unmirrored(this.host);
  }

  #tabStops(): HTMLElement[] {
    return [...this.#holder.querySelectorAll<HTMLElement>("*")].filter(
      (each) =>
        each.matches(TABBABLE) && each.tabIndex >= 0 && !each.matches(":disabled") && each.getClientRects().length,
    );
  }

  #updateFocusable(): void {
    const { focusableProperty } = HtmlHost;
    if (this.host.getValueSource(focusableProperty).baseValueSource === "Default")
      this.host.setCurrentValue(focusableProperty, this.#holder.querySelector(TABBABLE) !== null);
  }

  /** With nowhere to go in the view, Tab goes on to the rest of the document. */
  #openExits(): void {
    for (const [index, exit] of this.#exits.entries())
      exit.tabIndex = predictFocus(this.host, index ? "Next" : "Previous") ? 0 : -1;
  }

  /** Popups are drawn on the canvas, beneath the HTML, so each cuts a hole in it. */
  #clipAround(popups: readonly PopupRoot[]): string {
    const box = Rect.fromSize(this.host.renderSize);
    let parts = [box];
    for (const popup of popups.filter((each) => each.visibility === "Visible")) {
      const matrix = popup.transformToVisual(this.host).append(unmirrored(this.host));
      const hole = matrix.transformBounds(Rect.fromSize(popup.renderSize));
      parts = parts.flatMap((part) => without(part, hole));
    }
    if (parts[0] === box) return "";
    const corners = parts.flatMap(({ x, y, right, bottom }) => [
      Point.zero,
      new Point(x, y),
      new Point(right, y),
      new Point(right, bottom),
      new Point(x, bottom),
      new Point(x, y),
    ]);
    return `polygon(${[...corners, Point.zero].map(({ x, y }) => `${px(x)} ${px(y)}`).join()})`;
  }
}

/** What is left of a rectangle around a hole. */
function without(rect: Rect, hole: Rect): Rect[] {
  const cut = rect.intersect(hole);
  if (!cut.hasArea) return [rect];
  return [
    Rect.fromEdges(rect.x, rect.y, rect.right, cut.y),
    Rect.fromEdges(rect.x, cut.bottom, rect.right, rect.bottom),
    Rect.fromEdges(rect.x, cut.y, cut.x, cut.bottom),
    Rect.fromEdges(cut.right, cut.y, rect.right, cut.bottom),
  ].filter((part) => part.hasArea);
}
