import { loadLayoutEngine } from "../../panels/yoga.js";
import type { EngineFiles } from "../engine.js";
import { browserEngineFiles } from "./engine-files.js";
import { hasRealGpu } from "./webgl-presenter.js";

let preloaded: EngineFiles | undefined;

/** Starts on the engines' wasm, which the browser then compiles while it loads the rest of a built app. */
export function preloadEngines(): void {
  const files = browserEngineFiles(undefined);
  const kit = files.loadCanvasKit();
  preloaded = { loadCanvasKit: () => kit, loadFont: files.loadFont };
  // Whoever waits for them hears of a failure.
  for (const loading of [kit, loadLayoutEngine()]) loading.catch(() => {});
  // The first answer takes a while.
  setTimeout(hasRealGpu);
}

/** The files for the start of the engines: those that are on their way, if any are. */
export function engineFilesFor(assetsUrl: string | URL | undefined): EngineFiles {
  const files = preloaded ?? browserEngineFiles(assetsUrl);
  preloaded = undefined;
  return files;
}
