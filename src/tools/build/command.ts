import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join, relative, resolve } from "node:path";
import { brotliCompressSync, constants } from "node:zlib";
import { build as bundle } from "esbuild";
import type { BuildFailure, BuildResult, Message, Plugin } from "esbuild";
import { DiagnosticLog, messageOf } from "../../base/diagnostics.js";
import { isInside } from "../../hosts/headless/project-files.js";
import { attributeOf } from "../../xaml/reader/directives.js";
import { readXml } from "../../xml/read-xml.js";
import { UsageError } from "../arguments.js";
import type { Arguments } from "../arguments.js";
import { ProjectChecker } from "../check/project-checker.js";
import { readDataFile } from "../data-file.js";
import { diagnosticFor } from "../project/messages.js";
import { filesNamed, pathIn, stringsIn } from "../project/named-files.js";
import { SHELL_STYLES, shellHtml } from "../project/shell.js";
import { startPageOf } from "../project/start-page.js";
import type { StartPage } from "../project/start-page.js";
import { counted } from "../reporter.js";
import type { Reporter } from "../reporter.js";
import { FONTS_FOLDER, fontsNamed } from "./fonts.js";
import { MODULES_FOLDER } from "./module-writer.js";
import { xamlet } from "./plugin.js";
import { installFiles, REGISTRATION, serviceWorker } from "./pwa.js";
import type { Installable } from "./pwa.js";
import { publish } from "./publish.js";

const MAIN = "xamlet-main";
const ENTRY = `import { preloadEngines } from ${JSON.stringify(join(MODULES_FOLDER, "hosts", "browser", "preload.js"))};
  preloadEngines();
  const status = document.getElementById("status");
  import("${MAIN}").then(({ started }) => started).then(
    () => status.remove(),
    (error) => {
      Object.assign(status, { role: "alert", ariaLabel: null, textContent: "The app cannot start.\\n\\n" + error.message });
      throw error;
    },
  );`;

/** `xamlet build`: compiles an app to static files. */
export async function build(given: Arguments, reporter: Reporter): Promise<void> {
  const fonts = given.all("fonts").flatMap((names) => names.split(","));
  try {
    fontsNamed(fonts);
  } catch (error) {
    throw new UsageError(`--fonts: ${messageOf(error)}`);
  }
  const [start, isPwa] = [startPageOf(given), given.has("pwa")];
  const folder = resolve(given.value("output") ?? join(start.root, "dist"));
  const result = await bundleApp(start, folder, { fonts, isPwa }, reporter);
  if (result) await checkMarkup(start, Object.keys(result.metafile.inputs), reporter);
  if (!result || reporter.hasFailed) return;

  const files = new Map<string, Uint8Array | string>(
    result.outputFiles.map(({ path, contents }) => [pathIn(folder, path), contents]),
  );
  const find = (pattern: RegExp): string[] => [...files.keys()].filter((path) => pattern.test(path));
  const [script] = find(/^assets\/app-\w+\.js$/);
  const styles = `assets/app-${createHash("sha256").update(SHELL_STYLES).digest("hex").slice(0, 8)}.css`;
  const preloads = find(/^assets\/(?:canvaskit|selawik-whole-400)-\w+\.\w+$/);
  files.set("LICENSES.txt", licencesFor([...files.keys()]));
  const modules = firstModules(result, start.root)
    .map((path) => pathIn(folder, path))
    .filter((path) => path !== script);
  const { title, iconFile } = identityOf(start);
  for (const [path, content] of isPwa ? await installFiles({ title, iconFile }) : []) files.set(path, content);
  files.set(styles, SHELL_STYLES).set("index.html", shellHtml({ title, script, styles, preloads, modules, isPwa }));
  if (isPwa) files.set("sw.js", serviceWorker(files));
  publish(folder, files);

  const code = Buffer.concat([script, ...modules].map((path) => Buffer.from(files.get(path)!)));
  const packed = brotliCompressSync(code, { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } }).length;
  reporter.print(
    `Built ${counted(files.size, "file")} in ${relative(".", folder) || "."}. The script is ${Math.round(code.length / 1000)} KB, or ${Math.round(packed / 1000)} KB with brotli.`,
  );
  if (!fonts.length)
    reporter.print(
      "It has the fonts that the sources call for. For other text, such as typed Japanese or emoji, add --fonts all.",
    );
}

type Bundle = BuildResult<{ write: false; metafile: true }>;

