import { Console } from "node:console";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { messageOf } from "../base/diagnostics.js";
import { didYouMean } from "../base/suggest.js";
import { packageFolder, preloadCanvasKit } from "../hosts/headless/engine-files.js";
import { parseArguments, UsageError } from "./arguments.js";
import { COMMANDS } from "./commands.js";
import { commandHelp, overallHelp } from "./help.js";
import { Reporter } from "./reporter.js";

/** Runs the `xamlet` command and ends the process: 0 when done, 1 when the input is at fault, 2 for wrong usage. */
export async function main(words: readonly string[], keepCode: () => void): Promise<never> {
  const reporter = new Reporter(process.stdout, process.stderr);
  // What a page's code logs must not mix with the result, and what it leaves unhandled must not stop the other pages.
  globalThis.console = new Console(process.stderr);
  process.on("uncaughtException", (error) => reporter.fail(`Unhandled in a page's code: ${messageOf(error)}`));
  let isWrongUsage = false;
  try {
    await dispatch(words, reporter);
  } catch (error) {
    isWrongUsage = error instanceof UsageError;
    const command = COMMANDS.find(({ name }) => name === words[0]);
    if (isWrongUsage) reporter.fail(`${messageOf(error)}\nSee "xamlet ${command ? `${command.name} ` : ""}--help".`);
    else reporter.thrown(error);
  }
  await reporter.flush();
  if (!reporter.hasFailed) keepCode();
  // A timer that a page's code started would otherwise keep the process alive.
  process.exit(isWrongUsage ? 2 : reporter.hasFailed ? 1 : 0);
}

async function dispatch([first, ...rest]: readonly string[], reporter: Reporter): Promise<void> {
  if (first === undefined) throw new UsageError(`Name a command: ${COMMANDS.map(({ name }) => name).join(", ")}.`);
  if (["--version", "-v", "-V"].includes(first)) return reporter.print(version());
  if (["--help", "-h", "help"].includes(first))
    return rest.length ? dispatch([rest[0], "--help"], reporter) : reporter.print(overallHelp(COMMANDS));

  const command = COMMANDS.find(({ name }) => name === first);
  if (!command) {
    const hint = /\.xaml$/i.test(first)
      ? ` Did you mean "xamlet render ${first}"?`
      : didYouMean(first, [...COMMANDS.map(({ name }) => name), "help", "--help", "--version"]);
    throw new UsageError(`There is no command "${first}".${hint}`);
  }
  const given = parseArguments(command, rest);
  if (given.has("help")) return reporter.print(commandHelp(command));
  if (command.name === "render" || command.name === "inspect") await preloadCanvasKit();
  await (
    await command.load()
  )(given, reporter);
}

function version(): string {
  return (JSON.parse(readFileSync(join(packageFolder(), "package.json"), "utf8")) as { version: string }).version;
}
