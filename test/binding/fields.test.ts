// A binding to one plain field takes a shorter way than other paths, and must behave as they do.
import { batch, effect, signal } from "@preact/signals-core";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Binding, TextBlock } from "xamlet";
import { collectGarbage, withView } from "../support.js";

const TWO = `<StackPanel><TextBlock Name="a" Text="{Binding Word}" /><TextBlock Name="b" Text="{Binding Word}" /></StackPanel>`;

test("a batch reaches each target once, at its end, and effects follow the same field", () => {
  const data = { word: "one" };
  return withView(
    TWO,
    (view) => {
      const [seen, read] = [[], []];
      for (const name of ["a", "b"])
        view
          .find<TextBlock>(name)
          .changesOf(TextBlock.textProperty)
          .subscribe(({ newValue }) => seen.push(name + newValue));
      const stop = effect(() => void read.push(data.word));
      batch(() => {
        data.word = "two";
        data.word = "three";
        assert.equal(seen, []);
      });
      stop();
      assert.equal(
        [seen, read],
        [
          ["athree", "bthree"],
          ["one", "three"],
        ],
      );
    },
    { data },
  );
});

test("a field may come to hold a signal or a promise, and a plain value again", () => {
  const data: { word: unknown } = { word: "plain" };
  return withView(
    TWO,
    async (view) => {
      const cell = signal("signal");
      data.word = cell;
      cell.value = "changed";
      assert.is(view.read("a", "Text"), "changed");
      data.word = Promise.resolve("later");
      await view.settled();
      assert.is(view.read("a", "Text"), "later");
      for (data.word of ["back", 7]) assert.is(view.read("b", "Text"), String(data.word));
    },
    { data },
  );
});

test("a listener that throws keeps no other target from its value, and changes that never end are stopped", () => {
  const data = { word: "" };
  return withView(
    TWO,
    (view) => {
      const changes = view.find<TextBlock>("a").changesOf(TextBlock.textProperty);
      const stop = changes.subscribe(() => {
        throw new Error("refused");
      });
      assert.throws(() => (data.word = "x"), /refused/);
      assert.is(view.read("b", "Text"), "x");
      stop();
      const stopGrowing = changes.subscribe(() => (data.word += "y"));
      assert.throws(() => (data.word = "y"), /Cycle/);
      stopGrowing();
      data.word = "well";
      assert.is(view.read("a", "Text"), "well");
    },
    { data },
  );
});

test("an element that has left its view still follows its source, which does not keep it alive", async () => {
  const source = { word: "in" };
  const reference = await withView(`<StackPanel />`, (view) => {
    const block = new TextBlock();
    block.setValue(TextBlock.textProperty, new Binding("Word", { source }));
    view.root.children.add(block);
    view.root.children.clear();
    source.word = "out";
    assert.is(block.text, "out");
    view.root.children.add(block);
    return new WeakRef(block);
  });
  await collectGarbage();
  assert.equal([reference.deref(), source.word], [undefined, "out"]);
});

test.run();
