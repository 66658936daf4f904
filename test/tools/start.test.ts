import { spawnSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { page, withFiles } from "../support.js";

const CHECKOUT = fileURLToPath(new URL("../..", import.meta.url));
const FILES = {
  "package.json": "{}",
  "Main.xaml": page(`<Grid xmlns:k="./kit.ts"><k:Badge x:Name="badge" /></Grid>`),
  "kit.ts": `export { Badge } from "kit";`,
  "node_modules/kit/package.json": `{ "type": "module", "main": "index.js" }`,
  "node_modules/kit/index.js": `import { Border } from "xamlet"; export class Badge extends Border { constructor() { super(); this.width = 17; } }`,
};

/** Installs a copy of the package, whose cache no other test shares. */
function install(folder: string): string {
  const copy = join(folder, "node_modules", "xamlet");
  for (const part of ["bin", "package.json", "dist/node"])
    cpSync(join(CHECKOUT, part), join(copy, part), { recursive: true, filter: (path) => !path.endsWith("cache") });
  mkdirSync(join(copy, "node_modules"));
  for (const name of ["canvaskit-wasm", "esbuild", "@preact"])
    symlinkSync(realpathSync(join(CHECKOUT, "node_modules", name)), join(copy, "node_modules", name), "junction");
  return copy;
}

test("a command starts from its code cache, a broken one or none, and a package that imports xamlet shares its classes", () =>
  withFiles(FILES, (folder) => {
    const copy = install(folder);
    const cache = join(copy, "dist/node/cache");
    const inspect = () => {
      const words = [join(copy, "bin/xamlet.js"), "inspect", "Main.xaml"];
      const { stdout, stderr } = spawnSync(process.execPath, words, { cwd: folder, encoding: "utf8" });
      assert.is(stderr, "");
      assert.match(stdout, /badge.*17/);
    };
    inspect();
    const file = join(cache, readdirSync(cache)[0]);
    const { ino, size } = statSync(file);
    inspect();
    assert.is(statSync(file).ino, ino, "a good cache is written again");

    writeFileSync(file, readFileSync(file).subarray(0, 1000));
    inspect();
    assert.ok(statSync(file).size > size / 2, "a broken cache stays");

    rmSync(cache, { recursive: true });
    writeFileSync(cache, "in the way");
    inspect();
  }));

test.run();
