import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as assert from "uvu/assert";
import { open, openMarkup } from "xamlet/headless";
import { PAGES, written } from "../../app/project.js";
import { page, withFiles } from "../../support.js";
import { inTab } from "../chromium.js";
import { build, withBuilt } from "../command.js";

const POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
const dot = await openMarkup(page(`<Ellipse Fill="Teal" />`), { width: 20, height: 20 });
const APP = {
  "Images/Dot.png": dot.png(),
  "Images/unused.png": dot.png(),
  ...written({
    "App.xaml": `<Application StartupUri="Main.xaml"><Application.Resources><ResourceDictionary Source="Looks.xaml" /></Application.Resources></Application>`,
    "Looks.xaml": `<ResourceDictionary><Style TargetType="Button"><Setter Property="Padding" Value="{StaticResource Room}" /></Style><Thickness x:Key="Room">9,4</Thickness></ResourceDictionary>`,
    "Main.xaml": `<Window x:Class="App.Main" xmlns:c="./Card.xaml" Title="Shop"><StackPanel Name="all">
      <Image Source="/images\\dot.png" Width="20" /><c:Card /><local:Counter Step="2" /><TextBlock Text="Привет, 世界" FontFamily="Georgia" />
      <ComboBox SelectedIndex="0" AutomationProperties.Name="Size"><sys:String>Small</sys:String><sys:String>Large</sys:String></ComboBox>
      <Button Content="Leave" Click="Leave" />
    </StackPanel></Window>`,
    "Main.xaml.ts": `import { MessageBox, Slider, Window } from "xamlet";
      export class Main extends Window {
        onInitialized() { this.all.children.add(new Slider()); }
        async leave(button) { button.content = await MessageBox.show("Really?", "Leave", "YesNo"); }
      }`,
    "Card.xaml": `<Border><Border.Background><LinearGradientBrush><GradientStop Color="Gold" /><GradientStop Color="Teal" Offset="1" /></LinearGradientBrush></Border.Background>
      <DockPanel><TextBlock Text="A card" /><TextBox Text="{Binding Title, RelativeSource={RelativeSource AncestorType=Window}}" />
        <Ellipse Width="30"><Ellipse.Fill><ImageBrush ImageSource="Images/Dot.png" /></Ellipse.Fill><Ellipse.Effect><NegateEffect /></Ellipse.Effect></Ellipse>
        <Control><Control.Template><ControlTemplate><Border Name="lit" Background="Red" Opacity="0"><VisualStateManager.VisualStateGroups><VisualStateGroup Name="ValidationStates">
          <VisualState Name="Valid"><Storyboard><DoubleAnimation Storyboard.TargetName="lit" Storyboard.TargetProperty="Opacity" To="1" Duration="0" /></Storyboard></VisualState>
        </VisualStateGroup></VisualStateManager.VisualStateGroups></Border></ControlTemplate></Control.Template></Control>
      </DockPanel></Border>`,
    "Counter.xaml": `<UserControl x:Class="App.Counter"><Button Name="go" Content="0" Click="Count" /></UserControl>`,
    "Counter.xaml.ts": `import { UserControl } from "xamlet"; export class Counter extends UserControl { step = 1; count() { this.go.content = Number(this.go.content) + this.step; } }`,
  }),
};
dot.close();

inTab(
  "a built app runs below any path under a strict policy, with headless's pixels, a ring while it loads, and a modal dialog",
  (tab) =>
    withFiles(APP, (folder) =>
      withBuilt(folder, [], async (url) => {
        const complaints = [];
        tab.on("console", (message) => /favicon/.test(message.location().url) || complaints.push(message.text()));
        await tab.route(url, async (route) =>
          route.fulfill({
            response: await route.fetch(),
            headers: { "Content-Type": "text/html", "Content-Security-Policy": POLICY },
          }),
        );
        let release;
        const held = new Promise((resolve) => (release = resolve));
        await tab.route("**/*.wasm", (route) => held.then(() => route.continue()));
        await tab.goto(url, { waitUntil: "commit" });
        await tab.getByRole("progressbar", { name: "Loading" }).waitFor();
        release();
        await tab.getByText("A card").waitFor();
        await tab.getByRole("progressbar").waitFor({ state: "detached" });

        const view = await open(join(folder, "App.xaml"), { width: 320, height: 240 });
        const shown = await tab.evaluate(() => [
          ...document.querySelector("canvas").getContext("2d").getImageData(0, 0, 320, 240).data,
        ]);
        assert.ok(Buffer.from(shown).equals(view.pixels().data), "the pictures differ");
        view.close();

        assert.is(await tab.getByRole("textbox").inputValue(), "Shop");
        await tab.getByRole("button", { name: "0" }).click();
        await tab.getByRole("button", { name: "2" }).waitFor();
        await tab.getByRole("combobox").click();
        await tab.getByRole("option", { name: "Large" }).click();
        await tab.getByRole("button", { name: "Leave" }).click();
        assert.is(await tab.getByRole("dialog", { name: "Leave" }).getAttribute("aria-modal"), "true");
        for (const key of ["Tab", "Tab", "Tab", "Enter"]) await tab.keyboard.press(key);
        await tab.getByRole("dialog").waitFor({ state: "detached" });
        await tab.getByRole("button", { name: "No" }).waitFor();
        assert.equal([complaints, await tab.title()], [[], "Shop"]);
      }),
    ),
  { viewport: { width: 320, height: 240 } },
);

