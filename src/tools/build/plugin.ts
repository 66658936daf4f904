import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { OnLoadResult, Plugin, PluginBuild } from "esbuild";
import { isFile, isInside } from "../../hosts/headless/project-files.js";
import { findProject } from "../../hosts/headless/project.js";
import { messageFor } from "../project/messages.js";
import { pathIn } from "../project/named-files.js";
import { fontsNamed } from "./fonts.js";
import { engineFileModule, withEngineFiles, withoutReader } from "./framework-modules.js";
import { MarkupCompiler } from "./markup-compiler.js";
import { MODULES_FOLDER, VIRTUAL } from "./module-writer.js";
import { facadeModule, themeModule, withFacades } from "./theme-modules.js";
import { fillerModule, MAY_BE_WEAK, slotFor, slotModule } from "./weak-imports.js";

/** What a bundle needs beyond what its markup and code show. */
export interface XamletPluginOptions {
  /** Fonts for text that comes at run time: families, scripts such as `japanese`, `emoji`, or `all`. */
  readonly fonts?: readonly string[];
  /** Keeps the XAML reader, and with it every control, for `mount` with `src` or `markup`. */
  readonly reader?: boolean;
  /** @internal By a page's path, the texts of its data. */
  readonly dataTexts?: ReadonlyMap<string, readonly string[]>;
}

const ENTRIES: Readonly<Record<string, string>> = { xamlet: "index.js", "xamlet/browser": "browser.js" };

/**
 * The esbuild plugin that makes `.xaml` files importable. It compiles them ahead of time, and adds to the output the
 * engine, and the theme parts, fonts and pictures that they use.
 */
export function xamlet(options: XamletPluginOptions = {}): Plugin {
  return {
    name: "xamlet",
    setup(build) {
      const settings = build.initialOptions;
      if ((settings.format ??= "esm") !== "esm" || !settings.bundle || !(settings.outdir ?? settings.outfile))
        throw new Error('The xamlet plugin needs bundle: true, format: "esm", and an outdir or an outfile.');
      bundleFramework(build, options);
      compileMarkup(build, options);
    },
  };
}

