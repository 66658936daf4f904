// From a page's description to the bytes of its PNG. Xamlet starts from XAML text, and satori from ready elements, so
// only Xamlet pays for parsing. Satori keeps its fonts between pages, and resvg looks for none of the system's.
// V8 goes on optimising Xamlet for some hundreds of pages, and its threads count, so the warming is that long.
import { readFileSync } from "node:fs";
import { cpuTime } from "../harness/clocks.mjs";
import { fontFile } from "../harness/paths.mjs";
import { assertAlike, decode } from "../harness/pictures.mjs";
import { timesAsFast } from "../harness/targets.mjs";
import { openMarkup } from "../harness/xamlet.mjs";
import { toXaml } from "../work/page-parts.mjs";
import { PAGES, SIZE } from "../work/pages.mjs";

export const work = "A page of 200 labelled tiles, and a dashboard, to an 800×600 PNG, warm";
export const against = "satori with resvg";
export const target = timesAsFast(5);

export async function measure(bench) {
  for (const [name, page] of Object.entries(PAGES)) {
    let own, peer;
    const xamlet = () => (round) => {
      const markup = toXaml(page(round));
      return cpuTime(async () => {
        const view = await openMarkup(markup, SIZE);
        own = view.png();
        view.close();
      });
    };
    const satori = async () => {
      const [{ default: toSvg }, { Resvg }] = await Promise.all([import("satori"), import("@resvg/resvg-js")]);
      const fonts = [400, 600].map((weight) => ({ name: "Selawik", weight, data: readFileSync(fontFile(weight)) }));
      return (round) => {
        const { element } = page(round);
        return cpuTime(async () => {
          const svg = await toSvg(element, { ...SIZE, fonts });
          peer = new Resvg(svg, { font: { loadSystemFonts: false } }).render().asPng();
        });
      };
    };
    const check = async (round) => round % 40 === 0 && assertAlike(await decode(own), await decode(peer));
    await bench.compare(name, { xamlet, satori }, { rounds: 21, warmUps: 300, check });
  }
}
