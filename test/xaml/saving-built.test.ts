import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { xamlet } from "xamlet/esbuild";
import { withFiles } from "../support.js";
import { compact } from "./saving-support.js";

const APP = `import { Border, DockPanel, Pen, XamlWriter } from "xamlet";
  const border = Object.assign(new Border(), { tag: new Pen() });
  DockPanel.setDock(border, "Top");
  console.log(XamlWriter.save(border));`;

test("a minified app saves with the types' real names, and has neither the reader nor every control", () =>
  withFiles({ "app.js": APP }, async (folder) => {
    const outfile = join(folder, "out", "app.mjs");
    await build({ entryPoints: [join(folder, "app.js")], outfile, bundle: true, minify: true, plugins: [xamlet()] });
    const text = execFileSync(process.execPath, [outfile], { encoding: "utf8" });
    assert.is(compact(text), '<Border DockPanel.Dock="Top"><Border.Tag><Pen /></Border.Tag></Border>');
    assert.not.match(readFileSync(outfile, "utf8"), /is in no known namespace|"DataGridRow"/);
  }));

test.run();
