import { fork } from "node:child_process";
import type { ChildProcess } from "node:child_process";
import { join } from "node:path";
// Not the globals, which a test runner may have replaced with fakes.
import { clearTimeout, setTimeout } from "node:timers";
import { packageFolder } from "../../hosts/headless/engine-files.js";
import type { Project } from "../../hosts/headless/project.js";
import { errorOutcome } from "./outcome.js";
import type { Outcome } from "./outcome.js";
import type { Settings } from "./settings.js";

/** One snapshot for a worker to take. */
export interface Job {
  readonly cwd: string;
  readonly page: string;
  readonly project: Project;
  readonly baseline: string;
  readonly settings: Settings;
  readonly code: boolean;
  readonly update: boolean;
}

const START_SECONDS = 120;
const LONGEST_TIMER = 2 ** 31 - 1;
/** Node 20 would spend a third of a run on optimising and a tenth on collecting, with every core in use already. */
const FLAGS_FOR_NODE_20 = [
  "--interrupt-budget=300000",
  "--no-turbo-inlining",
  "--wasm-tiering-budget=20000000",
  "--wasm-lazy-validation",
  "--initial-old-space-size=160",
  "--no-parallel-scavenge",
];
const V8_FLAGS = [
  // Most of a page is then born and dies in the young generation.
  "--min-semi-space-size=32",
  "--max-semi-space-size=32",
  // Another version refuses to start with a flag that it has dropped.
  ...(process.versions.v8.startsWith("11.") ? FLAGS_FOR_NODE_20 : []),
];

/**
 * Warm processes that draw pages. They are processes because a thread has no time zone of its own, and because a
 * page may hang, exit or run out of memory. An idle one does not keep this process alive, and ends with it.
 */
export class WorkerPool {
  readonly #all = new Set<ChildProcess>();
  readonly #idle: ChildProcess[] = [];
  readonly #starting: { readonly worker: ChildProcess; readonly ready: Promise<unknown> }[] = [];
  readonly #waiting: (() => void)[] = [];
  readonly #onExit = (): void => this.close();
  #free: number;

  constructor(size: number) {
    this.#free = size;
    process.once("exit", this.#onExit);
  }

  /** Starts workers ahead of their first jobs. */
  prepare(count: number): void {
    while (this.#starting.length < Math.min(count, this.#free)) {
      const worker = this.#start();
      const ready = reply(worker, "isReady", START_SECONDS);
      // The job that takes the worker hears of a failure.
      ready.catch(() => {});
      this.#starting.push({ worker, ready });
    }
  }

  /** Never rejects: a worker that dies, or takes more than `seconds`, gives an error and is replaced. */
  async run(job: Job, seconds: number): Promise<Outcome> {
    if (this.#free > 0) this.#free--;
    else await new Promise<void>((resume) => this.#waiting.push(resume));
    let worker = this.#idle.pop();
    try {
      if (!worker?.connected) {
        const prepared = this.#starting.pop();
        worker = prepared?.worker ?? this.#start();
        await (prepared?.ready ?? reply(worker, "isReady", START_SECONDS));
      }
      const start = process.hrtime.bigint();
      worker.send(job);
      const outcome = await reply<Outcome>(worker, "outcome", seconds);
      this.#idle.push(worker);
      return { ...outcome, milliseconds: Number(process.hrtime.bigint() - start) / 1e6 };
    } catch (error) {
      worker?.kill("SIGKILL");
      return errorOutcome(error);
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#free++;
    }
  }

  /** Ends every worker. */
  close(): void {
    process.off("exit", this.#onExit);
    for (const worker of this.#all) worker.kill("SIGKILL");
  }

  #start(): ChildProcess {
    const worker = fork(join(packageFolder(), "dist", "node", "worker.js"), {
      env: { ...process.env, TZ: "UTC", LC_ALL: "en_US.UTF-8" },
      execArgv: V8_FLAGS,
      serialization: "advanced",
      // What a page logs goes to standard error.
      stdio: ["ignore", 2, 2, "ipc"],
    });
    this.#all.add(worker);
    worker.on("exit", () => this.#all.delete(worker)).on("error", () => {});
    worker.unref();
    worker.channel?.unref();
    return worker;
  }
}

/** The next message that has a member. Its timer keeps this process alive meanwhile. */
function reply<T>(worker: ChildProcess, member: string, seconds: number): Promise<T> {
  return new Promise((resolve, reject) => {
    const stop = (): void => {
      clearTimeout(timer);
      worker.off("message", onMessage).off("exit", onExit).off("error", onError);
    };
    const onError = (error: Error): void => {
      stop();
      reject(error);
    };
    const onExit = (code: number | null, signal: string | null): void =>
      onError(new Error(`The process that drew the page ended, with ${signal ?? `exit code ${code}`}.`));
    const onMessage = (message: Record<string, T> | null): void => {
      if (message?.[member] === undefined) return;
      stop();
      resolve(message[member]);
    };
    const timer = setTimeout(
      () => onError(new Error(`The page was stopped after ${seconds} s. It hangs, or needs a longer timeout.`)),
      Math.min(seconds * 1000, LONGEST_TIMER),
    );
    worker.on("message", onMessage).on("exit", onExit).on("error", onError);
  });
}
