import type { Matrix } from "../../../base/matrix.js";
import { textIn } from "../../../controls/automation/automation-peer.js";
import type { AutomationPeer } from "../../../controls/automation/automation-peer.js";
import type { UIElement } from "../../../element/ui-element.js";
import { shownLinesOf, shownRunOf } from "../../../text/shown-lines.js";
import { TextBlock } from "../../../text/text-block.js";
import { isSaidBy } from "./aria.js";
import type { Attributes } from "./aria.js";
import { copyOf, MirrorNode, px, unmirrored } from "./mirror-node.js";
import { linesOf, MIRROR_FONT, pieceOfRun, piecesOf } from "./text-pieces.js";
import type { TextPiece } from "./text-pieces.js";

/**
 * The pieces are inline, or a search could not match across them. The block has no width and its lines no height, so
 * each piece starts a line at the block's origin, and is moved from there.
 */
const BLOCK_STYLE =
  `position:absolute;box-sizing:content-box;width:0;font:0/0 ${MIRROR_FONT};color:transparent;white-space:normal;` +
  "text-align:left;direction:ltr;text-indent:0;text-transform:none;text-shadow:none;word-spacing:0;font-kerning:none;" +
  "font-variant-ligatures:none;text-rendering:geometricPrecision;forced-color-adjust:none;-webkit-touch-callout:none";

/** The words of a text block, or of a document's paragraph, as real, transparent text. Without a peer they can be found, but are not read out. */
export class TextNode extends MirrorNode {
  #own: HTMLElement[] = [];
  #pieces: readonly TextPiece[] = [];
  /** What the pieces were made from. */
  #inputs: readonly unknown[] = [];

  constructor(
    private readonly block: UIElement,
    peer: AutomationPeer | undefined,
  ) {
    super(block, peer, copyOf("xamlet-node", BLOCK_STYLE));
  }

  override get isContent(): boolean {
    return true;
  }

  override get ownElementCount(): number {
    return this.#own.length;
  }

  override describe(): void {
    super.describe();
    const { block } = this;
    const run = shownRunOf(block);
    if (run) return this.#show(run.text ? [pieceOfRun(run)] : []);
    const own = shownLinesOf(block);
    const inputs =
      block instanceof TextBlock
        ? [block.textLayout, block.renderSize.width, block.textAlignment, block.padding]
        : [own?.lines];
    if (inputs.every((each, index) => each === this.#inputs[index])) return;
    this.#inputs = inputs;
    const lines = block instanceof TextBlock ? linesOf(block) : own;
    this.#show(lines ? piecesOf(lines, own !== undefined) : []);
  }

  protected override attributes(): Attributes {
    // Unless the page names a language, the document's holds.
    const lang = this.block.peekValue(TextBlock.languageProperty) ?? undefined;
    if (this.peer) return { ...super.attributes(), lang };
    const isRead = this.children.length > 0 || isSaidBy(this.outerPeerNode?.peer, textIn(this.block));
    return { lang, "aria-hidden": isRead ? undefined : "true" };
  }

  protected override get toVisualSpace(): Matrix {
    return unmirrored(this.block);
  }

  protected override sizeStyles(): Record<string, string> {
    const { width, height } = this.block.renderSize;
    return { "padding-right": px(width), height: px(height) };
  }

  /** Keeps the elements while the words are the same, so that a search or a screen reader keeps its place. */
  #show(pieces: readonly TextPiece[]): void {
    for (const element of this.#own.splice(Math.max(0, 2 * pieces.length - 1))) element.remove();
    while (this.#own.length < 2 * pieces.length - 1) {
      const last = this.#own.at(-1);
      const element = this.#own.length % 2 ? document.createElement("wbr") : createPiece();
      this.element.insertBefore(element, last ? last.nextSibling : this.element.firstChild);
      this.#own.push(element);
    }
    for (const [index, piece] of pieces.entries()) {
      const [element, before] = [this.#own[index * 2], this.#pieces.at(index)];
      if (piece.text !== before?.text) element.textContent = piece.text;
      const { style } = element;
      if (piece.left !== before?.left) style.left = px(piece.left);
      if (piece.middle !== before?.middle) style.top = px(piece.middle);
      if (piece.size !== before?.size) style.fontSize = px(piece.size);
      if (piece.spacing !== before?.spacing) style.letterSpacing = `${piece.spacing.toFixed(3)}px`;
    }
    this.#pieces = pieces;
  }
}

/** With no role, a piece does not break up its paragraph for a screen reader. */
function createPiece(): HTMLElement {
  return copyOf("xamlet-text", "position:relative;vertical-align:top;white-space:pre", "none");
}
