import * as assert from "uvu/assert";
import { page } from "../../support.js";
import { inTab } from "../chromium.js";
import { BLUE, BOX, LIME, RED } from "./pages.js";

inTab("an idle view asks for no frames, and a change puts only its own rectangle on the canvas", async (tab) => {
  const seen = await tab.evaluate(async (markup) => {
    const view = await mount(host, { markup, renderer: "software" });
    const context = host.querySelector("canvas")!.getContext("2d")!;
    const [put, areas] = [context.putImageData.bind(context), [] as number[][]];
    context.putImageData = (image, x, y, ...area: number[]) => {
      areas.push(area);
      Reflect.apply(put, null, [image, x, y, ...area]);
    };
    const requestsWhileIdle = async () => {
      await afterFrames(4);
      const before = frameRequests;
      await afterFrames(10);
      return frameRequests - before;
    };
    const first = await requestsWhileIdle();
    view.find<any>("box").fill = xamlet.Brushes.lime;
    return { idle: [first, await requestsWhileIdle()], areas, color: shownAt(host, 190, 90) };
  }, BOX);
  assert.equal(seen, { idle: [0, 0], areas: [[178, 78, 22, 22]], color: LIME });
});

inTab("a resized view is drawn again before the browser shows it", async (tab) => {
  const seen = await tab.evaluate(async (markup) => {
    await mount(host, { markup });
    await afterFrames(2);
    host.style.cssText = "width: 300px; height: 150px";
    // Observers run in the order of their making, within one frame.
    return new Promise((done) =>
      new ResizeObserver(() => done([shownAt(host, 290, 140), shownAt(host, 190, 90)])).observe(host),
    );
  }, BOX);
  assert.equal(seen, [RED, BLUE]);
});

inTab("an element with no height takes the page's, and a hidden one is fitted when it appears", async (tab) => {
  const seen = await tab.evaluate(async (markup) => {
    host.style.cssText = "width: 200px; display: none";
    const view = await mount(host, { markup });
    host.style.display = "block";
    await afterFrames(2);
    return [host.offsetHeight, view.tree().width];
  }, page(`<Grid Height="70" />`));
  assert.equal(seen, [70, 200]);
});

inTab("a view follows the device pixel ratio, with one canvas pixel to each of the screen's", async (tab) => {
  await tab.evaluate(async (markup) => (await mount(host, { markup })).renderer, BOX);
  const session = await tab.context().newCDPSession(tab);
  for (const ratio of [1.5, 2, 1]) {
    // Emulation tells media queries of a new ratio only along with a new size.
    const metrics = { width: 600 * ratio, height: 400, deviceScaleFactor: ratio, mobile: false };
    await session.send("Emulation.setDeviceMetricsOverride", metrics);
    await tab.waitForFunction((width) => host.querySelector("canvas")!.width === width, 200 * ratio);
    const seen = await tab.evaluate((ratio) => {
      const { width, height } = host.querySelector("canvas")!.getBoundingClientRect();
      return [width, height, shownAt(host, 180 * ratio - 1, 90 * ratio), shownAt(host, 180 * ratio, 90 * ratio)];
    }, ratio);
    assert.equal(seen, [200, 100, BLUE, RED]);
  }
});

inTab(
  "a frame that is asked for at a time comes then, with none before it",
  async (tab) => {
    await tab.evaluate(async (markup) => void Object.assign(window, { view: await mount(host, { markup }) }), BOX);
    await tab.evaluate(() => afterFrames(4));
    await tab.clock.install({ time: 0 });
    await tab.clock.pauseAt(60_000);
    await tab.evaluate(`view.root.elementHost.requestFrame()`);
    await tab.clock.runFor(100);
    await tab.evaluate(`{
    const { elementHost: host } = view.root, start = host.time;
    window.ticks = [];
    host.ticked.subscribe(() => ticks.push(Math.floor((host.time - start) / 1000)));
    host.requestFrame(start + 5000);
    host.requestFrame(start + 2000);
  }`);
    await tab.clock.runFor(10_000);
    assert.equal(await tab.evaluate("ticks"), [2, 5]);
  },
  { hasOwnContext: true },
);

inTab("time that passes while the browser gives no frames, as in a hidden tab, is not caught up", async (tab) => {
  const step = await tab.evaluate(async (markup) => {
    const clock = (await mount(host, { markup })).root.elementHost;
    await afterFrames(3);
    const [before, now] = [clock.time, performance.now.bind(performance)];
    clock.requestFrame();
    performance.now = () => now() + 3_600_000;
    await afterFrames(2);
    return clock.time - before;
  }, BOX);
  assert.ok(step >= 500 && step < 60_000, `the clock moved by ${step} ms`);
});

inTab(
  "a timer that starts after a long rest counts from then, and not from the last frame",
  async (tab) => {
    await tab.clock.install({ time: 0 });
    await tab.clock.pauseAt(60_000);
    await tab.evaluate(async (markup) => (await mount(host, { markup })).renderer, BOX);
    await tab.clock.runFor(60_000);
    await tab.evaluate(`{
    const timer = new xamlet.DispatcherTimer(xamlet.TimeSpan.fromMilliseconds(1000));
    window.ticks = 0;
    timer.tick.subscribe(() => ticks++);
    timer.start();
  }`);
    await tab.clock.runFor(900);
    assert.is(await tab.evaluate("ticks"), 0);
    await tab.clock.runFor(200);
    assert.is(await tab.evaluate("ticks"), 1);
  },
  { hasOwnContext: true },
);

inTab("a timer ticks at its exact times, whenever the frames come", async (tab) => {
  const gaps = await tab.evaluate(async (markup) => {
    const clock = (await mount(host, { markup })).root.elementHost;
    const timer = new xamlet.DispatcherTimer(xamlet.TimeSpan.fromMilliseconds(25));
    const times: number[] = [];
    await new Promise((done) => {
      timer.tick.subscribe(() => times.push(clock.time) === 4 && done(timer.stop()));
      timer.start();
    });
    return times.slice(1).map((time, index) => (time - times[index]).toFixed(3));
  }, BOX);
  assert.equal(gaps, ["25.000", "25.000", "25.000"]);
});
