// Guards speed by counting work, since time differs from one machine to the next.
import { XMLParser } from "fast-xml-parser";
import { test } from "uvu";
import * as assert from "uvu/assert";
import {
  Brushes,
  ContentPresenter,
  getBindingExpression,
  ObservableCollection,
  Rectangle,
  TextBlock,
  XamlWriter,
} from "xamlet";
import { startEngine } from "../../src/hosts/engine.js";
import { NODE_ENGINE_FILES } from "../../src/hosts/headless/engine-files.js";
import { withView } from "../support.js";

const kit: any = await startEngine(NODE_ENGINE_FILES);
const repeat = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join("");

const SPIES = {
  measures: [[TextBlock.prototype, "measureOverride"]],
  parses: [[XMLParser.prototype, "parse"]],
  appearances: [[Rectangle.prototype, "getLayoutClips"]],
  renders: [[TextBlock.prototype, "onRender"]],
  templates: [[ContentPresenter.prototype, "onApplyTemplate"]],
  paragraphs: [[kit.ParagraphBuilder, "MakeFromFontCollection"]],
  layers: [[kit.Canvas.prototype, "saveLayer"]],
  draws: ["drawRect4f", "drawRRect", "drawPath", "drawGlyphs"].map((name) => [kit.Canvas.prototype, name]),
  tiles: [[kit.Surface.prototype, "makeImageSnapshot"]],
};

/** The work that a change and its frame take, by kind. Kinds that did not occur are left out. */
function workOf(view, change): Partial<Record<keyof typeof SPIES, number>> {
  view.pixels();
  const counts = {};
  const restores = Object.entries(SPIES).flatMap(([kind, methods]) =>
    methods.map(([owner, name]) => {
      const original = owner[name];
      owner[name] = function (...parameters) {
        counts[kind] = (counts[kind] ?? 0) + 1;
        return original.apply(this, parameters);
      };
      return () => (owner[name] = original);
    }),
  );
  try {
    change();
    view.pixels();
  } finally {
    for (const restore of restores) restore();
  }
  return counts;
}

const SHEET = `<WrapPanel>${repeat(
  1000,
  (at) => `<Border Width="40" Height="24" Background="#DBEAFE"><TextBlock Text="${at}" Margin="6,4" /></Border>`,
)}</WrapPanel>`;

test("one colour or one text among 2,000 elements costs only itself and its neighbours", () =>
  withView(
    SHEET,
    (view) => {
      const tile = view.root.children.at(510);
      assert.equal(
        workOf(view, () => {}),
        {},
      );
      const { draws, ...rest } = workOf(view, () => (tile.background = Brushes.red));
      assert.equal(rest, {});
      assert.ok(draws! <= 12, `${draws} draws`);
      assert.equal(
        workOf(view, () => (tile.child.text = "new")),
        { measures: 1, renders: 1, draws: 2 },
      );
      assert.ok(workOf(view, () => view.resize(1000, 1000)).draws! >= 2000, "a full frame draws them all");
    },
    { width: 1000, height: 1000 },
  ));

test("labels in the default font need no shaper, and other text is shaped once however often it shows", () =>
  withView(`<StackPanel />`, (view) => {
    const add = (text) => () => {
      for (let count = 0; count < 5; count++) view.root.children.add(new TextBlock(text));
    };
    assert.is(workOf(view, add("Order 1,234 (paid)")).paragraphs, undefined);
    assert.is(workOf(view, add("Größe für zwölf Gäste")).paragraphs, 1);
  }));

test("a frame of shapes that turn and fade takes one draw each, no layer, and no new look at their clips", () => {
  const forever = `Duration="0:0:1" RepeatBehavior="Forever"`;
  const square = (at) => `<Rectangle Canvas.Left="${at * 4}" Width="9" Height="9" RadiusX="2" RadiusY="2" Fill="Blue">
    <Rectangle.RenderTransform><RotateTransform /></Rectangle.RenderTransform>
    <Rectangle.Triggers><EventTrigger RoutedEvent="Loaded"><BeginStoryboard><Storyboard>
      <DoubleAnimation Storyboard.TargetProperty="RenderTransform.Angle" To="90" ${forever} />
      <DoubleAnimation Storyboard.TargetProperty="Opacity" To="0.2" ${forever} />
    </Storyboard></BeginStoryboard></EventTrigger></Rectangle.Triggers></Rectangle>`;
  return withView(`<Canvas>${repeat(40, square)}</Canvas>`, (view) => {
    view.advance(100);
    assert.equal(
      workOf(view, () => view.advance(100)),
      { draws: 40 },
    );
  });
});

