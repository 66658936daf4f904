import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build as bundle } from "esbuild";
import { test } from "uvu";
import * as assert from "uvu/assert";
import xamlet from "xamlet/esbuild";
import { written } from "../app/project.js";
import { build } from "../browser/command.js";
import { withFiles } from "../support.js";

/** The modules that add bytes to the bundle of a page, and the files beside it. */
const bundleOf = (files, options = {}) =>
  withFiles(
    written({
      "main.ts": `import { mount } from "xamlet/browser"; import page from "./Main.xaml"; mount(document.body, { page });`,
      ...files,
    }),
    async (folder) => {
      const settings = {
        entryPoints: ["main.ts"],
        absWorkingDir: folder,
        outdir: "out",
        bundle: true,
        write: false,
        metafile: true,
      } as const;
      const { outputs } = (await bundle({ ...settings, logLevel: "silent", plugins: [xamlet(options)] })).metafile;
      const modules = Object.entries(outputs["out/main.js"].inputs).flatMap(([name, { bytesInOutput }]) =>
        bytesInOutput ? name : [],
      );
      return { modules: modules.join("\n"), files: Object.keys(outputs).join("\n") };
    },
  );

test("a bundle has no XML parser, and only the controls, theme parts and fonts that it uses", async () => {
  const { modules, files } = await bundleOf({ "Main.xaml": `<Button Content="Hello" />` });
  assert.match(modules, "xamlet-theme:Button");
  assert.not.match(
    modules,
    /fast-xml-parser|\/xml\/|reader\/read-|hot\/|list-box|text-box|data-grid|ink\/|documents\/|app\/window|utif|theme:(?:Slider|ListBox)/,
  );
  assert.equal([...new Set(files.match(/(?<=out\/)[a-z]+/g))].sort(), ["canvaskit", "dejavu", "main", "selawik"]);
});

test("what the core only tests for comes into a bundle with the markup or the code that can make it", async () => {
  const optional = [
    "animation/clock",
    "binding-expression",
    "gradient-shader",
    "tile-shader",
    "field-node",
    "media-playback",
  ];
  const partsOf = async (files) => {
    const { modules } = await bundleOf(files);
    return optional.filter((name) => modules.includes(`${name}.js`));
  };
  assert.equal(await partsOf({ "Main.xaml": `<Button Content="Hello" />` }), []);
  assert.equal(await partsOf({ "Main.xaml": `<Button Content="{Binding}" />` }), ["binding-expression"]);
  assert.equal(
    await partsOf({
      "Main.xaml": `<Border x:Class="App.Main" />`,
      "Main.xaml.ts": `import { Border, RadialGradientBrush } from "xamlet"; export class Main extends Border { glow = new RadialGradientBrush(); }`,
    }),
    ["gradient-shader"],
  );
});

test("the controls that a control or code makes bring their theme, and texts their fonts and files", async () => {
  const { modules, files } = await bundleOf({
    "Main.xaml": `<ListBox x:Class="App.Main" FontFamily="Consolas" Tag="שלום" />`,
    "Main.xaml.ts": `import { ListBox, Slider } from "xamlet"; export class Main extends ListBox { extra = () => new Slider(); icon = (name) => \`icons/\${name}.png\`; face = "🙂"; }`,
    "icons/a.png": "a",
    "icons/notes.txt": "private",
    "other.png": "b",
  });
  for (const name of ["ListBox", "ListBoxItem", "ScrollViewer", "ScrollBar", "Slider"])
    assert.match(modules, new RegExp(`xamlet-theme:${name}$`, "m"));
  for (const name of ["cascadia-mono-latin-400", "open-sans-hebrew-400", "noto-color-emoji", "out/a-"])
    assert.match(files, name);
  assert.not.match(files, /notes|other|noto-sans-jp|cascadia-mono-greek/);
});

test("a document that is a root or plain content brings its viewer, and one in a viewer of its own does not", async () => {
  const bare = await bundleOf({ "Main.xaml": "<Label><FlowDocument /></Label>" });
  assert.match(bare.modules, "xamlet-theme:FlowDocumentReader");
  const fixed = await bundleOf({ "Main.xaml": "<FixedDocument />" });
  assert.match(fixed.modules, "xamlet-theme:DocumentViewer");
  const edited = await bundleOf({ "Main.xaml": "<RichTextBox><FlowDocument /></RichTextBox>" });
  assert.not.match(edited.modules, "xamlet-theme:FlowDocumentReader");
});

test("options add fonts and the reader", async () => {
  const { modules, files } = await bundleOf({ "Main.xaml": "<Border />" }, { fonts: ["japanese"], reader: true });
  assert.match(modules, "fast-xml-parser");
  assert.match(files, "noto-sans-jp");
});

test("the plugin reports wrong markup at its place", async () => {
  const { errors } = await bundleOf({ "Main.xaml": `<Border>\n  <Button Contnet="é" /></Border>` }).catch(
    (error) => error,
  );
  assert.equal(
    errors.map(({ text, location }) => [text, location.line, location.column]),
    [[`Button has no property "Contnet". Did you mean "Content"?`, 2, 10]],
  );
});

test("a build that fails, also on a resource in a template, leaves the last site whole", () =>
  withFiles(written({ "Main.xaml": "<Border />" }), (folder) => {
    assert.is(build(folder).status, 0);
    const site = () => [
      readFileSync(join(folder, "dist/index.html"), "utf8"),
      readdirSync(join(folder, "dist/assets")),
    ];
    const before = site();
    const markup = `<ListBox><ListBox.ItemTemplate><DataTemplate><Border Background="{StaticResource Gone}" /></DataTemplate></ListBox.ItemTemplate></ListBox>`;
    writeFileSync(join(folder, "Main.xaml"), written({ "a.xaml": markup })["a.xaml"]);
    const { status, stderr } = build(folder);
    assert.match(stderr, /^Main.xaml:1:\d+: error: No resource has the key "Gone"/);
    assert.equal([status, site()], [1, before]);
  }));

test("a build replaces no file that it did not write", () =>
  withFiles(written({ "Main.xaml": "<Border />", "site/index.html": "mine" }), (folder) => {
    assert.match(build(folder, "-o", "site").stderr, "is not from an earlier build");
    mkdirSync(join(folder, "dist"));
    writeFileSync(join(folder, "dist/CNAME"), "example.com");
    assert.equal(
      [
        build(folder).status,
        readFileSync(join(folder, "site/index.html"), "utf8"),
        existsSync(join(folder, "dist/CNAME")),
      ],
      [0, "mine", true],
    );
  }));

test.run();
