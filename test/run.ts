// Runs the uvu suites whose paths match the argument, in a process for each core. uvu's own runner exits 0 when a hook
// throws, when a test throws something that is no Error, and when a file forgets `test.run()`; this one fails.
import { fork } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

type SuiteResult = [errors: string | true, passed: number, skipped: number, total: number];
type Count = Record<"passed" | "failed" | "skipped", number>;

const MAX_WORKERS = 4;
/** Room for a test's views to die young, which spares most collections. */
const YOUNG_HEAP = ["--min-semi-space-size=64", "--max-semi-space-size=64"];
/** Tests run much code a few times, and Node 20 would spend a sixth of its time on optimising it. */
const LESS_OPTIMISING = [
  "--interrupt-budget=300000",
  "--no-turbo-inlining",
  "--wasm-tiering-budget=20000000",
  "--no-parallel-scavenge",
];
const folder = process.env.TEST_FOLDER ?? fileURLToPath(new URL(".", import.meta.url));
const suites: (() => Promise<SuiteResult>)[] = [];

async function runFile(file: string): Promise<Count> {
  const count = { passed: 0, failed: 0, skipped: 0 };
  await import(pathToFileURL(join(folder, file)).href);
  if (!suites.length) {
    console.log("never calls test.run()");
    count.failed++;
  }
  for (const run of suites.splice(0)) {
    const [errors, passed, skipped, total] = await run();
    if (errors !== true) console.log(errors);
    else if (passed < total) console.log("  A hook threw, or a test threw something that is no Error.");
    count.passed += passed;
    count.skipped += skipped;
    count.failed += Math.max(total - passed, errors === true ? 0 : 1);
  }
  return count;
}

/** Runs the files that it is sent. It listens only between files, so a test that never ends lets it exit. */
async function work(): Promise<void> {
  Object.assign(globalThis, { UVU_DEFER: 1, UVU_INDEX: 0, UVU_QUEUE: [suites] });
  for (;;) {
    const [file] = await once(process, "message");
    if (!file) process.exit();
    let output = "";
    const write = process.stdout.write.bind(process.stdout);
    process.stdout.write = (text) => Boolean((output += Buffer.from(text).toString()));
    const count = await runFile(file);
    process.stdout.write = write;
    process.send!({ count, output });
  }
}

/** Hands files to a worker until none is left, and replaces a worker that dies. */
async function supervise(files: string[], total: Count): Promise<void> {
  while (files.length) {
    const worker = fork(fileURLToPath(import.meta.url), ["--worker"], {
      execArgv: [...process.execArgv, ...YOUNG_HEAP, ...(process.versions.v8.startsWith("11.") ? LESS_OPTIMISING : [])],
    });
    const died = once(worker, "exit").then(() => undefined);
    for (let file; (file = files.shift());) {
      const start = performance.now();
      worker.send(file);
      const [result] = (await Promise.race([once(worker, "message"), died])) ?? [];
      const seconds = ((performance.now() - start) / 1000).toFixed(1);
      process.stdout.write(`${file} (${seconds} s) ${result?.output ?? "ended its process before its tests did.\n"}`);
      for (const key of ["passed", "failed", "skipped"] as const)
        total[key] += result?.count[key] ?? +(key === "failed");
      if (!result) break;
    }
    if (worker.connected && !files.length) worker.send("", () => {});
    await died;
  }
}

if (process.argv[2] === "--worker") await work();
else {
  const filter = new RegExp(process.argv[2] ?? "");
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => /\.test\.m?[jt]s$/.test(file) && filter.test(file.replaceAll("\\", "/")))
    .toSorted();
  const total = { passed: 0, failed: 0, skipped: 0 };
  const length = Number(process.env.TEST_WORKERS ?? Math.min(MAX_WORKERS, availableParallelism()));
  await Promise.all(Array.from({ length }, () => supervise(files, total)));
  console.log(`\n${total.passed} passed, ${total.failed} failed, ${total.skipped} skipped`);
  process.exitCode = total.passed && !total.failed ? 0 : 1;
}
