import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { loadCanvasKit } from "../../skia/canvas-kit.js";
import type { CanvasKit } from "../../skia/canvas-kit.js";
import type { EngineFiles } from "../engine.js";

/** The folder of the `xamlet` package, whether this runs from its source or from its build. */
export function packageFolder(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "package.json")) && dirname(folder) !== folder) folder = dirname(folder);
  return folder;
}

let early: Promise<CanvasKit> | undefined;

/** Starts on Skia's wasm, which is read and compiled on other threads while the rest of the framework loads. */
export async function preloadCanvasKit(): Promise<void> {
  early ??= loadCanvasKit();
  // Whoever takes it hears of a failure.
  early.catch(() => {});
  // The work reaches those threads only through a turn of the event loop.
  await nextTurn();
}

/** The engines' files, from the installed package. */
export const NODE_ENGINE_FILES: EngineFiles = {
  loadCanvasKit() {
    const loading = early ?? loadCanvasKit();
    early = undefined;
    return loading;
  },
  loadFont: (fileName) => readFileSync(join(packageFolder(), "dist", "fonts", fileName)),
};
