import type { CanvasKit, Paint } from "canvaskit-wasm";
import { Color } from "../base/color.js";

const BLACK = new Color(255, 0, 0, 0);

/** A paint that many drawings use in turn. It passes on to Skia only what differs from the last of them. */
export class SharedPaint {
  /** Its colour and its anti-aliasing are for `ready` alone to set. */
  readonly native: Paint;
  #isSmooth: boolean | undefined;
  #color: Color | undefined;
  #alpha = NaN;

  constructor(kit: CanvasKit) {
    this.native = new kit.Paint();
  }

  /** `alpha` takes the place of the colour's own. */
  ready(isSmooth: boolean, alpha: number, color = BLACK): Paint {
    const { native } = this;
    if (isSmooth !== this.#isSmooth) native.setAntiAlias((this.#isSmooth = isSmooth));
    if (color !== this.#color) native.setColorComponents(color.r / 255, color.g / 255, color.b / 255, alpha);
    else if (alpha !== this.#alpha) native.setAlphaf(alpha);
    this.#color = color;
    this.#alpha = alpha;
    return native;
  }
}