const titled = (tab, title) => tab.waitForFunction((wanted) => document.title === wanted, title);

inTab("the browser's Back, Forward, reload and deep links move the top journal", (tab) =>
  withFiles(written({ "App.xaml": `<Application StartupUri="Home.xaml" />`, ...PAGES }), (folder) =>
    withBuilt(folder, [], async (url) => {
      await tab.goto(url);
      await tab.getByRole("link", { name: "form" }).click();
      await tab.getByRole("textbox").first().fill("Oslo");
      await tab.getByRole("link", { name: "long" }).click();
      await titled(tab, "Long");
      assert.is(tab.url(), `${url}#/Views/Long.xaml`);
      await tab.goBack();
      await titled(tab, "A form");
      await tab.reload();
      await tab.waitForFunction(() => document.querySelector("input, textarea")?.["value"] === "Oslo");
      await tab.goForward();
      await titled(tab, "Long");
      await tab.evaluate(() => history.go(-2));
      await titled(tab, "Home");
      assert.is(tab.url(), url);
      await tab.evaluate(() => (location.hash = "#/Views/Form.xaml"));
      await titled(tab, "A form");
      await tab.getByRole("checkbox").click();
      await tab.keyboard.press("Alt+ArrowLeft");
      await tab.waitForURL(url);
      await titled(tab, "Home");

      for (const [address, title] of [
        ["Views/Long.xaml#end", "Long"],
        ["//example.com/x.xaml", "Home"],
      ]) {
        await tab.goto("about:blank");
        await tab.goto(`${url}#/${address}`);
        await tab.getByRole("link").first().waitFor({ state: "attached" });
        await titled(tab, title);
      }
    }),
  ),
);

inTab("an app built with --pwa can be installed, updates itself, and starts offline", (tab) =>
  withFiles(written({ "Main.xaml": `<Window Title="Tides"><TextBlock Text="Version one" /></Window>` }), (folder) =>
    withBuilt(folder, ["--pwa"], async (url, stopServer) => {
      await tab.goto(url);
      await tab.waitForFunction(() => navigator.serviceWorker.controller);
      const session = await tab.context().newCDPSession(tab);
      const { errors, data } = await session.send("Page.getAppManifest");
      assert.equal([errors, JSON.parse(data).name, JSON.parse(data).icons.length], [[], "Tides", 2]);

      writeFileSync(join(folder, "Main.xaml"), readFileSync(join(folder, "Main.xaml"), "utf8").replace("one", "two"));
      assert.is(build(folder, "--pwa").status, 0);
      assert.is(readdirSync(join(folder, "dist/assets")).filter((name) => name.endsWith(".js")).length, 3);
      await tab.evaluate(
        () =>
          new Promise((done) => {
            navigator.serviceWorker.oncontrollerchange = () => done(0);
            document.dispatchEvent(new Event("visibilitychange"));
          }),
      );
      stopServer();
      await tab.goto("about:blank");
      await tab.goto(url);
      await tab.getByText("Version two").waitFor();
    }),
  ),
);

inTab("the open dialog is the browser's, and a browser with no save dialog downloads", async (tab) => {
  await tab.evaluate(async (markup) => {
    const view = await mount(host, { markup });
    delete window["showSaveFilePicker"];
    view.root.addHandler(xamlet.Button.clickEvent, async () => {
      const [opening, saving] = [
        new xamlet.OpenFileDialog({ filter: "Text|*.txt" }),
        new xamlet.SaveFileDialog({ fileName: "loud.txt" }),
      ];
      if ((await opening.showDialog()) && (await saving.showDialog()))
        await saving.write((await opening.files[0].text()).toUpperCase());
    });
  }, page(`<Button Content="Open" />`));
  const [chooser, download] = [tab.waitForEvent("filechooser"), tab.waitForEvent("download")];
  await tab.getByRole("button").click();
  await (await chooser).setFiles({ name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("hello") });
  assert.equal(
    [(await download).suggestedFilename(), readFileSync(await (await download).path(), "utf8")],
    ["loud.txt", "HELLO"],
  );
});
