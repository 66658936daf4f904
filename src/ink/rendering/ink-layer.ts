import { Matrix } from "../../base/matrix.js";
import { Rect } from "../../base/rect.js";
import { Visual } from "../../element/visual.js";
import { EMPTY_DRAW_LIST, tilesAround } from "../../media/draw-list.js";
import type { DrawList, DrawOp, TiledPicture } from "../../media/draw-list.js";
import { pathOf } from "../outline/outline.js";
import type { Piece } from "../outline/outline.js";
import type { DrawingAttributes } from "../strokes/drawing-attributes.js";
import { brushOf } from "../strokes/stroke.js";

/** Ink that can say what it draws in any rectangle. */
export interface InkSource {
  listIn(area: Rect): DrawList;
}

/** A renderer that has missed more changes than this draws everything again. */
const KEPT_CHANGES = 512;
/** Damage is grown by this many pixels for anti-aliasing, which must not take it into the next tiles. */
const TILE_INSET = 2;

/** A visual that shows ink. It is painted in tiles, of which a change costs only those that it touches. */
export class InkLayer extends Visual {
  /** @internal */
  static readonly isFrameworkPart = true;

  /** Bottom first. After editing this, or what is in it, call `touch`. */
  readonly sources = new Set<InkSource>();
  readonly #picture: TiledPicture & { bounds: Rect; version: number };
  #changes: Rect[] = [];

  constructor(opacity = 1) {
    super();
    this.#picture = {
      opacity,
      bounds: Rect.empty,
      version: 0,
      listIn: (area) => EMPTY_DRAW_LIST.concat(...Array.from(this.sources, (source) => source.listIn(area))),
      changesSince: (version) => {
        const start = this.#changes.length - (this.#picture.version - version);
        return start < 0 ? undefined : this.#changes.slice(start);
      },
    };
  }

  /** Has a rectangle drawn again. */
  touch(area: Rect): void {
    if (area.isEmpty) return;
    if (this.#changes.push(area) > 2 * KEPT_CHANGES) this.#changes = this.#changes.slice(-KEPT_CHANGES);
    this.#picture.version++;
    this.#picture.bounds = this.#picture.bounds.union(area);
    // Skia may smooth all of a path differently when a part of it changes, so a tile is repainted whole.
    const toDevice = this.transformToVisual().append(Matrix.scaling(this.elementHost?.scale ?? 1));
    const tiles = tilesAround(area, toDevice).offset(Math.round(toDevice.offsetX), Math.round(toDevice.offsetY));
    this.invalidateArea(toDevice.invert()?.transformBounds(tiles.inflate(-TILE_INSET)) ?? area);
  }

  override hitTestCore(): boolean {
    return false;
  }

  protected override recordContent(): DrawList {
    return [{ kind: "tiled", picture: this.#picture }];
  }
}

/** Fills those pieces of a stroke that reach into a rectangle, as one path, so that they do not darken each other. */
export function fillPieces(pieces: readonly Piece[], attributes: DrawingAttributes, area: Rect): DrawOp[] {
  const near = pieces.filter(({ bounds }) => bounds.intersectsWith(area));
  return near.length ? [{ kind: "path", brush: brushOf(attributes), path: pathOf(near), bounds: area }] : [];
}
