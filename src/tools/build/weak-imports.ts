// The core imports some modules only to deal with objects that an app may never make: it tests for a class, and calls the
// code that goes with it. In a build, such an import leads to a slot, which holds a class with no instances until the app
// takes in a module that can make one. The facades of `theme-modules.ts` then fill the slot.
import { join } from "node:path";
import { moduleAt } from "./module-graph.js";
import { MODULES_FOLDER, ModuleWriter, VIRTUAL } from "./module-writer.js";

interface WeakImport {
  /** These may use it only in functions: while they load, the slot is still empty. */
  readonly by: readonly string[];
  /** The modules that call for it, besides itself. */
  readonly with?: readonly string[];
}

const MIRROR = "hosts/browser/mirror/";

const WEAK_IMPORTS: Readonly<Record<string, WeakImport>> = {
  "app/application": { by: ["hosts/page", "xaml/builder/static-resources"] },
  "binding/binding-expression": { by: ["binding/binding-base", "styling/condition-triggers"] },
  "controls/html-host": { by: [`${MIRROR}mirror-tree`] },
  "controls/popups/popup-root": { by: [`${MIRROR}mirror-tree`, "hosts/inspection"] },
  "controls/scrolling/scroll-content-presenter": { by: [`${MIRROR}mirror-tree`] },
  "hosts/browser/media-playback": { by: ["hosts/browser/media"], with: ["animation/media/media-session"] },
  [`${MIRROR}field-node`]: {
    by: [`${MIRROR}mirror-tree`],
    with: ["controls/text-entry/editable-control", "documents/editing/rich-text-box"],
  },
  [`${MIRROR}hosted-node`]: { by: [`${MIRROR}mirror-tree`, `${MIRROR}mirror`], with: ["controls/html-host"] },
  [`${MIRROR}viewport-node`]: {
    by: [`${MIRROR}mirror-tree`, `${MIRROR}mirror-actions`],
    with: ["controls/scrolling/scroll-content-presenter"],
  },
  "media/brushes/gradient-brush": { by: ["skia/brush-painter"] },
  "media/brushes/tile-brush": { by: ["skia/brush-painter"] },
  "shapes/image": { by: ["controls/automation/automation-peer"] },
  "shapes/shape": { by: ["controls/automation/automation-peer"] },
  "skia/gradient-shader": { by: ["skia/brush-painter"], with: ["media/brushes/gradient-brush"] },
  "skia/shader-pass": {
    by: ["skia/scene-painter"],
    with: ["media/effects/shader-effect", "media/effects/color-effects"],
  },
  "skia/tile-shader": { by: ["skia/brush-painter"], with: ["media/brushes/tile-brush"] },
  "styling/visual-state-manager": { by: ["controls/control"] },
};

const fileOf = (name: string): string => join(MODULES_FOLDER, `${name}.js`);
const LINKS = Object.entries(WEAK_IMPORTS).map(([name, { by, with: others = [] }]) => ({
  name,
  file: fileOf(name),
  importers: by.map(fileOf),
  callers: [name, ...others].map(fileOf),
}));

/** Matches the paths of all weak imports, and some others. */
export const MAY_BE_WEAK = new RegExp(`^\\..*/(?:${LINKS.map(({ name }) => name.split("/").at(-1)).join("|")})\\.js$`);

/** The name of the slot that an import leads to, if it is a weak one. */
export function slotFor(importer: string, file: string): string | undefined {
  return LINKS.find((link) => link.file === file && link.importers.includes(importer))?.name;
}

/** A module, and all that it brings into a bundle through its other imports. */
export function modulesBroughtBy(path: string): Set<string> {
  const reached = new Set([path]);
  for (const each of reached)
    for (const imported of moduleAt(each).imports.keys()) if (!slotFor(each, imported)) reached.add(imported);
  return reached;
}

/** The slots that some modules call for, and those that filling these calls for in turn. */
export function slotsCalledForBy(modules: ReadonlySet<string>): string[] {
  const links = LINKS.filter(({ callers }) => callers.some((each) => modules.has(each)));
  const more = new Set([
    ...modules,
    ...links.flatMap(({ file }) => (modules.has(file) ? [] : [...modulesBroughtBy(file)])),
  ]);
  return more.size > modules.size ? slotsCalledForBy(more) : links.map(({ name }) => name);
}

/** The module that stands in for a weakly imported one. */
export function slotModule(name: string): string {
  const names = namesTakenFrom(name);
  return `class Absent {}
    export let ${names.map((each) => `${each} = Absent`).join(", ")};
    export function fill(...real) { [${names.join(", ")}] = real; }`;
}

/** The module that fills a slot. */
export function fillerModule(name: string): string {
  const writer = new ModuleWriter();
  const real = namesTakenFrom(name).map((each) => writer.use(fileOf(name), each));
  return writer.finish(`${writer.use(VIRTUAL.slot + name, "fill")}(${real.join(", ")});`);
}

function namesTakenFrom(name: string): string[] {
  return [...new Set(WEAK_IMPORTS[name].by.flatMap((each) => moduleAt(fileOf(each)).imports.get(fileOf(name)) ?? []))];
}
