/** Reads and writes colours in the spellings of CSS, without a browser. */
import { COLOR_NAMES } from './color-names.js';

/** Red, green and blue from 0 to 255, and opacity from 0 to 1. */
export interface Rgba {
  r: number;
  g: number;
  b: number;
  a: number;
}

const HEX = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;

/** Up to the first number: `rgb(`, `oklch(`, or `color(` with the name of its colour space. */
const OPENING = /(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch))\(|color\(\s*[a-z][a-z\d-]*\s/.source;
const CHANNEL = /(?:[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:%|deg|rad|turn)?|none)/.source;
const SEPARATOR = /(?:\s*[,/]\s*|\s+)/.source;
const FUNCTION = new RegExp(`^(?:${OPENING})\\s*${CHANNEL}(?:${SEPARATOR}${CHANNEL}){2,3}\\s*\\)$`, 'i');

/** Only ASCII letters fold in CSS, whereas `toLowerCase` also turns the kelvin sign into a k. */
const isName = (text: string): boolean => /^[a-z]+$/i.test(text) && COLOR_NAMES.has(text.toLowerCase());

/** Whether the text is a CSS colour that stands by itself: a name, hex digits, or a function of numbers. */
export const isColor = (text: string): boolean => HEX.test(text) || isName(text) || FUNCTION.test(text);

/** The channels as a colour, if each is a number in its range. */
export function asRgba({ r, g, b, a = 1 }: Record<string, unknown>): Rgba | undefined {
  const isWithin = (part: unknown, most: number): boolean => typeof part === 'number' && part >= 0 && part <= most;
  return [r, g, b].every((part) => isWithin(part, 255)) && isWithin(a, 1) ? ({ r, g, b, a } as Rgba) : undefined;
}

function fromHexDigits(digits: string): Rgba | undefined {
  const isShort = digits.length <= 4;
  const pairs = isShort ? [...digits].map((digit) => digit + digit) : digits.match(/../g)!;
  const [r, g, b, alpha = 255] = pairs.map((pair) => parseInt(pair, 16));
  const percent = Math.round(alpha / 2.55);
  return asRgba({ r, g, b, a: percent / 100 });
}

/** Reads hex digits, and `rgb()` or `rgba()` with commas. */
export function readRgba(text: string): Rgba | undefined {
  const digits = HEX.exec(text)?.[1];
  if (digits) return fromHexDigits(digits);
  const numbers = /^rgba?\(([\d\s.,]+)\)$/i.exec(text)?.[1];
  const [r, g, b, a] = numbers?.split(',').map(Number) ?? [];
  return asRgba({ r, g, b, a });
}

/** `#rrggbb`, without the opacity. */
export const toHex = ({ r, g, b }: Rgba): string =>
  `#${[r, g, b].map((part) => Math.round(part).toString(16).padStart(2, '0')).join('')}`;

/** Hex digits for a solid colour, and `rgba()` for any other. */
export const toCss = (color: Rgba): string =>
  color.a < 1 ? `rgba(${color.r}, ${color.g}, ${color.b}, ${color.a})` : toHex(color);
