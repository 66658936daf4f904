import { Color } from "../base/color.js";
import { SolidColorBrush } from "../media/brushes/brush.js";
import { BoundedCache } from "../media/text/bounded-cache.js";

const DEFAULT_ACCENT = Color.fromRgb(0x1f, 0x63, 0xd6);
const [WHITE, BLACK] = [Color.fromRgb(255, 255, 255), Color.fromRgb(0, 0, 0)];
const shades = new BoundedCache<ReadonlyMap<string, unknown>>(400);

/** One of the theme's resources that derive from the accent colour; undefined for another key. */
export function accentResource(key: string, accent: Color | null, isDark: boolean): unknown {
  const color = accent ?? DEFAULT_ACCENT;
  return shades.get(`${color.a} ${color.r} ${color.g} ${color.b} ${isDark}`, () => shadesOf(color, isDark)).get(key);
}

function shadesOf(given: Color, isDark: boolean): Map<string, unknown> {
  const [ink, paper] = isDark ? [WHITE, BLACK] : [BLACK, WHITE];
  const accent = isDark ? readableOn(BLACK, given, 7) : given;
  const tint = (alpha: number): Color =>
    new Color(Math.round(alpha * (isDark ? 1.5 : 1)), accent.r, accent.g, accent.b);
  const colors = {
    Accent: accent,
    AccentHover: mix(accent, ink, 0.12),
    AccentPressed: mix(accent, isDark ? paper : ink, 0.24),
    AccentText: readableOn(paper, accent, isDark ? 7 : 4.5),
    OnAccent: contrast(accent, WHITE) >= 4.5 ? WHITE : BLACK,
    Selection: tint(40),
    SelectionHover: tint(56),
  };
  const brushes = Object.entries(colors).map(([name, color]) => [`Theme.${name}`, new SolidColorBrush(color).freeze()]);
  return new Map([["Theme.AccentColor", accent], ...brushes] as [string, unknown][]);
}

/** The colour, made lighter or darker until it has a contrast with a black or a white background. */
function readableOn(background: Color, color: Color, ratio: number): Color {
  const away = background === BLACK ? WHITE : BLACK;
  while (contrast(color, background) < ratio) color = mix(color, away, 0.05);
  return color;
}

function mix(from: Color, to: Color, share: number): Color {
  const channel = (name: "r" | "g" | "b"): number => Math.round(from[name] + (to[name] - from[name]) * share);
  return Color.fromRgb(channel("r"), channel("g"), channel("b"));
}

/** WCAG's contrast ratio. */
function contrast(a: Color, b: Color): number {
  const [darker, lighter] = [luminance(a), luminance(b)].sort((x, y) => x - y);
  return (lighter + 0.05) / (darker + 0.05);
}

function luminance({ r, g, b }: Color): number {
  const linear = (byte: number): number => (byte <= 10 ? byte / 3294.6 : ((byte / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);
}
