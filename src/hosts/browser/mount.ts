import { Color } from "../../base/color.js";
import { DiagnosticLog, formatDiagnostic } from "../../base/diagnostics.js";
import type { Diagnostic } from "../../base/diagnostics.js";
import { Size } from "../../base/size.js";
import { fontGeneration, fontsSettled } from "../../media/text/font-loading.js";
import { startEngine } from "../engine.js";
import { FrameLoop } from "../frame-loop.js";
import { naturalSize } from "../natural-size.js";
import { refuseWrongMarkup } from "../page.js";
import { browserShell } from "./browser-shell.js";
import { Display } from "./display.js";
import type { FetchAssets } from "./fetch-assets.js";
import { FrameScheduler } from "./frame-scheduler.js";
import { browserMedia } from "./media.js";
import type { MountOptions } from "./mount-options.js";
import { MountedView } from "./mounted-view.js";
import { pageRequest } from "./page-request.js";
import { engineFilesFor } from "./preload.js";
import { Stage } from "./stage.js";
import { hasRealGpu } from "./webgl-presenter.js";

/** A font can change the layout, which can ask for another file. A page that asks for ever is shown all the same. */
const MAX_LOADING_ROUNDS = 10;

/**
 * Shows a page in an element, and resolves once its fonts, its images and its first frame are there. Wrong markup
 * rejects with a XamlError that holds every error, and leaves the element as it was.
 */
export async function mount<Root = unknown>(
  hostElement: Element | ShadowRoot,
  options: MountOptions,
): Promise<MountedView<Root>> {
  checkArguments(hostElement, options);
  const { renderer = "auto", onDiagnostic = logDiagnostic } = options;
  const background = Color.parse(options.background ?? "White");
  const request = pageRequest(options);
  const { url, assets } = request;
  const starting = startEngine(engineFilesFor(options.assetsUrl));
  // The first answer takes a while, and the thread is idle until the engine has come.
  if (renderer === "auto") hasRealGpu();
  const kit = await starting;

  const diagnostics = new DiagnosticLog(onDiagnostic);
  const origin = {
    document: { url, assets, diagnostics },
    location: { file: assets.displayName(url), line: 1, column: 1 },
  };
  const scheduler = new FrameScheduler();
  const requestFrame = (atTime?: number): void => scheduler.request(atTime);
  const loop = new FrameLoop({ kit, origin, background, hasThemeBackground: !options.background, requestFrame });
  let stage: Stage | undefined;
  let display: Display | undefined;
  try {
    loop.host.media = browserMedia(assets);
    loop.host.shell = browserShell(loop.host, assets, options.embedded ?? false);
    followColorScheme(loop);
    loop.root.setTheme(options);
    loop.resize(new Size(800, 600), devicePixelRatio);
    const page = await request.show(loop, diagnostics);
    await assets.settled();
    stage = new Stage(hostElement, naturalSize(loop.root.content, undefined, undefined), options.scale);
    loop.resize(stage.size, stage.scale);
    await layOutWithFiles(loop, assets);
    refuseWrongMarkup(diagnostics);
    // The device pixel ratio may have changed during the wait.
    if (stage.scale !== loop.host.scale) loop.resize(stage.size, stage.scale);
    display = new Display({ kit, loop, parent: stage.element, renderer, isOpaque: background.a === 255 });
    display.paint();
    return new MountedView({
      page,
      loop,
      log: diagnostics,
      scheduler,
      stage,
      display,
      hasMirror: options.mirror !== false,
    });
  } catch (error) {
    display?.dispose();
    stage?.dispose();
    loop.dispose();
    throw error;
  }
}

function followColorScheme({ host, root }: FrameLoop): void {
  const query = matchMedia("(prefers-color-scheme: dark)");
  const follow = (): void => {
    host.prefersDark = query.matches;
    root.refreshContext();
  };
  follow();
  query.addEventListener("change", follow);
  host.closed.subscribe(() => query.removeEventListener("change", follow));
}

function checkArguments(hostElement: unknown, options: MountOptions | undefined): void {
  if (!(hostElement instanceof Element || hostElement instanceof ShadowRoot))
    throw new TypeError(`mount needs an element to show the page in, not ${String(hostElement)}.`);
  if (!options || (options.src ?? options.markup ?? options.page) === undefined)
    throw new TypeError('mount needs a page: pass { src: "Page.xaml" }, { markup } or { page }.');
  if (![undefined, "auto", "software", "webgl"].includes(options.renderer))
    throw new TypeError(`"${options.renderer}" is no renderer. Use "auto", "software" or "webgl".`);
}

async function layOutWithFiles(loop: FrameLoop, assets: FetchAssets): Promise<void> {
  for (let round = 0, hasChanged = true; hasChanged && round < MAX_LOADING_ROUNDS; round++) {
    loop.takeDamage();
    const [generation, wasBusy] = [fontGeneration(), assets.isBusy];
    await Promise.all([assets.settled(), fontsSettled()]);
    hasChanged = wasBusy || generation !== fontGeneration();
  }
}

function logDiagnostic(diagnostic: Diagnostic): void {
  console[diagnostic.severity === "error" ? "error" : "warn"](formatDiagnostic(diagnostic));
}
