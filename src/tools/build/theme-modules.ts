// A bundle gets the theme's file of each control that it has. A control's own module cannot import that file, which names
// other controls: that would close cycles. So `xamlet` exports a control through a facade, which imports the files.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import plans from "#theme";
import { isInside } from "../../hosts/headless/project-files.js";
import { frameworkType } from "../../hosts/read-page.js";
import { fontsFor } from "./fonts.js";
import { moduleAt } from "./module-graph.js";
import { MODULES_FOLDER, ModuleWriter, VIRTUAL } from "./module-writer.js";
import { modulesBroughtBy, slotsCalledForBy } from "./weak-imports.js";

const THEMED_LAYERS = ["controls", "documents", "ink", "app"];
const needs = new Map<string, readonly string[]>();
let homes: ReadonlyMap<string, string> | undefined;

/** The theme's files that belong to no type. */
export const SHARED_THEME = Object.keys(plans).filter((name) => !frameworkType(name));

/** The imports that must go with a module of the framework: the theme's files of the controls that it brings, and fillers. */
function needsOf(path: string): readonly string[] {
  if (!needs.has(path)) {
    const brought = modulesBroughtBy(path);
    // What lies outside those layers, such as XamlWriter, only tests for the controls that it imports.
    const themes = (THEMED_LAYERS.some((layer) => isInside(join(MODULES_FOLDER, layer), path)) ? [...brought] : [])
      .flatMap((each) => moduleAt(each).exports)
      .filter((name) => Object.hasOwn(plans, name) && frameworkType(name));
    const fillers = slotsCalledForBy(brought).map((name) => VIRTUAL.filler + name);
    needs.set(path, [...fillers, ...themes.map((name) => VIRTUAL.theme + name)]);
  }
  return needs.get(path)!;
}

/** A file of `api`, with a facade in the place of each module that needs one. */
export function withFacades(path: string): string {
  return readFileSync(path, "utf8").replace(/(?<= from ")\.[^"]+/g, (to) =>
    needsOf(join(dirname(path), to)).length ? VIRTUAL.facade + to : to,
  );
}

/** A module with the same exports as one of the framework's. A bundler keeps it, and its imports, only if one is used. */
export function facadeModule(path: string): string {
  const writer = new ModuleWriter();
  const exports = moduleAt(path).exports.map((name) => `export const ${name} = ${writer.use(path, name)};`);
  for (const need of needsOf(path)) writer.run(need);
  return writer.finish(...exports);
}

/** A module that adds one of the theme's files. */
export function themeModule(name: string): string {
  const writer = new ModuleWriter();
  const { types, plan } = plans[name];
  const home = SHARED_THEME.includes(name) ? undefined : homeOf(name);
  const owner = home ? writer.use(home, name) : JSON.stringify(name);
  const list = writer.types(types.map((each) => frameworkType(each)!));
  for (const font of new Set(fontsFor(Array.from(plan.matchAll(/"([^"]*)"/g), ([, text]) => text))))
    writer.run(VIRTUAL.font + font);
  const unpack = `${writer.runtime("unpackPlan")}(${JSON.stringify(plan)}, ${writer.runtime("named")}(${list}))`;
  return writer.finish(`${writer.runtime("addThemeFile")}(${owner}, () => ${unpack});`);
}

/** The module that exports a type which has a file in the theme. */
function homeOf(name: string): string | undefined {
  homes ??= new Map(
    THEMED_LAYERS.flatMap((layer) =>
      readdirSync(join(MODULES_FOLDER, layer), { recursive: true, encoding: "utf8" }).map((file) =>
        join(MODULES_FOLDER, layer, file),
      ),
    )
      .filter((path) => path.endsWith(".js"))
      .flatMap((path) => moduleAt(path).exports.map((each) => [each, path] as const))
      .reverse(),
  );
  return homes.get(name);
}
