// Builds dist/node. All code is in one CommonJS file, whose modules run when they are first needed, because only such a
// file can start from V8's code cache in Node 20. The entry points are small ES modules around it.
import { createHash } from "node:crypto";
import { mkdir, rm, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { build } from "esbuild";
import { licencesOf, withoutFetch } from "./build-browser.mjs";

const require = createRequire(import.meta.url);

const FOLDER = "dist/node";
const LIBRARIES = ["index", "headless", "testing", "esbuild"];
const PROGRAMS = { cli: "src/tools/cli.ts", worker: "src/tools/snapshot/worker.ts" };
/** These find files beside themselves, or are large and seldom needed. */
const EXTERNAL = ["canvaskit-wasm", "esbuild", "fontkit", "jsonc-parser", "pdfkit", "typescript"];

/** Users' code must meet the same signals as bindings do, and it imports the package's ES module. */
const withUsersSignals = {
  name: "with-users-signals",
  setup(bundler) {
    bundler.onResolve({ filter: /^@preact\/signals-core$/ }, ({ path }) => ({ path, namespace: "provided" }));
    bundler.onLoad({ filter: /./, namespace: "provided" }, async ({ path }) => ({
      contents: `export const { ${Object.keys(await import(path)).join(", ")} } = provided.signals;`,
    }));
  },
};

/** Every page imports these, and few use them. Each loads when one of its members is first read. */
const onFirstUse = {
  name: "on-first-use",
  setup(bundler) {
    bundler.onResolve({ filter: /^(?:@xmldom\/xmldom|utif2|linebreak|xpath)$/ }, ({ path, namespace }) => {
      if (namespace !== "later") return { path, namespace: "later" };
      // Node 20 cannot require an ES module, so that one is bundled.
      return path === "linebreak" ? undefined : { path, external: true };
    });
    bundler.onLoad({ filter: /./, namespace: "later" }, async ({ path }) => ({
      resolveDir: ".",
      contents: `for (const name of ${JSON.stringify(Object.keys(path === "linebreak" ? await import(path) : require(path)))})
        Object.defineProperty(exports, name, { enumerable: true, get: () => require("${path}")[name] });`,
    }));
  },
};

const LOADER = `import * as signals from "@preact/signals-core";
import bundle from "./bundle.cjs";

export const { framework } = bundle;
Object.assign(framework.provided, { signals, importModule: (name) => import(name) });
`;

/** `common` holds the options that all of the package's builds share. */
export async function buildNode(common) {
  const parts = { ...Object.fromEntries(LIBRARIES.map((name) => [name, `src/${name}.ts`])), ...PROGRAMS };
  const entry = Object.entries(parts).map(([name, path]) => `exports.${name} = () => require("./${path}");`);
  const options = { ...common, platform: "node", bundle: true };
  await rm(FOLDER, { recursive: true, force: true });
  const { outputFiles, metafile } = await build({
    ...options,
    stdin: { contents: entry.join("\n"), resolveDir: "." },
    format: "cjs",
    external: EXTERNAL,
    plugins: [withoutFetch, withUsersSignals, onFirstUse],
    banner: {
      js: `"use strict";
const provided = (exports.provided = {});
const ownUrl = require("node:url").pathToFileURL(__filename).href;`,
    },
    define: { "import.meta.url": "ownUrl" },
    write: false,
    metafile: true,
  });
  // Code that comes from a cache has no `import()` of its own, and ASCII takes half the memory of other text.
  const code = outputFiles[0].text
    .replaceAll("await import(", "await provided.importModule(")
    .replace(/[\u0080-\uffff]/g, (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, "0")}`);
  const licences = await licencesOf(Object.keys(metafile.inputs));
  const save = (name, text) => writeFile(join(FOLDER, name), text);
  await mkdir(FOLDER, { recursive: true });
  await Promise.all([
    save("framework.cjs", code),
    // Importing the large file itself would have Node scan all of it for exports.
    save("bundle.cjs", 'exports.framework = require("./framework.cjs");\n'),
    save("framework.js", LOADER),
    save("LICENSES.txt", licences),
    build({
      ...options,
      entryPoints: ["src/tools/start.ts"],
      outdir: FOLDER,
      define: { FRAMEWORK_HASH: JSON.stringify(createHash("sha256").update(code).digest("hex").slice(0, 16)) },
    }),
    save("worker.js", 'import { start } from "./start.js";\n\nawait start("worker", []);\n'),
  ]);
  const framework = require(resolve(FOLDER, "framework.cjs"));
  framework.provided.signals = await import("@preact/signals-core");
  for (const name of LIBRARIES) {
    const names = Object.keys(framework[name]());
    const lines = [
      'import { framework } from "./framework.js";',
      `const exported = framework.${name}();`,
      `export const { ${names.filter((each) => each !== "default").join(", ")} } = exported;`,
      names.includes("default") ? "export default exported.default;\n" : "",
    ];
    await save(`${name}.js`, lines.join("\n"));
  }
}
