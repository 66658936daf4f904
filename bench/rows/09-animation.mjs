// A frame of 1,000 rounded squares that turn and fade, each by two animations of its own. The bare side is the least
// that draws the same: one paint whose alpha changes, no layers, and no copy of the pixels out of wasm.
import { cpuTimeEach } from "../harness/clocks.mjs";
import { assertAlike, bareSurface } from "../harness/pictures.mjs";
import { timesAtMost } from "../harness/targets.mjs";
import { openMarkup, XMLNS } from "../harness/xamlet.mjs";
import { times } from "../work/lists.mjs";
import { SIZE } from "../work/pages.mjs";

export const work = "1,000 elements animate transform and opacity";
export const against = "the same drawing in bare CanvasKit calls";
export const target = timesAtMost(1.5);

const [FRAMES, FRAME_TIME, SIDE, RADIUS, FILL] = [10, 16, 14, 3, "#2563EB"];
const SQUARES = times(1000, (at) => ({
  x: 3 + (at % 40) * 20,
  y: 5 + Math.floor(at / 40) * 24,
  period: 1001 + 2 * at,
}));

function markup() {
  const squares = SQUARES.map(
    ({ x, y }, at) => `<Rectangle Name="s${at}" Canvas.Left="${x}" Canvas.Top="${y}" Width="${SIDE}" Height="${SIDE}"
      RadiusX="${RADIUS}" RadiusY="${RADIUS}" Fill="${FILL}" RenderTransformOrigin="0.5,0.5">
      <Rectangle.RenderTransform><RotateTransform /></Rectangle.RenderTransform></Rectangle>`,
  );
  const animations = SQUARES.map(({ period }, at) => {
    const timing = `Storyboard.TargetName="s${at}" Duration="0:0:${period / 1000}" RepeatBehavior="Forever"`;
    return `<DoubleAnimation ${timing} Storyboard.TargetProperty="RenderTransform.Angle" From="0" To="360" />
      <DoubleAnimation ${timing} Storyboard.TargetProperty="Opacity" From="1" To="0.2" AutoReverse="True" />`;
  });
  return `<Canvas ${XMLNS}><Canvas.Triggers><EventTrigger RoutedEvent="Loaded"><BeginStoryboard>
    <Storyboard>${animations.join("")}</Storyboard>
  </BeginStoryboard></EventTrigger></Canvas.Triggers>${squares.join("")}</Canvas>`;
}

export async function measure(bench) {
  let view, surface;
  const xamlet = async () => {
    view = bench.keep(await openMarkup(markup(), SIZE));
    return () =>
      cpuTimeEach(FRAMES, () => {
        view.advance(FRAME_TIME);
        view.paintFrame();
      });
  };
  const canvaskit = async () => {
    const { kit, canvas } = (surface = await bareSurface(SIZE.width, SIZE.height));
    const paint = new kit.Paint();
    paint.setAntiAlias(true);
    paint.setColor(kit.parseColorString(FILL));
    const shape = kit.RRectXY(kit.XYWHRect(-SIDE / 2, -SIDE / 2, SIDE, SIDE), RADIUS, RADIUS);
    let time = 0;
    return () =>
      cpuTimeEach(FRAMES, () => {
        time += FRAME_TIME;
        canvas.clear(kit.WHITE);
        for (const { x, y, period } of SQUARES) {
          const turns = time / period;
          paint.setAlphaf(0.2 + 0.8 * Math.abs((turns % 2) - 1));
          canvas.save();
          canvas.translate(x + SIDE / 2, y + SIDE / 2);
          canvas.rotate(360 * (turns % 1), 0, 0);
          canvas.drawRRect(shape, paint);
          canvas.restore();
        }
      });
  };
  const check = () => assertAlike(view.pixels(), surface.pixels(), 0.5);
  await bench.compare("a frame", { xamlet, canvaskit }, { rounds: 15, warmUps: 15, check });
}