test("a shape with a fill and a stroke still fades as a whole", () =>
  withView(`<Rectangle Fill="Red" Stroke="Blue" StrokeThickness="9" />`, (view) =>
    assert.is(workOf(view, () => (view.root.opacity = 0.5)).layers, 1),
  ));

test("rows share their template's bindings, and an update or a swap builds no row", () => {
  const rows = new ObservableCollection(Array.from({ length: 200 }, (_, at) => ({ label: `row ${at}` })));
  const markup = `<ItemsControl ItemsSource="{Binding}"><ItemsControl.ItemTemplate><DataTemplate>
    <TextBlock Height="20" Text="{Binding Label}" /></DataTemplate></ItemsControl.ItemTemplate></ItemsControl>`;
  const textsIn = (visual) => (visual instanceof TextBlock ? [visual] : visual.visualChildren.flatMap(textsIn));
  return withView(
    markup,
    (view) => {
      const bindings = textsIn(view.root).map((text) => getBindingExpression(text, TextBlock.textProperty)!.definition);
      assert.equal([bindings.length, new Set(bindings).size], [200, 1]);
      const updated = workOf(view, () => rows.items.forEach((row, at) => at % 10 || (row.label += " !")));
      assert.equal([updated.measures, updated.templates], [20, undefined]);
      const swapped = workOf(view, () => (rows.move(198, 1), rows.move(2, 198)));
      assert.equal([swapped.measures, swapped.templates], [undefined, undefined]);
    },
    { data: rows },
  );
});

test("a scroll frame does the same work, with as few containers, in 1,000,000 rows as in 1,000", async () => {
  const itemsIn = (node) =>
    node.type === "ListBoxItem" ? 1 : node.children.reduce((sum, each) => sum + itemsIn(each), 0);
  const scrollOnce = (length) =>
    withView(
      `<ListBox ItemsSource="{Binding}" />`,
      (view) => {
        const scroll = () => view.pointer({ type: "wheel", x: 50, y: 50, deltaY: 120 });
        scroll();
        return { ...workOf(view, scroll), containers: itemsIn(view.tree()) };
      },
      { data: Array.from({ length }, (_, at) => at) },
    );
  const [long, short] = [await scrollOnce(1_000_000), await scrollOnce(1000)];
  assert.equal(long, short);
  assert.ok(long.measures! > 0 && long.containers < 30, JSON.stringify(long));
});

test("a packet at the end of a long stroke draws only the tile that it is in", () =>
  withView(
    `<InkCanvas />`,
    (view) => {
      const pen = (type, x) => view.pointer({ type, device: "pen", x, y: 30 + 5 * Math.sin(x / 4) });
      pen("down", 10);
      for (let x = 11; x < 920; x++) pen("move", x);
      assert.is(workOf(view, () => pen("move", 921)).tiles, 1);
    },
    { width: 1000 },
  ));

test("a built page lets its plan go, and reads it again once, for what needs it", () =>
  withView(
    `<StackPanel><TextBlock Tag="{x:Static Colors.Red}" /><ItemsControl Name="list"><ItemsControl.ItemTemplate><DataTemplate>
      <Button Content="{Binding}" /></DataTemplate></ItemsControl.ItemTemplate></ItemsControl></StackPanel>`,
    (view) => {
      const save = () => assert.match(XamlWriter.save(view.root), "{x:Static Colors.Red}");
      assert.is(workOf(view, () => view.find<any>("list").items.add("a")).parses, undefined);
      assert.equal([workOf(view, save), workOf(view, save)], [{ parses: 1 }, {}]);
    },
  ));

test("a PNG is read back whole whichever way its rows are packed, and a gradient's stay small", async () => {
  const fade = (
    to,
    from,
    color,
  ) => `<Border><Border.Background><LinearGradientBrush EndPoint="${to}"><GradientStop Color="${from}" />
    <GradientStop Color="${color}" Offset="1" /></LinearGradientBrush></Border.Background></Border>`;
  const glow = `<Grid>${fade("1,0", "Red", "Lime")}${fade("0,1", "#000000FF", "Blue")}</Grid>`;
  for (const [markup, mostBytes] of [
    [SHEET, 80_000],
    [glow, 150_000],
  ] as const) {
    await withView(
      markup,
      (view) => {
        const [file, { width, height, data }] = [view.png(), view.pixels()];
        const image = kit.MakeImageFromEncoded(file);
        const format = {
          colorType: kit.ColorType.RGBA_8888,
          alphaType: kit.AlphaType.Unpremul,
          colorSpace: kit.ColorSpace.SRGB,
        };
        assert.ok(Buffer.from(data).equals(image.readPixels(0, 0, { width, height, ...format })));
        image.delete();
        assert.ok(file.length < mostBytes, `${file.length} bytes`);
      },
      { width: 800, height: 600 },
    );
  }
});

test.run();
