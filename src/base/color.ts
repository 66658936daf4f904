import { COLOR_VALUES } from "./color-values.js";
import type { ColorName } from "./color-values.js";
import { clamp, parseNumbers } from "./numbers.js";
import { Byte } from "./primitives.js";
import { didYouMean } from "./suggest.js";
import { pascalCase } from "./types.js";
import type { Class, Markup } from "./types.js";
import { Value } from "./value.js";

const NAMES = new Map(Object.keys(COLOR_VALUES).map((name) => [name.toLowerCase(), name as ColorName]));

/** A page names few colours many times. */
const parsed = new Map<string, Color>();
const MAX_PARSED = 512;

/** An sRGB colour with straight alpha; each channel is a byte. The `sc` channels are linear, from 0 to 1. */
export class Color extends Value {
  static readonly defaultValue = new Color(0, 0, 0, 0);
  static readonly markup: Markup = {
    members: { A: Byte, R: Byte, G: Byte, B: Byte, ScA: Number, ScR: Number, ScG: Number, ScB: Number },
    create({ scA = 0, scR = 0, scG = 0, scB = 0, ...bytes }: Partial<Color>) {
      const linear = Color.fromScRgb(scA, scR, scG, scB);
      return new Color(bytes.a ?? linear.a, bytes.r ?? linear.r, bytes.g ?? linear.g, bytes.b ?? linear.b);
    },
  };

  /** Reads a name, `#RGB`, `#ARGB`, `#RRGGBB`, `#AARRGGBB`, or `sc#` with three or four linear channels. */
  static parse(text: string): Color {
    let color = parsed.get(text);
    if (color) return color;
    if (parsed.size >= MAX_PARSED) parsed.clear();
    color = Color.#read(text.trim());
    // A longer text may be a slice that keeps its whole file alive.
    if (text.length <= 12) parsed.set(text, color);
    return color;
  }

  static #read(trimmed: string): Color {
    const name = findColorName(trimmed);
    if (name) return Color.fromUint32(COLOR_VALUES[name]);
    if (/^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(trimmed)) {
      const digits = trimmed.length > 5 ? trimmed.slice(1) : trimmed.slice(1).replace(/./g, "$&$&");
      return Color.fromUint32(Number.parseInt(digits.padStart(8, "F"), 16));
    }
    if (trimmed.startsWith("sc#")) {
      const channels = parseNumbers(trimmed.slice(3), [3, 4], '"sc#a,r,g,b" or "sc#r,g,b"');
      const [a, r, g, b] = channels.length === 3 ? [1, ...channels] : channels;
      return Color.fromScRgb(a, r, g, b);
    }
    const hint = didYouMean(trimmed, Object.keys(COLOR_VALUES).map(pascalCase));
    throw new Error(`"${trimmed}" is not a colour.${hint || " Use a name, #RRGGBB or #AARRGGBB."}`);
  }

  static fromRgb(r: number, g: number, b: number): Color {
    return new Color(255, r, g, b);
  }

  /** From `0xAARRGGBB`. */
  static fromUint32(argb: number): Color {
    return new Color(argb >>> 24, (argb >> 16) & 255, (argb >> 8) & 255, argb & 255);
  }

  static fromScRgb(a: number, r: number, g: number, b: number): Color {
    return new Color(Math.round(clamp(a, 0, 1) * 255), toGamma(r), toGamma(g), toGamma(b));
  }

  constructor(
    readonly a: number,
    readonly r: number,
    readonly g: number,
    readonly b: number,
  ) {
    super();
  }

  get scA(): number {
    return this.a / 255;
  }

  get scR(): number {
    return toLinear(this.r);
  }

  get scG(): number {
    return toLinear(this.g);
  }

  get scB(): number {
    return toLinear(this.b);
  }

  equals(other: Color): boolean {
    return this.a === other.a && this.r === other.r && this.g === other.g && this.b === other.b;
  }

  toString(): string {
    const digits = [this.a, this.r, this.g, this.b].map((channel) => channel.toString(16).padStart(2, "0"));
    return `#${digits.join("").toUpperCase()}`;
  }
}

/** The named colour that the text spells, in any letter case. */
export function findColorName(text: string): ColorName | undefined {
  return NAMES.get(text.trim().toLowerCase());
}

/** Gives a class one static member for each named colour, made on first use. */
export function withNamedColors<T>(type: Class, make: (color: Color) => T): Class & Readonly<Record<ColorName, T>> {
  for (const [name, argb] of Object.entries(COLOR_VALUES)) {
    let value: T | undefined;
    Object.defineProperty(type, name, { get: () => (value ??= make(Color.fromUint32(argb))) });
  }
  return type as Class & Record<ColorName, T>;
}

/** WPF's named colours: `Colors.cornflowerBlue`. */
export const Colors = withNamedColors(
  class {
    static readonly markup: Markup = { abstract: true };
  },
  (color) => color,
);

function toLinear(byte: number): number {
  const value = byte / 255;
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}

function toGamma(linear: number): number {
  const value = clamp(linear || 0, 0, 1);
  return Math.round(255 * (value <= 0.0031308 ? value * 12.92 : 1.055 * value ** (1 / 2.4) - 0.055));
}
