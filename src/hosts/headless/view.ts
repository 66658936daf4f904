import { pathToFileURL } from "node:url";
import type { CanvasKit } from "../../skia/canvas-kit.js";
import type { Color } from "../../base/color.js";
import type { Diagnostic, DiagnosticLog } from "../../base/diagnostics.js";
import { Size } from "../../base/size.js";
import type { ResourceDictionary } from "../../element/resources/resource-dictionary.js";
import type { InputManager } from "../../input/input-manager.js";
import type { PointerReport } from "../../input/reports.js";
import { pressKey, typeText } from "../../input/scripted-input.js";
import { RasterSurface } from "../../skia/raster-surface.js";
import { fontsSettled } from "../../media/text/font-loading.js";
import type { Stage } from "../../vector/pages.js";
import type { FrameLoop } from "../frame-loop.js";
import { describePage, findNamed, readPath } from "../inspection.js";
import type { Pixels, TreeNode } from "../inspection.js";
import type { ShownPage } from "../page.js";
import type { ReloadOptions } from "../reload-options.js";
import type { ThemeOptions } from "../view-root.js";
import type { FileAssets } from "./file-assets.js";
import { encodePng } from "./png.js";
import { SpareBuffer } from "./spare-buffer.js";

const spareFrame = new SpareBuffer();

/** @internal What `open` hands to its view. */
export interface ViewParts {
  readonly kit: CanvasKit;
  readonly loop: FrameLoop;
  readonly log: DiagnosticLog;
  readonly page: ShownPage;
  readonly assets: FileAssets;
  readonly background: Color;
}

/** The paper for a FlowDocument, in units. The document's own PageWidth and PageHeight win. */
export interface PdfOptions {
  readonly pageWidth?: number;
  readonly pageHeight?: number;
}

/** An open page. Each call first brings layout up to date. Close it when done. */
export class View<Root = unknown> {
  #parts: ViewParts | undefined;
  readonly #log: DiagnosticLog;
  readonly #page: ShownPage;
  /** What the renderer draws on, and the finished picture, into which each frame's damage is copied. */
  #frame: { readonly surface: RasterSurface; readonly data: Uint8Array } | undefined;

  /** @internal Use `open`. */
  constructor(parts: ViewParts) {
    this.#parts = parts;
    this.#log = parts.log;
    this.#page = parts.page;
  }

  /** The page's root object; for an Application, its main window or its present page. */
  get root(): Root {
    return this.#page.root as Root;
  }

  /**
   * Applies the edits of the page's files to a view that was opened with `hot`, and keeps its state. Wrong markup rejects
   * with a XamlError, and leaves the page as it was.
   */
  async reload({ markup, files }: ReloadOptions = {}): Promise<void> {
    const { page } = this.#open();
    await page.reload({ markup, files: files?.map((file) => pathToFileURL(file).href) });
    await this.settled();
  }