function bundleFramework(build: PluginBuild, { fonts = [], reader }: XamletPluginOptions): void {
  const asked = fontsNamed(fonts);
  const script = (contents: string | undefined, path = join(MODULES_FOLDER, "index.js")): OnLoadResult | undefined =>
    contents === undefined ? undefined : { contents, resolveDir: dirname(path) };
  // The code that the plugin writes is for its own copy of the framework.
  build.onResolve({ filter: /^xamlet(?:\/browser)?$/ }, ({ path, kind }) =>
    build.resolve(`./${ENTRIES[path]}`, { kind, resolveDir: MODULES_FOLDER }),
  );
  build.onResolve({ filter: /^xamlet-(?:theme|font):/ }, ({ path }) => ({
    path: path.split(":")[1],
    namespace: path.split(":")[0],
  }));
  build.onResolve({ filter: /^xamlet-file:/ }, ({ path }) => {
    const file = path.slice(VIRTUAL.file.length);
    // The path reaches the output's hash, which should not depend on where the project lies, and its name reaches a URL.
    const inProject = pathIn(build.initialOptions.absWorkingDir ?? ".", file);
    return {
      path: inProject.replace(/[#%?]/g, (mark) => `_${mark.charCodeAt(0).toString(16)}`),
      namespace: "xamlet-file",
      pluginData: file,
    };
  });
  build.onLoad({ filter: /./, namespace: "xamlet-theme" }, ({ path }) => script(themeModule(path)));
  build.onLoad({ filter: /./, namespace: "xamlet-font" }, ({ path }) => script(engineFileModule(path)));
  build.onLoad({ filter: /./, namespace: "xamlet-file" }, ({ pluginData }) => ({
    contents: readFileSync(String(pluginData)),
    loader: "file",
  }));
  build.onLoad({ filter: /(?:engine-files|read-page)\.js$/ }, ({ path }) => {
    if (path === join(MODULES_FOLDER, "hosts", "browser", "engine-files.js"))
      return script(withEngineFiles(path, asked), path);
    return path === join(MODULES_FOLDER, "hosts", "read-page.js") && !reader
      ? script(withoutReader(), path)
      : undefined;
  });
  // The library unpacks its tables as it loads, which an app whose text fits its lines need not wait for.
  build.onResolve({ filter: /^linebreak$/ }, ({ importer, namespace }) =>
    namespace === "file" && isInside(MODULES_FOLDER, importer)
      ? { path: "linebreak", namespace: "xamlet-later" }
      : undefined,
  );
  build.onLoad({ filter: /./, namespace: "xamlet-later" }, () =>
    script('export function LineBreaker(text) { return new (require("linebreak").LineBreaker)(text); }'),
  );
  if (reader) return;
  linkWeakly(build);
  build.onLoad({ filter: /[\\/]api[\\/][\w-]+\.js$/ }, ({ path }) =>
    isInside(MODULES_FOLDER, path) ? script(withFacades(path), path) : undefined,
  );
  build.onResolve({ filter: /^xamlet-facade:/ }, ({ path }) => ({
    path: path.slice(VIRTUAL.facade.length),
    namespace: "xamlet-facade",
    sideEffects: false,
  }));
  build.onLoad({ filter: /./, namespace: "xamlet-facade" }, ({ path }) =>
    script(facadeModule(join(MODULES_FOLDER, "api", path))),
  );
}

function linkWeakly(build: PluginBuild): void {
  build.onResolve({ filter: MAY_BE_WEAK }, ({ path, importer }) => {
    const slot = slotFor(importer, join(dirname(importer), path));
    return slot === undefined ? undefined : { path: slot, namespace: "xamlet-slot" };
  });
  build.onResolve({ filter: /^xamlet-(?:slot|filler):/ }, ({ path }) => ({
    path: path.split(":")[1],
    namespace: path.split(":")[0],
  }));
  build.onLoad({ filter: /./, namespace: "xamlet-slot" }, ({ path }) => ({ contents: slotModule(path) }));
  build.onLoad({ filter: /./, namespace: "xamlet-filler" }, ({ path }) => ({
    contents: fillerModule(path),
    resolveDir: MODULES_FOLDER,
  }));
}

function compileMarkup(build: PluginBuild, { dataTexts }: XamletPluginOptions): void {
  const compilers = new Map<string, MarkupCompiler>();
  build.onStart(() => compilers.clear());
  build.onResolve({ filter: /^xamlet-code:/ }, ({ path }) => ({ path: path.slice(VIRTUAL.code.length) }));
  // A control's class is of no use without its markup, so importing its code imports that, which exports the code too.
  build.onResolve({ filter: /\.xaml(?:\.m?[jt]s)?$/i }, async ({ path, kind, resolveDir, pluginData }) => {
    if (pluginData === compilers || kind === "entry-point") return undefined;
    const found = await build.resolve(path, { kind, resolveDir, pluginData: compilers });
    const markup = found.path.replace(/(?<=\.xaml)\.\w+$/i, "");
    return !found.errors.length && isFile(markup) ? { path: markup, sideEffects: true } : undefined;
  });
  build.onLoad({ filter: /\.xaml$/i, namespace: "file" }, async ({ path }) => {
    const project = findProject(path);
    if (!compilers.has(project.root)) compilers.set(project.root, new MarkupCompiler(project));
    const { code, diagnostics, inputs } = await compilers.get(project.root)!.compile(path, dataTexts?.get(path));
    const messages = (severity: string): OnLoadResult["errors"] =>
      diagnostics.filter((each) => each.severity === severity).map(messageFor);
    // After an error in another file, this one is left empty: the build has failed already.
    const contents = code ?? "module.exports = {};";
    return {
      contents,
      resolveDir: dirname(path),
      errors: messages("error"),
      warnings: messages("warning"),
      watchFiles: [...inputs],
    };
  });
}
