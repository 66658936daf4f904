// Starts a program of the package from V8's code cache, which spares it the compiling of the framework.
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createRequire, Module } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { cachedDataVersionTag } from "node:v8";
import { Script } from "node:vm";

/** Defined by the build. V8 checks a cache only against the length of its source. */
declare const FRAMEWORK_HASH: string;

/** A program calls `keepCode` once it has done its work, so that the functions which that took are in the cache too. */
export type Program = (words: readonly string[], keepCode: () => void) => Promise<void>;

const BUNDLE = fileURLToPath(new URL("framework.cjs", import.meta.url));

/** Runs the command line or a snapshot worker. Each command has a cache of its own. */
export async function start(program: "cli" | "worker", words: readonly string[]): Promise<void> {
  const command = /^[a-z]{1,16}$/.exec(words[0] ?? "")?.[0] ?? program;
  // Beside the code, a cache can be written only by someone who could change the code anyway.
  const file = join(dirname(BUNDLE), "cache", `${command}-${FRAMEWORK_HASH}-${cachedDataVersionTag()}`);
  const cachedData = existsSync(file) ? readFileSync(file) : undefined;
  const source = `(function (exports, require, __filename) {${readFileSync(BUNDLE, "latin1")}\n})`;
  const script = new Script(source, { filename: BUNDLE, cachedData });

  // A package that imports `xamlet` must get these same classes.
  const require = createRequire(BUNDLE);
  const module = Object.assign(new Module(BUNDLE), { filename: BUNDLE, loaded: true });
  (script.runInThisContext() as (...scope: unknown[]) => void)(module.exports, require, BUNDLE);
  require.cache[BUNDLE] = module;
  const { framework } = (await import(new URL("framework.js", import.meta.url).href)) as {
    framework: Record<typeof program, () => { main: Program }>;
  };

  let isKept = cachedData !== undefined && !script.cachedDataRejected;
  await framework[program]().main(words, () => {
    if (!isKept) keep(script, file);
    isKept = true;
  });
}

/** An installation that may not be written to does without. */
function keep(script: Script, file: string): void {
  const draft = `${file}.${process.pid}`;
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(draft, script.createCachedData());
    renameSync(draft, file);
  } catch {
    if (existsSync(draft)) rmSync(draft);
  }
}
