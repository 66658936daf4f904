import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { setTimeout as rest } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import type { Browser, BrowserContext, BrowserContextOptions, Page } from "playwright-core";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { serveFolders } from "./server.js";
import type { TestServer } from "./server.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export const FLAGS = [
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--enable-unsafe-swiftshader",
  // An emulated GPU composites slowly, and each window would start pages for the browser's own toolbar: together, half
  // the cost of a test. This list replaces Playwright's, so it repeats what matters of that.
  "--disable-gpu-compositing",
  `--disable-features=${[
    "PreloadTopChromeWebUI,WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,WebUIReloadButton",
    "SpareRendererForSitePerProcess,AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades",
    "LensOverlay,MediaRouter,PaintHolding,OptimizationHints,NetworkTimeServiceQuerying,AimEnabled,PreconnectToSearch",
  ].join()}`,
];
export const executablePath =
  process.env.CHROME_PATH ||
  // The headless shell opens a tab for a fifth less.
  ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)))
    .find((path) => existsSync(path));

const BLANK_PAGE = `<!doctype html>
  <script type="importmap">{ "imports": { "xamlet": "/browser/xamlet.js", "xamlet/browser": "/browser/browser.js" } }</script>
  <body style="margin: 0"><div id="host" style="width: 200px; height: 100px"></div>`;

const TEST_SECONDS = 120;
const PRESENTATION = "http://schemas.microsoft.com/winfx/2006/xaml/presentation";

let browser: Browser;
let server: TestServer;
/** For the tests that need no settings. Its first tab stays open, so that theirs join a process which has compiled Skia. */
let shared: BrowserContext;

/** The suite whose tests share one Chromium. */
export const chromiumSuite = suite("Chromium");
chromiumSuite.before(async () => {
  if (!executablePath) return;
  browser = await chromium.launch({ executablePath, args: [...FLAGS, "--process-per-site"] });
  server = await serveFolders({
    "browser/": join(ROOT, "dist/browser"),
    "fonts/": join(ROOT, "dist/fonts"),
    "samples/": join(ROOT, "samples"),
  });
  shared = await browser.newContext({ baseURL: server.origin });
  const first = await shared.newPage();
  await openBlank(first);
  await first.evaluate(`mount(host, { markup: '<Grid xmlns="${PRESENTATION}" />' }).then((view) => view.close())`);
});
chromiumSuite.after(async () => {
  server?.stop();
  await browser?.close();
});

interface TabOptions extends BrowserContextOptions {
  /** More files to serve, by path. */
  files?: Record<string, string | Uint8Array>;
  /** For a test that changes its whole context, as `tab.clock` does. One with any other option has its own too. */
  hasOwnContext?: true;
}

/**
 * A test in a new tab, which has the globals below and an element `host` of 200×100. It fails if the tab throws.
 */
export function inTab(name: string, run: (tab: Page) => Promise<void>, { files, ...options }: TabOptions = {}): void {
  if (!executablePath && process.env.CI !== "true") return chromiumSuite.skip(name, () => {});
  chromiumSuite(name, async () => {
    assert.ok(executablePath, "CI needs Chromium: put it on PATH, or set CHROME_PATH.");
    const tab = await (Object.keys(options).length
      ? browser.newPage({ baseURL: server.origin, ...options })
      : shared.newPage());
    try {
      tab.setDefaultTimeout(20_000);
      const errors: Error[] = [];
      tab.on("pageerror", (error) => errors.push(error));
      await openBlank(tab, files);
      // Playwright's own timeout does not cover `evaluate`.
      const late = rest(TEST_SECONDS * 1000, undefined, { ref: false }).then(() =>
        assert.unreachable("It never ends."),
      );
      await Promise.race([run(tab), late]);
      assert.equal(errors.map(String), []);
    } finally {
      await tab.close();
      for (const opened of shared.pages().slice(1)) await opened.close();
    }
  });
}

async function openBlank(tab: Page, files: TabOptions["files"] = {}): Promise<void> {
  for (const [path, content] of Object.entries({ "/test/blank.html": BLANK_PAGE, ...files })) {
    const contentType = { html: "text/html", js: "text/javascript", wasm: "application/wasm" }[path.split(".")[1]];
    await tab.route(server.origin + path, (route) => route.fulfill({ body: Buffer.from(content), contentType }));
  }
  await tab.goto("/test/blank.html");
  await tab.evaluate(GLOBALS);
}

// As text, since tsx rewrites the imports in a function. It also wraps functions in `__name`.
const GLOBALS = `(async () => {
  const nextFrame = requestAnimationFrame.bind(window);
  Object.assign(window, await import("xamlet/browser"), {
    __name: (value) => value,
    xamlet: await import("xamlet"),
    frameRequests: 0,
    requestAnimationFrame: (callback) => (frameRequests++, nextFrame(callback)),
    async afterFrames(count) {
      while (count--) await new Promise(nextFrame);
    },
    shownAt(parent, x, y) {
      const copy = new OffscreenCanvas(1, 1).getContext("2d");
      copy.drawImage(parent.querySelector("canvas"), -x, -y);
      return copy.getImageData(0, 0, 1, 1).data.join();
    },
  });
})()`;

declare global {
  const host: HTMLElement;
  const xamlet: typeof import("xamlet");
  const mount: typeof import("xamlet/browser").mount<any>;
  /** How often the tab has called `requestAnimationFrame`. */
  const frameRequests: number;
  function afterFrames(count: number): Promise<void>;
  /** A pixel of the canvas in an element, as `r,g,b,a`. Unlike `pixels()`, it makes the view draw nothing. */
  function shownAt(parent: ParentNode, x: number, y: number): string;
}
