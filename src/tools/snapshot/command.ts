import { rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { isFile } from "../../hosts/headless/project-files.js";
import { projectFinder } from "../../hosts/headless/project.js";
import { UsageError } from "../arguments.js";
import type { Arguments } from "../arguments.js";
import { confinedTo, insist } from "../confinement.js";
import { reasonOf, writeAtomically } from "../files.js";
import { findPages } from "../find-pages.js";
import { counted, oneLine } from "../reporter.js";
import type { Reporter } from "../reporter.js";
import { stopOnSignals } from "../signals.js";
import { junitXml } from "./junit.js";
import { describeResult, isFailure, tally, titleOf } from "./outcome.js";
import type { Result } from "./outcome.js";
import { findOrphans, isPage, planSnapshots } from "./plan.js";
import type { Planned } from "./plan.js";
import { defaultReport, removeReport, writeReport } from "./report-file.js";
import { DEFAULT_TIMEOUT, runSnapshot } from "./run.js";
import type { RunOptions } from "./run.js";
import { WorkerPool } from "./worker-pool.js";

/** `xamlet snapshot`: compares pages with their baselines, or with `--update` makes those anew. */
export async function snapshot(given: Arguments, reporter: Reporter): Promise<void> {
  const start = performance.now();
  const [shard, shards] = shardOf(given.value("shard") ?? "1/1");
  const workers = numberOf(given, "workers", /^\d+$/, "a whole number") ?? availableParallelism();
  const timeout = numberOf(given, "timeout", /^\d*\.?\d+s?$/, "seconds") ?? DEFAULT_TIMEOUT;
  const [update, isConfined] = [given.has("update"), given.has("no-code")];
  const paths = given.paths.length ? given.paths : ["."];
  const files = findPages(paths, reporter, isConfined).map(({ path }) => path);
  const pool = new WorkerPool(workers);
  pool.prepare(Math.floor(files.length / shards));
  const all = planSnapshots(files.filter(isPage), isConfined);
  if (files.length && !all.length)
    reporter.fail("There is no page: dictionaries and Application files have no picture.");

  const share = all.filter((_, index) => index % shards === shard - 1);
  const results = await runAll(
    share,
    pool,
    { update, timeout, code: !isConfined, projectOf: projectFinder() },
    reporter,
  );
  const orphans = shard === 1 ? findOrphans(paths, isConfined) : [];
  const failures = results.filter(isFailure);
  // An orphan may be the only picture of a renamed page whose new baseline could not be made.
  const removes = update && failures.every(({ baseline }) => isFile(baseline));
  for (const orphan of orphans) {
    try {
      if (removes) rmSync(orphan);
      reporter.print(`${(removes ? "removed" : "orphan").padEnd(8)}${oneLine(orphan)}`);
    } catch (error) {
      reporter.fail(`${orphan} cannot be removed: ${reasonOf(error)}.`);
    }
  }
  const seconds = (performance.now() - start) / 1000;
  const strays = orphans.length && !update ? `; --update removes ${counted(orphans.length, "orphan")}` : "";
  reporter.print(`Snapshots: ${tally(results)} in ${seconds.toFixed(1)} s${strays}.`);

  const junit = given.value("junit");
  const report = given.value("report") ?? defaultReport(shards > 1 ? `shard-${shard}-of-${shards}` : "index");
  try {
    if (junit !== undefined) writeAtomically(junit, Buffer.from(junitXml(results, seconds)));
  } catch (error) {
    reporter.thrown(error);
  }
  if (isConfined && !given.has("report")) insist(confinedTo(".", "this folder"), report);
  if (!failures.length) return removeReport(report);
  const advice = failures.some(({ after }) => after) ? " To accept the new pictures, run again with --update." : "";
  reporter.fail(`${counted(failures.length, "snapshot")} failed.${advice}`);
  writeReport(report, results, orphans, "xamlet snapshot --update");
  reporter.print(`Report: ${oneLine(report)}`);
}

/** Results are printed in the order of the plan, whichever worker is first. */
async function runAll(
  plan: readonly Planned[],
  pool: WorkerPool,
  options: RunOptions,
  reporter: Reporter,
): Promise<Result[]> {
  let done = 0;
  stopOnSignals(() =>
    reporter.note(`Stopped after ${done} of ${counted(plan.length, "snapshot")}. Every baseline is whole.`),
  );
  const running = plan.map(async (planned) => {
    const result = await runSnapshot(planned, pool, options);
    reporter.progress(done++, plan.length, titleOf(planned));
    return result;
  });
  const results: Result[] = [];
  for (const pending of running) {
    const result = await pending;
    results.push(result);
    reporter.report(result.diagnostics?.filter(({ severity }) => severity === "warning") ?? []);
    if (result.status === "passed") continue;
    const isWritten = result.status === "new" || result.status === "updated";
    reporter.print(result.status.padEnd(8) + (isWritten ? oneLine(result.baseline) : describeResult(result)));
  }
  pool.close();
  return results;
}

function shardOf(text: string): [shard: number, shards: number] {
  const [, shard, shards] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).map(Number);
  if (shard >= 1 && shard <= shards) return [shard, shards];
  throw new UsageError(`--shard takes a share and the number of shares, from 1/4 to 4/4 say, not "${text}".`);
}

function numberOf(given: Arguments, flag: string, form: RegExp, wanted: string): number | undefined {
  const text = given.value(flag);
  if (text === undefined) return undefined;
  if (form.test(text) && parseFloat(text) > 0) return parseFloat(text);
  throw new UsageError(`--${flag} takes ${wanted} above 0, not "${text}".`);
}
