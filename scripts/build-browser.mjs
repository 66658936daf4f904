// Builds what a browser needs: `dist/browser`, which works without a bundler, and the two modules of `dist/modules`
// that load the engines, which need the mending below.
import { copyFile, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { join } from "node:path";
import { build } from "esbuild";

/** CanvasKit requires Node's modules, on a path that a browser never takes. */
const withoutNode = {
  name: "without-node",
  setup(bundler) {
    bundler.onResolve({ filter: /^(node:)?(fs|path)$/ }, ({ path, importer }) =>
      importer.includes("canvaskit-wasm") ? { path, namespace: "absent" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "absent" }, () => ({ contents: "" }));
  },
};

/**
 * Yoga tries to fetch its wasm from a `data:` URL before it decodes that itself. A Content-Security-Policy reports that,
 * and Node loads its whole HTTP client for it.
 */
export const withoutFetch = {
  name: "without-fetch",
  setup(bundler) {
    bundler.onLoad({ filter: /yoga-wasm-base64-esm\.js$/ }, async ({ path }) => ({
      contents: `let fetch;\n${await readFile(path, "utf8")}`,
    }));
  },
};

/** Run it once `dist/modules` is built. `common` holds the options that all of the package's builds share. */
export async function buildBrowser(common) {
  const options = { ...common, bundle: true, platform: "browser", plugins: [withoutNode, withoutFetch] };
  await rm("dist/browser", { recursive: true, force: true });
  const [{ metafile }] = await Promise.all([
    build({
      ...options,
      entryPoints: {
        xamlet: "src/index.ts",
        browser: "src/browser.ts",
        dev: "src/tools/client/dev.ts",
        gallery: "src/tools/gallery/app/main.ts",
      },
      outdir: "dist/browser",
      splitting: true,
      // Names stay, since diagnostics show those of classes.
      minifyWhitespace: true,
      minifySyntax: true,
      metafile: true,
      define: { PACKAGE_FONTS_FOLDER: '"../fonts/"' },
    }),
    build({ ...options, entryPoints: ["src/skia/canvas-kit.ts"], outfile: "dist/modules/skia/canvas-kit.js" }),
    build({ ...options, entryPoints: ["src/panels/yoga.ts"], outfile: "dist/modules/panels/yoga.js" }),
  ]);
  const wasm = createRequire(import.meta.url).resolve("canvaskit-wasm/bin/canvaskit.wasm");
  await copyFile(wasm, "dist/browser/canvaskit.wasm");
  await writeFile("dist/browser/LICENSES.txt", await licencesOf(Object.keys(metafile.inputs)));
}

/** The licences of the packages that the files come from. */
export async function licencesOf(files) {
  const folders = new Set(files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const notices = [...folders].map(async (folder) => {
    const { name, version, license } = JSON.parse(await readFile(join(folder, "package.json"), "utf8"));
    const file = (await readdir(folder)).find((each) => /^licen[cs]e/i.test(each));
    return `${name} ${version} (${license})\n\n${file ? await readFile(join(folder, file), "utf8") : ""}`;
  });
  return (await Promise.all(notices)).join(`\n${"-".repeat(80)}\n`);
}
