// The process that draws pages for a WorkerPool, one job at a time.
import { messageOf, XamlError } from "../../base/diagnostics.js";
import { startEngine } from "../../hosts/engine.js";
import { NODE_ENGINE_FILES } from "../../hosts/headless/engine-files.js";
import { open } from "../../hosts/headless/open.js";
import type { View } from "../../hosts/headless/view.js";
import { PINNED_NOW } from "../../testing/pin-environment.js";
import { readDataFile } from "../data-file.js";
import { compareView } from "./compare.js";
import { errorOutcome } from "./outcome.js";
import type { Outcome } from "./outcome.js";
import { PageClock } from "./page-clock.js";
import { playSteps } from "./play-steps.js";
import type { Job } from "./worker-pool.js";

/** Serves the pool until that lets go of the process. */
export async function main(_words: readonly string[], keepCode: () => void): Promise<void> {
  const send = process.send!.bind(process);
  const unhandled: unknown[] = [];
  const answer = async (job: Job): Promise<void> => {
    unhandled.length = 0;
    let outcome = await take(job).catch(errorOutcome);
    if (unhandled.length)
      outcome = { status: "error", message: `Unhandled in the page's code: ${messageOf(unhandled[0])}` };
    if (outcome.status !== "error") keepCode();
    send({ outcome });
  };
  process.on("uncaughtException", (error) => unhandled.push(error));
  process.on("disconnect", () => process.exit());
  await startEngine(NODE_ENGINE_FILES);
  process.on("message", (job: Job) => void answer(job));
  send({ isReady: true });
}

async function take({ cwd, page, project, baseline, settings, code, update }: Job): Promise<Outcome> {
  if (cwd !== process.cwd()) process.chdir(cwd);
  const { size: [width, height] = [], scale, theme, accent, background, resources, data: source } = settings;
  const data: unknown = source && ("file" in source ? (await readDataFile(source.file))() : JSON.parse(source.json));
  const clock = new PageClock(settings.now ?? PINNED_NOW);
  let view: View | undefined;
  try {
    view = await open(page, {
      width,
      height,
      scale,
      theme,
      accent,
      background,
      resources,
      data,
      code,
      project,
      preview: true,
    });
    await clock.advance(view, 0);
    await playSteps(view, settings.steps ?? [], clock);
    if (settings.time) await clock.advance(view, settings.time * 1000);
    const outcome = await compareView(view, baseline, { ...settings, update });
    const { diagnostics } = view;
    if (diagnostics.some(({ severity }) => severity === "error")) throw new XamlError(diagnostics);
    return { ...outcome, diagnostics };
  } finally {
    clock.dispose();
    view?.close();
  }
}
