import { readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { NODE_ENGINE_FILES } from "../../hosts/headless/engine-files.js";
import { decodeOwnPng, encodePng, isPlainlyOf, readPngChunks } from "../../hosts/headless/png.js";
import type { PngChunk } from "../../hosts/headless/png.js";
import { isInside } from "../../hosts/headless/project-files.js";
import type { View } from "../../hosts/headless/view.js";
import { startEngine } from "../../hosts/engine.js";
import type { Pixels } from "../../hosts/inspection.js";
import { decodeText } from "../../xml/decode.js";
import { reasonOf } from "../files.js";
import { encodeBaseline, readOutline } from "./baseline.js";
import { findChanges } from "./find-changes.js";
import type { Change, Outcome, Picture } from "./outcome.js";
import { outlineOf, pageOf } from "./outline.js";
import { PixelDifference, samePixels } from "./pixel-difference.js";
import type { Tolerance } from "./pixel-difference.js";

/** How to compare. */
export interface CompareOptions extends Tolerance {
  /** The new picture will be accepted, so a difference needs no explanation. */
  readonly update?: boolean;
}

/**
 * Compares a view with its baseline, and writes nothing. It is done with the view before it first waits. A match
 * costs neither a PNG nor an outline.
 */
export async function compareView(view: View, baseline: string, options: CompareOptions): Promise<Outcome> {
  const stored = readBaseline(baseline, view.paintFrame());
  if (stored.isSame) return { status: "passed" };

  const pixels = view.pixels();
  const [outline, folder] = [outlineOf(view), dirname(pageOf(view))];
  const { scale } = outline;
  const after = (): Picture => pictureOf(pixels, encodeBaseline(pixels, outline));
  const old = stored.pixels ?? (stored.file && (await decodeWithSkia(stored.file)));
  if (!old || !stored.file) {
    if (stored.isAbsent) return { status: "missing", scale, after: after() };
    const message = `The baseline ${baseline} cannot be read: ${stored.fault ?? "it is damaged"}.`;
    return { status: "differs", message, scale, after: after() };
  }
  const difference = new PixelDifference(old, pixels, options.colorTolerance);
  const isSameSize = old.width === pixels.width && old.height === pixels.height;
  if (isSameSize && difference.count <= (options.tolerance ?? 0)) return { status: "passed" };
  if (options.update) return { status: "differs", scale, after: after() };

  const [former, marked] = [readOutline(stored.chunks ?? []), difference.picture()];
  return {
    status: "differs",
    message: isSameSize
      ? describeCount(difference)
      : `The picture was ${old.width}×${old.height}, and is ${pixels.width}×${pixels.height}.`,
    changes: former && withSourceText(findChanges(former, outline, difference), folder),
    scale,
    before: pictureOf(old, stored.file),
    after: after(),
    difference: pictureOf(marked, encodePng(marked)),
  };
}

/** A path for people: relative, if it is inside the current folder. */
export function shownPath(path: string): string {
  return isInside(process.cwd(), path) ? relative(process.cwd(), path) : path;
}

interface Stored {
  readonly file?: Buffer;
  readonly chunks?: readonly PngChunk[];
  readonly pixels?: Pixels;
  readonly isSame?: boolean;
  readonly isAbsent?: boolean;
  readonly fault?: string;
}

function readBaseline(path: string, shown: Pixels): Stored {
  try {
    const file = readFileSync(path);
    if (file.toString("latin1", 0, 40).includes("git-lfs")) return { fault: 'it is a pointer. Run "git lfs pull"' };
    const chunks = readPngChunks(file);
    if (isPlainlyOf(chunks, shown)) return { isSame: true };
    const pixels = decodeOwnPng(chunks);
    return { file, chunks, pixels, isSame: pixels && samePixels(pixels, shown) };
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code === "ENOENT") return { isAbsent: true };
    return { fault: code && !syscall ? "it is damaged" : reasonOf(error) };
  }
}

/** For a baseline that an optimiser has packed anew. */
async function decodeWithSkia(file: Uint8Array): Promise<Pixels | undefined> {
  const kit = await startEngine(NODE_ENGINE_FILES);
  const image = kit.MakeImageFromEncoded(file);
  if (!image) return undefined;
  try {
    const size = { width: image.width(), height: image.height() };
    const format = { colorType: kit.ColorType.RGBA_8888, alphaType: kit.AlphaType.Unpremul };
    const data = image.readPixels(0, 0, { ...size, ...format, colorSpace: kit.ColorSpace.SRGB });
    return data instanceof Uint8Array ? { ...size, data } : undefined;
  } finally {
    image.delete();
  }
}

function pictureOf({ width, height }: Pixels, png: Uint8Array): Picture {
  return { width, height, png };
}

function describeCount({ count, width, height }: PixelDifference): string {
  const percent = (100 * count) / (width * height);
  const share = percent < 0.01 ? "under 0.01" : Number(percent.toFixed(2));
  return `${count.toLocaleString("en-US")} ${count === 1 ? "pixel differs" : "pixels differ"} (${share}%).`;
}

/** Gives each source its path from the current folder and, if it is of today, its text. */
function withSourceText(changes: readonly Change[], folder: string): Change[] {
  const files = new Map<string, string[]>();
  const linesOf = (file: string): string[] => {
    try {
      if (!files.has(file)) files.set(file, decodeText(readFileSync(file), file).split(/\r\n?|\n/));
    } catch {
      // Markup that was opened as text is in no file.
      files.set(file, []);
    }
    return files.get(file)!;
  };
  return changes.map(({ source, ...change }) => {
    if (!source) return change;
    const file = resolve(folder, source.file);
    const text = source.isFormer ? undefined : linesOf(file)[source.line - 1]?.trim().slice(0, 200);
    return { ...change, source: { ...source, file: shownPath(file), text } };
  });
}