async function bundleApp(
  start: StartPage,
  folder: string,
  { fonts, isPwa }: { readonly fonts: readonly string[]; readonly isPwa: boolean },
  reporter: Reporter,
): Promise<Bundle | undefined> {
  const { entry, root, dataFile } = start;
  const data = dataFile === undefined ? undefined : JSON.stringify((await readDataFile(dataFile))());
  const report = (messages: readonly Message[], severity: "error" | "warning"): void =>
    reporter.report(
      messages.map((each) =>
        diagnosticFor(each, severity, root, (path) => (isInside(".", path) ? relative(".", path) : path)),
      ),
    );
  try {
    const result = await bundle({
      stdin: { contents: ENTRY, resolveDir: root, sourcefile: "app.js" },
      absWorkingDir: root,
      outdir: join(folder, "assets"),
      entryNames: "app-[hash]",
      chunkNames: "part-[hash]",
      assetNames: "[name]-[hash]",
      bundle: true,
      splitting: true,
      minify: true,
      target: "es2022",
      write: false,
      metafile: true,
      logLevel: "silent",
      tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
      plugins: [
        mainModule(start, data, isPwa),
        xamlet({ fonts, dataTexts: new Map([[entry, stringsIn(data ?? "")]]) }),
      ],
    });
    report(result.warnings, "warning");
    return result;
  } catch (error) {
    const { errors, warnings } = error as Partial<BuildFailure>;
    if (!errors) throw error;
    report(errors, "error");
    report(warnings ?? [], "warning");
    return undefined;
  }
}

/** Finds what only building the objects would otherwise show, such as a resource that is nowhere. */
async function checkMarkup(
  { root, applicationFile }: StartPage,
  inputs: readonly string[],
  reporter: Reporter,
): Promise<void> {
  const checker = new ProjectChecker(root, { importsCode: true, resources: [] });
  for (const input of inputs.filter((each) => /\.xaml$/i.test(each) && isInside(root, resolve(root, each)))) {
    const log = new DiagnosticLog();
    await checker.checkPage(resolve(root, input), applicationFile, log);
    reporter.report(log.entries);
  }
}

/** The app itself, which the entry imports once it has started on the engines. */
function mainModule({ entry, applicationFile, root }: StartPage, data: string | undefined, isPwa: boolean): Plugin {
  const contents = `import { mount } from "xamlet/browser";
    import page from ${JSON.stringify(entry)};
    ${applicationFile && applicationFile !== entry ? `import application from ${JSON.stringify(applicationFile)};` : "let application;"}
    ${isPwa ? REGISTRATION : ""}
    const data = ${data === undefined ? "undefined" : `JSON.parse(${JSON.stringify(data)})`};
    export const started = mount(document.getElementById("app"), { page, application, data });`;
  return {
    name: MAIN,
    setup(build) {
      build.onResolve({ filter: new RegExp(`^${MAIN}$`) }, () => ({ path: "main", namespace: MAIN }));
      build.onLoad({ filter: /./, namespace: MAIN }, () => ({ contents, resolveDir: root }));
    },
  };
}

/** The paths of the scripts that every start needs, as opposed to those that the app's own code imports later. */
function firstModules({ metafile: { outputs } }: Bundle, root: string): string[] {
  const needed = new Set(Object.keys(outputs).filter((path) => outputs[path].entryPoint === `${MAIN}:main`));
  for (const path of needed)
    for (const { path: imported, kind } of outputs[path].imports) if (kind === "import-statement") needed.add(imported);
  return [...needed].map((path) => resolve(root, path));
}

/** The first window's Title and Icon, where those are plain text. */
function identityOf({ entry, page, root, applicationFile }: StartPage): Installable {
  const xml = readXml(readFileSync(page), page);
  const [title, icon] = ["Title", "Icon"]
    .map((name) => attributeOf(xml, "", name)?.value)
    .map((text) => (text?.startsWith("{") ? "" : text));
  const name = entry === applicationFile ? basename(root) : basename(page).replace(/\.xaml$/i, "");
  return { title: title || name, iconFile: filesNamed([icon ?? ""], page, root).at(0) };
}

/** The licences of the framework's packages, and of the fonts among some built files. */
function licencesFor(paths: readonly string[]): string {
  const ofFonts = readdirSync(FONTS_FOLDER).filter((name) => {
    const family = /^(.*)\.LICENSE\.txt$/.exec(name)?.[1];
    return family && paths.some((path) => basename(path).startsWith(family));
  });
  const texts = ["../../LICENSE", "../browser/LICENSES.txt", ...ofFonts].map((name) =>
    readFileSync(join(FONTS_FOLDER, name), "utf8"),
  );
  return texts.join(`\n${"-".repeat(80)}\n`);
}
