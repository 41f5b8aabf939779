interface Signs {
  decimal: string;
  group: string;
}

const known = new Map<string, Signs>();

export function signsOf(lang: string): Signs {
  let signs = known.get(lang);
  if (!signs) {
    // Starting `Intl` takes longer than drawing a screen of fields.
    const [, group = ',', decimal = '.'] = /^en(-US|-GB)?$/.test(lang)
      ? []
      : (/\p{Nd}(\P{Nd})\p{Nd}+(\P{Nd})\p{Nd}$/u.exec((1234567.8).toLocaleString(lang)) ?? []);
    known.set(lang, (signs = { decimal, group }));
  }
  return signs;
}

/** Unicode keeps each script's digits together in runs of ten, from zero. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0)!;
  let zero = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

/**
 * Reads a number as people of a language type it, and returns its plain digits, such as `-1234.5`.
 * A separator that could be read two ways gives nothing: `1,5` in English is neither 1.5 nor 15.
 */
export function readNumber(text: string, lang: string): string | undefined {
  const { decimal, group } = signsOf(lang);
  // `10²` isn't 102, and `12€50` isn't 1250.
  if (/\p{No}|\p{Nd}\s*\p{Sc}\s*\p{Nd}/u.test(text)) return undefined;
  // Chinese and Japanese input methods turn the point and the minus into `。` and `ー`.
  const plain = text
    .normalize('NFKC')
    .replace(/[\p{Sc}\p{Cf}]/gu, '')
    .trim()
    .replace(/\p{Nd}/gu, digitValue)
    .replace(/^[−–ー]/, '-')
    .replace('。', '.');
  let thousands: string;
  const marked = plain.replace(/[^\d+-]/g, (sign, at: number) => {
    if (sign === decimal || sign === '٫') return '.';
    // In `1 234.567` the two marks can't both be for thousands.
    if (sign === group || /[\s'’٬]/.test(sign)) return (thousands ??= sign) === sign ? '_' : '?';
    // Where neither is in use, a point or a comma is a decimal one, unless it could be marking thousands.
    return /[.,]/.test(sign) && !/^\d{3}$/.test(plain.slice(at + 1)) && !/[.,]/.test(group) ? '.' : '?';
  });
  const [, sign = '', whole = '', fraction = ''] =
    /^(?:\+|(-))?(\d*|[1-9]\d{0,2}(?:_\d{2,3})*_\d{3})(?:\.(\d*))?$/.exec(marked) ?? [];
  return whole || fraction ? sign + (whole.replaceAll('_', '') || 0) + (fraction && `.${fraction}`) : undefined;
}
