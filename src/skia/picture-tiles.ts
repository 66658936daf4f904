import type { Canvas, Image } from "canvaskit-wasm";
import { Matrix } from "../base/matrix.js";
import { Rect } from "../base/rect.js";
import { TILE_SIDE, tilesAround } from "../media/draw-list.js";
import type { DrawList, TiledPicture } from "../media/draw-list.js";
import type { PaintTools } from "./brush-painter.js";
import type { PaintState } from "./paint-state.js";
import { concat, toSkiaRect } from "./convert.js";
import { RasterSurface } from "./raster-surface.js";

/** A picture keeps tiles for this many scales or angles: its own, and that of a VisualBrush. */
const MAX_GRIDS = 2;

interface Tile {
  version: number;
  isEmpty: boolean;
}

/** A picture's tiles at one scale. Scrolling by whole pixels moves the grid, and keeps them. */
interface Grid {
  readonly toPixels: Matrix;
  readonly isAliased: boolean;
  readonly tiles: Map<string, Tile>;
  version: number;
}

/**
 * Paints pictures from tiles, so that a frame costs the same however much has been drawn where it repaints. A tile is
 * always drawn whole, so the pixels never depend on which parts changed before.
 */
export class PictureTiles {
  /** The latest used first. */
  readonly #grids = new WeakMap<TiledPicture, readonly Grid[]>();
  /** What tiles are drawn on. Ink that shows other ink needs more than one. */
  readonly #spareSurfaces: RasterSurface[] = [];

  paint(
    { kit, images, fillPaint }: PaintTools,
    canvas: Canvas,
    picture: TiledPicture,
    state: PaintState,
    paintList: (canvas: Canvas, list: DrawList, state: PaintState) => void,
  ): void {
    const { matrix } = state;
    const [shiftX, shiftY] = [Math.round(matrix.offsetX), Math.round(matrix.offsetY)];
    const grid = this.#gridFor(picture, matrix.translate(-shiftX, -shiftY), state);
    const [fromPixels, fromDevice] = [grid.toPixels.invert(), matrix.invert()];
    if (!fromPixels || !fromDevice) return;
    const [left, top, right, bottom] = canvas.getDeviceClipBounds();
    const shown = matrix
      .transformBounds(picture.bounds)
      .inflate(1)
      .intersect(Rect.fromEdges(left, top, right, bottom));
    const needed = new Map<string, Rect>();
    for (const rect of state.region ?? [shown])
      for (const cell of cellsOf(rect.intersect(shown).offset(-shiftX, -shiftY))) needed.set(keyOf(cell), cell);

    const draw = (cell: Rect, tile: Tile): Image | null => {
      const list = picture.listIn(fromPixels.transformBounds(cell.inflate(1)));
      if ((tile.isEmpty = !list.length)) return null;
      const surface = this.#spareSurfaces.pop() ?? new RasterSurface(kit, TILE_SIDE, TILE_SIDE);
      const toTile = grid.toPixels.translate(-cell.x, -cell.y);
      const saved = surface.canvas.save();
      try {
        surface.canvas.clear(kit.TRANSPARENT);
        concat(kit, surface.canvas, toTile);
        paintList(surface.canvas, list, { ...state, matrix: toTile, snapper: null, region: null });
        return surface.snapshot();
      } finally {
        surface.canvas.restoreToCount(saved);
        this.#spareSurfaces.push(surface);
      }
    };
    const saved = canvas.save();
    try {
      if (!fromDevice.isIdentity) concat(kit, canvas, fromDevice);
      for (const [key, cell] of needed) {
        const tile = grid.tiles.get(key) ?? { version: 0, isEmpty: false };
        grid.tiles.set(key, tile);
        const image = tile.isEmpty ? null : images.get(tile, tile.version, "", () => draw(cell, tile));
        if (!image) continue;
        const place = toSkiaRect(cell.offset(shiftX, shiftY));
        canvas.drawImageRectOptions(
          image,
          [0, 0, TILE_SIDE, TILE_SIDE],
          place,
          kit.FilterMode.Nearest,
          kit.MipmapMode.None,
          fillPaint.ready(false, picture.opacity),
        );
      }
    } finally {
      canvas.restoreToCount(saved);
    }
  }

  dispose(): void {
    for (const surface of this.#spareSurfaces.splice(0)) surface.dispose();
  }

  /** The grid for a matrix, with the tiles that the picture's changes have touched marked as stale. */
  #gridFor(picture: TiledPicture, exact: Matrix, { isAliased }: PaintState): Grid {
    const fine = (offset: number): number => Math.round(offset * 256) / 256;
    const toPixels = new Matrix(exact.m11, exact.m12, exact.m21, exact.m22, fine(exact.offsetX), fine(exact.offsetY));
    const grids = this.#grids.get(picture) ?? [];
    const known = grids.find((each) => each.isAliased === isAliased && each.toPixels.equals(toPixels));
    const grid = known ?? { toPixels, isAliased, tiles: new Map<string, Tile>(), version: picture.version };
    if (grid !== grids[0])
      this.#grids.set(picture, [grid, ...grids.filter((each) => each !== grid)].slice(0, MAX_GRIDS));
    const changes = picture.changesSince(grid.version)?.map((rect) => tilesAround(rect, toPixels));
    const isFew = changes?.every(({ width, height }) => (width * height) / TILE_SIDE ** 2 <= grid.tiles.size);
    const markStale = (tile: Tile | undefined): void => {
      if (!tile) return;
      tile.version = picture.version;
      tile.isEmpty = false;
    };
    if (!changes || !isFew) grid.tiles.forEach(markStale);
    else for (const area of changes) for (const cell of cellsOf(area)) markStale(grid.tiles.get(keyOf(cell)));
    grid.version = picture.version;
    return grid;
  }
}

function cellsOf(area: Rect): Rect[] {
  const cells: Rect[] = [];
  if (!area.hasArea) return cells;
  for (let y = Math.floor(area.y / TILE_SIDE) * TILE_SIDE; y < area.bottom; y += TILE_SIDE)
    for (let x = Math.floor(area.x / TILE_SIDE) * TILE_SIDE; x < area.right; x += TILE_SIDE)
      cells.push(new Rect(x, y, TILE_SIDE, TILE_SIDE));
  return cells;
}

function keyOf({ x, y }: Rect): string {
  return `${x} ${y}`;
}
