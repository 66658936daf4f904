// Builds dist/: `node` (bundled, for a quick start-up), `modules` (a file a module, so that an app's bundler keeps
// only what it uses), `browser` (for a plain script tag), `types` and `fonts`.
import { execFileSync } from "node:child_process";
import { readdirSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { build } from "esbuild";
import { buildBrowser } from "./scripts/build-browser.mjs";
import { buildFonts } from "./scripts/build-fonts.mjs";
import { buildModules } from "./scripts/build-modules.mjs";
import { buildNode } from "./scripts/build-node.mjs";

// No `keepNames`: it would name every closure at run time, which slows the loading of every page.
const common = { format: "esm", target: "es2022", logLevel: "warning" };
const sources = readdirSync("src", { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".ts") && !file.endsWith(".d.ts"))
  .map((file) => join("src", file));

async function runScript(entryPoint, ...words) {
  const outfile = "dist/script.js";
  await build({ ...common, entryPoints: [entryPoint], outfile, platform: "node", bundle: true, packages: "external" });
  execFileSync(process.execPath, [outfile, ...words], { stdio: "inherit" });
  rmSync(outfile);
}

rmSync("dist/modules", { recursive: true, force: true });
await runScript("scripts/compile-theme.ts");
await Promise.all([buildFonts(join("dist", "fonts")), buildNode(common), buildModules(common, sources)]);
await buildBrowser(common);

if (!process.argv.includes("--no-types")) {
  await runScript("scripts/schema/write-schema.ts", "dist");
  rmSync("dist/types", { recursive: true, force: true });
  const tsc = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin", "tsc");
  execFileSync(process.execPath, [tsc, "--declaration", "--emitDeclarationOnly", "--outDir", "dist/types"], {
    stdio: "inherit",
  });
}
