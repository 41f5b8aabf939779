/**
 * Reads numbers as people type them: with their language's separators, in any script's digits, or with a currency sign.
 */

interface Signs {
  decimal: string;
  /** What stands between thousands. */
  group: string;
}

const ENGLISH_TAGS = ['en', 'en-US', 'en-GB'];
const ENGLISH_SIGNS: Signs = { decimal: '.', group: ',' };
const signsByLang = new Map<string, Signs>();

/** Finds the signs in a number that `Intl` has spelled: they are the last two characters that are no digits. */
function findSigns(lang: string): Signs {
  const match = /\p{Nd}(\P{Nd})\p{Nd}+(\P{Nd})\p{Nd}$/u.exec((1234567.8).toLocaleString(lang));
  return match ? { decimal: match[2]!, group: match[1]! } : ENGLISH_SIGNS;
}

/** The decimal and thousands separators of a language. */
export function signsOf(lang: string): Signs {
  // Starting `Intl` takes longer than drawing a screen of fields.
  if (ENGLISH_TAGS.includes(lang)) return ENGLISH_SIGNS;
  if (!signsByLang.has(lang)) signsByLang.set(lang, findSigns(lang));
  return signsByLang.get(lang)!;
}

/** The ASCII digit for one of any script. Unicode keeps each script's digits together in runs of ten, from zero. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0)!;
  let zero = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

/** A text with plain letters for wide ones, plain spaces, ASCII digits, and no invisible marks. */
export const plainCharacters = (text: string): string =>
  text
    .normalize('NFKC')
    .replace(/\p{DI}/gu, '')
    .replace(/(?!\d)\p{Nd}/gu, digitValue)
    .replace(/[\p{Pd}−]/gu, '-');

/** Makes the digits and the minus ASCII, and drops currency signs. Accounts put a negative amount in brackets. */
function normalize(text: string): string {
  // Chinese and Japanese input methods turn the point and the minus into `。` and `ー`.
  return plainCharacters(text)
    .replace(/\p{Sc}/gu, '')
    .trim()
    .replace(/^\((.*[^ ]) *\)$/, '-$1')
    .replace(/^[-ー] */, '-')
    .replace('。', '.')
    .replace('E', 'e');
}

/** A point that can't mark thousands in any language: after a lone zero, before too few digits, or with an exponent. */
const DECIMAL_POINT = /^-?0?\.|\.\d?\d?$|e/;

/** Writes the decimal separator as `.`, those between thousands as `_`, and whatever can't be either as `?`. */
function markSeparators(plain: string, { decimal, group }: Signs): string {
  let thousands: string | undefined;
  return plain.replace(/[^\de+-]/g, (sign, at: number) => {
    // `٫` and `٬` are Arabic's separators.
    if (sign === decimal || sign === '٫' || (sign === '.' && DECIMAL_POINT.test(plain))) return '.';
    // A tab or a line break stands between two numbers.
    if (sign === group || /[ '’٬]/.test(sign)) {
      // In `1 234.567` the two marks can't both be for thousands.
      thousands ??= sign;
      return sign === thousands ? '_' : '?';
    }
    // In a language that groups with neither, a point or a comma is a decimal one, unless it could mark thousands.
    const couldMarkThousands = /[.,]/.test(group) || /^\d{3}$/.test(plain.slice(at + 1));
    return /[.,]/.test(sign) && !couldMarkThousands ? '.' : '?';
  });
}

/** A sign, a whole part, a fraction and an exponent. Groups have three digits, or two before the last, as in India. */
const MARKED_NUMBER = /^(?:\+|(-))?(\d*|[1-9]\d{0,2}(?:_\d{2,3})*_\d{3})(?:\.(\d*))?(e[+-]?\d{1,3})?$/;

/**
 * Reads a number as people of a language type it, and returns its digits, such as `-1234.5` or `1.5e9`.
 * A separator that could be read two ways gives nothing: `1,5` in English is neither 1.5 nor 15.
 */
export function readNumber(text: string, lang: string): string | undefined {
  const signs = signsOf(lang);
  // `10²` isn't 102, and `12€50` isn't 1250.
  if (/\p{No}|\p{Nd}\s*\p{Sc}\s*\p{Nd}/u.test(text)) return undefined;
  const marked = markSeparators(normalize(text), signs);
  const [, minus = '', whole = '', fraction = '', exponent = ''] = MARKED_NUMBER.exec(marked) ?? [];
  if ((!whole && !fraction) || (exponent && whole.includes('_'))) return undefined;
  return minus + (whole.replaceAll('_', '') || '0') + (fraction && `.${fraction}`) + exponent;
}
