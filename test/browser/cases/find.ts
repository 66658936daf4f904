import type { Page } from "playwright-core";
import * as assert from "uvu/assert";
import { inTab } from "../chromium.js";
import { read, show } from "./app.js";

/** Where the browser's search finds some text, in the view. */
function find(tab: Page, text: string) {
  return tab.evaluate(async (wanted) => {
    getSelection()!.removeAllRanges();
    if (!(window as any).find(wanted)) return undefined;
    // The search box does this too, and `find` does not.
    getSelection()!.anchorNode!.parentElement!.scrollIntoView({ block: "nearest" });
    await afterFrames(3);
    const { left, right, top, bottom } = getSelection()!.getRangeAt(0).getBoundingClientRect();
    return { left, right, top: top - 50, bottom: bottom - 50 };
  }, text);
}

/** The box around the red pixels. */
function redBox(tab: Page) {
  return tab.evaluate(() => {
    const { width, data } = app.pixels();
    const [xs, ys] = [[] as number[], [] as number[]];
    for (let at = 0; at < data.length / 4; at++)
      if (data[at * 4] === 255 && data[at * 4 + 1] < 40)
        [xs[xs.length], ys[ys.length]] = [at % width, Math.floor(at / width)];
    return { left: Math.min(...xs), right: Math.max(...xs) + 1, top: Math.min(...ys), bottom: Math.max(...ys) + 1 };
  });
}

const LONG = "Illicit little lilies fill the mill while WOMBAT MAMMOTH WAMPUM moves and the quick brown fox jumps over";
for (const [name, attributes] of Object.entries({
  "wrapped text": "",
  "justified serif text": `TextAlignment="Justify" FontFamily="Times New Roman" FontSize="19" Padding="9"`,
  "centred monospaced text": `TextAlignment="Center" FontFamily="Consolas" LineHeight="30"`,
  "a right-to-left block": `FlowDirection="RightToLeft" Padding="20,0,3,0"`,
})) {
  inTab(`a search lands on the drawn word in ${name}`, async (tab) => {
    await show(
      tab,
      `<TextBlock Margin="10" TextWrapping="Wrap" ${attributes}>${LONG}<LineBreak />${LONG} a <Run Background="Red">needle</Run> here</TextBlock>`,
    );
    const [found, drawn] = [(await find(tab, "needle"))!, await redBox(tab)];
    for (const side of ["left", "right", "top", "bottom"])
      assert.ok(Math.abs(found[side] - drawn[side]) <= 3, JSON.stringify({ found, drawn }));
  });
}

inTab("a search matches across lines and styles, and in text that is trimmed", async (tab) => {
  await show(
    tab,
    `<StackPanel Width="90"><TextBlock TextWrapping="Wrap">${LONG} un<Bold>believ</Bold>able שלום עולם</TextBlock>
    <TextBlock TextTrimming="WordEllipsis">Only a part of this shows</TextBlock><TextBlock Visibility="Hidden">Secret</TextBlock></StackPanel>`,
  );
  for (const text of [`${LONG} unbelievable`, "שלום עולם", "a part of this shows"])
    assert.ok(await find(tab, text), text);
  assert.not(await find(tab, "Secret"));
});

inTab("finding text that is scrolled away scrolls its viewer to it", async (tab) => {
  await show(
    tab,
    `<ScrollViewer x:Name="viewer"><StackPanel><Border Height="2000" />
    <TextBlock HorizontalAlignment="Left" Background="Red">needle</TextBlock><Border Height="2000" /><Button x:Name="far">Far</Button></StackPanel></ScrollViewer>`,
  );
  // What opening the browser's search box does to the page.
  await tab.evaluate(() => dispatchEvent(new Event("blur")));
  const overflows = await tab.locator("xamlet-node").evaluateAll((nodes) => nodes.map((node) => node.style.overflow));
  assert.ok(overflows.includes("auto"), "a search scrolls only what the user can");
  const [found, drawn] = [(await find(tab, "needle"))!, await redBox(tab)];
  assert.ok(Number(await read(tab, "viewer", "VerticalOffset")) > 1700);
  assert.ok(Math.abs(found.top - drawn.top) <= 3, JSON.stringify({ found, drawn }));
  await tab.getByRole("button", { name: "Far" }).click();
  assert.equal(await tab.evaluate(() => clicks), ["far"]);
});

inTab(
  "the browser passes over the far rows of a long page, which can still be found, pressed and reordered",
  async (tab) => {
    const rows = Array.from({ length: 400 }, (_, at) => `<Button Name="b${at}" Height="30" Content="Row ${at}." />`);
    await show(tab, `<ScrollViewer Name="viewer"><StackPanel Name="rows">${rows.join("")}</StackPanel></ScrollViewer>`);
    const laidOut = () =>
      tab.evaluate(async () => {
        await afterFrames(3);
        return [...host.querySelectorAll("[role=button]")].filter((each) =>
          each.checkVisibility({ contentVisibilityAuto: true }),
        ).length;
      });
    const count = await laidOut();
    assert.ok(count >= 10 && count < 150, `${count} rows are laid out`);

    const found = (await find(tab, "Row 333."))!;
    assert.ok(found.top >= 0 && found.bottom <= 300, JSON.stringify(found));
    await tab.getByRole("button", { name: "Row 390." }).click();
    assert.equal(await tab.evaluate(() => clicks), ["b390"]);

    const order = await tab.evaluate(async () => {
      const { children } = app.find<any>("rows");
      children.move(390, 1);
      children.move(2, 398);
      children.splice(100, 70, [Object.assign(new xamlet.Button(), { content: "New", height: 900 })]);
      await afterFrames(2);
      const shown = [...host.querySelectorAll("[role=button]")].map((each) => each.textContent);
      return [shown, children.items.map(({ content }) => content), document.activeElement!.textContent];
    });
    assert.equal([order[0], order[2]], [order[1], "Row 390."]);
    await tab.getByRole("button", { name: "Row 250." }).click();
    assert.equal(await tab.evaluate(() => clicks), ["b390", "b250"]);
  },
);
