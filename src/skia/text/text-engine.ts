import type { CanvasKit } from "canvaskit-wasm";
import { setTextShaper } from "../../media/text/text-shaper.js";
import { SkiaFace } from "./skia-face.js";
import { adoptKit } from "./glyph-painter.js";

export { areFontsLoading, fontsSettled } from "../../media/text/font-loading.js";

/**
 * Makes Skia the shaper of all text. Call it once in a process. When `loadBundledFont` gives a promise, text lays out
 * with the fonts at hand, and again when the file arrives.
 */
export function installTextEngine(
  kit: CanvasKit,
  loadBundledFont: (fileName: string) => Uint8Array | Promise<Uint8Array> | undefined,
): void {
  // A face can never be freed, since draw lists hold it as plain data. So each page that brings it shares one copy.
  const faces = new Map<string, SkiaFace | undefined>();
  adoptKit(kit);
  setTextShaper({
    readBundledFile: loadBundledFont,
    openFace(bytes, key = fingerprint(bytes)) {
      if (!faces.has(key)) faces.set(key, SkiaFace.open(kit, bytes));
      return faces.get(key);
    },
  });
}

function fingerprint(bytes: Uint8Array): string {
  let first = 0x811c9dc5;
  let second = 0;
  for (let index = 0; index < bytes.length; index++) {
    first = Math.imul(first ^ bytes[index], 0x01000193);
    second = Math.imul(second + bytes[index], 0x5bd1e995) ^ (second >>> 15);
  }
  return `${bytes.length} ${first} ${second}`;
}