  /** Resolves once the files that the page has asked for since it was opened have arrived, and handlers have awaited them. */
  async settled(): Promise<void> {
    await Promise.all([this.#open().assets.settled(), fontsSettled()]);
    await new Promise((done) => setImmediate(done));
    this.#parts?.loop.update();
  }

  /** The warnings, and the errors of running code, so far. */
  get diagnostics(): readonly Diagnostic[] {
    this.#parts?.loop.update();
    return this.#log.entries;
  }

  /** The outermost resources: the Application's and those given to `open`. Dynamic references follow changes here. */
  get resources(): ResourceDictionary {
    return this.#open().loop.host.resources;
  }

  /** Moves time on, in milliseconds. Time stands still otherwise, and 0 is the moment after Loaded. */
  advance(milliseconds: number): void {
    if (!(milliseconds >= 0 && milliseconds < Infinity))
      throw new RangeError("Time moves only forwards, by a finite amount.");
    const { loop } = this.#open();
    loop.update();
    loop.advanceTo(loop.host.time + milliseconds);
    loop.update();
  }

  /** The view's input manager, with its hooks, its keyboard, its mouse and its clipboard. */
  get input(): InputManager {
    return this.#open().loop.input;
  }

  /** Tells the view what a mouse, a pen or a finger did. Returns whether the page handled it. */
  pointer(report: PointerReport): boolean {
    return this.#act((input) => input.pointer(report));
  }

  /**
   * Presses and releases a key, such as `Tab` or `Ctrl+Z`, or does only one of the two. Returns whether the page
   * handled it.
   */
  key(gesture: string, only?: "down" | "up"): boolean {
    return this.#act((input) => pressKey(input, gesture, only));
  }

  /** Types text, a key at a time. A line end is Enter, and a tab is Tab. */
  type(text: string): void {
    this.#act((input) => typeText(input, text));
  }

  /** Changes the colours of the whole view. What is left out stays as it is. */
  setTheme(options: ThemeOptions): void {
    this.#open().loop.root.setTheme(options);
  }

  /** Gives the view another size, in units, and optionally another number of pixels per unit. */
  resize(width: number, height: number, scale?: number): void {
    const { loop } = this.#open();
    loop.resize(new Size(width, height), scale ?? loop.host.scale);
  }

  /** The elements of the visual tree. A root that is no element has no size and no children. */
  tree(): TreeNode {
    const { loop } = this.#open();
    loop.update();
    return describePage(this.root, loop.root.content);
  }

  /** The object with a name; throws when there is none. */
  find<T extends object = object>(name: string): T {
    this.#open().loop.update();
    return findNamed(this.root, name) as T;
  }

  /** A property path on a named object, as XAML text. */
  read(name: string, path: string): string {
    return readPath(this.find(name), path);
  }

  /** The picture as it is now. The caller owns the copy. */
  pixels(): Pixels {
    const { width, height, data } = this.#paint();
    return { width, height, data: data.slice() };
  }

  /** @internal Paints what has changed, as a frame in a browser does. The pixels are the view's own, until it closes. */
  paintFrame(): Pixels {
    return this.#paint();
  }

  /** The picture as a PNG file. */
  png(): Uint8Array {
    return encodePng(this.#paint());
  }

  /** The picture as a PDF file, with vector shapes and real text. A root that is a document gives all of its pages. */
  async pdf({ pageWidth, pageHeight }: PdfOptions = {}): Promise<Uint8Array> {
    if ([pageWidth, pageHeight].some((side) => side !== undefined && !(side > 0 && side < Infinity)))
      throw new RangeError("A page's width and height must be finite, and above 0.");
    const [{ printedPages }, { writePdf }] = await Promise.all([
      import("../../vector/pages.js"),
      import("../../vector/pdf/pdf-file.js"),
    ]);
    return writePdf(await printedPages(this.#stage(), pageWidth, pageHeight));
  }

  /** The picture as the text of an SVG file that needs no other, with vector shapes and real text. */
  async svg(): Promise<string> {
    const [{ shownPage }, { writeSvg }] = await Promise.all([
      import("../../vector/pages.js"),
      import("../../vector/svg/svg-file.js"),
    ]);
    return writeSvg(shownPage(this.#stage()), (pixels) => encodePng(pixels, 9));
  }

  /** Unloads the page and frees its memory. Closing twice does no harm. */
  close(): void {
    const parts = this.#parts;
    this.#parts = undefined;
    this.#frame?.surface.dispose();
    if (this.#frame) spareFrame.give(this.#frame.data);
    this.#frame = undefined;
    parts?.loop.dispose();
  }

  #act<T>(action: (input: InputManager) => T): T {
    const result = action(this.input);
    this.#parts?.loop.update();
    return result;
  }

  #stage(): Stage {
    const { kit, loop, background, assets } = this.#open();
    const settle = async (): Promise<void> => {
      loop.update();
      await Promise.all([assets.settled(), fontsSettled()]);
      this.#open();
    };
    const update = (): void => {
      loop.takeDamage();
      // The damage was taken from the next frame of pixels.
      loop.damageAll();
    };
    return { kit, background, scale: loop.host.scale, root: loop.root, page: this.root, update, settle };
  }

  #paint(): Pixels {
    const { kit, loop, background } = this.#open();
    const { width, height } = loop.pixelBounds;
    if (this.#frame?.surface.width !== width || this.#frame.surface.height !== height) {
      this.#frame?.surface.dispose();
      this.#frame = undefined;
      this.#frame = { data: spareFrame.take(width * height * 4), surface: new RasterSurface(kit, width, height) };
    }
    const { surface, data } = this.#frame;
    const region = loop.takeDamage();
    loop.paint(surface.canvas, region);
    for (const rect of region) surface.copyTo(data, rect, background.a === 255);
    return { width, height, data };
  }

  #open(): ViewParts {
    if (!this.#parts) throw new Error("This view is closed.");
    return this.#parts;
  }
}
