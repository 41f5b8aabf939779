import { asText, isRecord, own } from '../../../definition/data.js';
import type { Codec } from '../../feature.js';

export interface Rgba {
  r: number;
  g: number;
  b: number;
  a: number;
}

const NAMES = new RegExp(
  `^(${`transparent currentcolor aliceblue antiquewhite aqua (medium)?aquamarine azure beige bisque black blanchedalmond
  (cadet|cornflower|dark|darkslate|deepsky|dodger|light|lightsky|lightsteel|medium|mediumslate|midnight|powder|royal|sky|slate|steel)?blue
  blueviolet (rosy|saddle|sandy)?brown burlywood chartreuse chocolate (light)?coral cornsilk crimson (dark|light)?cyan (dark|pale)?goldenrod
  (dark|darkslate|dim|light|lightslate|slate)?gr[ae]y
  (dark|darkolive|darksea|forest|lawn|light|lightsea|lime|mediumsea|mediumspring|pale|sea|spring|yellow)?green (dark)?khaki (dark)?magenta
  (dark)?orange (dark|medium)?orchid (dark|indian|mediumviolet|orange|paleviolet)?red (dark|light)?salmon (dark|medium|pale)?turquoise
  (dark)?violet (deep|hot|light)?pink firebrick (floral|ghost|navajo)?white fuchsia gainsboro gold (green|light|lightgoldenrod)?yellow honeydew
  indigo ivory lavender(blush)? lemonchiffon lime linen maroon (medium|rebecca)?purple mintcream mistyrose moccasin navy oldlace olive(drab)?
  papayawhip peachpuff peru plum seashell sienna silver snow tan teal thistle tomato wheat whitesmoke`
    .split(/\s+/)
    .join('|')})$`,
  'i',
);
const HEX = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;
const PART = '(?:[+-]?(?:\\d+(?:\\.\\d+)?|\\.\\d+)(?:%|deg|rad|turn)?|none)';
const FUNCTION = new RegExp(
  `^(?:(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch))\\(|color\\(\\s*[a-z][a-z\\d-]*\\s)\\s*${PART}(?:(?:\\s*[,/]\\s*|\\s+)${PART}){2,3}\\s*\\)$`,
  'i',
);

/** Whether the text is a CSS colour that stands by itself: a name, hex digits, or a function of numbers. */
export const isColor = (text: string): boolean => HEX.test(text) || NAMES.test(text) || FUNCTION.test(text);

/** Reads hex digits, and `rgb()` or `rgba()` with commas. */
export function readRgba(text: string): Rgba | undefined {
  const digits = HEX.exec(text)?.[1]?.replace(/^.{3,4}$/, (short) => short.replace(/./g, '$&$&'));
  const [r, g, b, a = digits ? 255 : 1] =
    digits?.match(/../g)!.map((pair) => parseInt(pair, 16)) ??
    /^rgba?\(([\d\s.,]+)\)$/i.exec(text)?.[1]!.split(',').map(Number) ??
    [];
  return b === undefined ? undefined : checked({ r, g, b, a: digits ? Math.round(a / 2.55) / 100 : a });
}

function checked({ r, g, b, a = 1 }: Record<string, unknown>): Rgba | undefined {
  const isWithin = (part: unknown, most: number): boolean => typeof part === 'number' && part >= 0 && part <= most;
  return [r, g, b].every((part) => isWithin(part, 255)) && isWithin(a, 1) ? ({ r, g, b, a } as Rgba) : undefined;
}

export const toHex = ({ r, g, b }: Rgba): string =>
  `#${[r, g, b].map((part) => Math.round(part).toString(16).padStart(2, '0')).join('')}`;

export const toCss = (color: Rgba): string =>
  color.a < 1 ? `rgba(${color.r}, ${color.g}, ${color.b}, ${color.a})` : toHex(color);

/** JSON text of `{r, g, b, a}`, in which all zeros are no colour. It also reads `{color, alpha}`. */
export const rgba: Codec = {
  read(stored) {
    let parsed = stored;
    try {
      if (typeof stored === 'string') parsed = JSON.parse(stored);
    } catch {
      return stored;
    }
    if (!isRecord(parsed)) return stored;
    const older = own(parsed, 'color');
    if (older === '' || !Object.keys(parsed).length) return undefined;
    const color = checked(
      older === undefined ? parsed : { ...readRgba(asText(older)), a: Number(own(parsed, 'alpha') ?? 1) },
    );
    if (!color) return older ?? stored;
    return color.r || color.g || color.b || color.a ? toCss(color) : undefined;
  },
  write(value) {
    const color = readRgba(asText(value));
    return color ? JSON.stringify(color) : value;
  },
};
