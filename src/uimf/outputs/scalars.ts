/** Draws the outputs that are one value: text, numbers, times, money, badges and images. */
import { html, nothing } from 'lit';
import { safeAddress } from '../../definition/address.js';
import { asText, isList } from '../../definition/data.js';
import { unwrap } from '../../formats/uimf/input-type.js';
import { captionOf } from '../../formats/uimf/inputs/choices.js';
import { flagOf, listOf, member, numberOf, textIn, textOf } from '../../formats/uimf/members.js';
import { words } from '../../i18n/en/form.js';
import type { Locale } from '../../i18n/locale.js';
import { readTime } from '../../model/rules/time.js';
import { classesOf, drawIcon, iconIn } from '../buttons.js';
import { toneOf } from '../tone.js';
import { unsafeAddress } from '../trouble.js';
import { localeOf, type DrawOutput, type Output } from './output.js';
import styles from './scalars.css';
import { styled } from './styled.js';

/** The stylesheets of these components. */
export const sheets = [styles];

/** The most decimals that `Intl.NumberFormat` takes in every browser. */
const MOST_DECIMALS = 20;
const MONEY_DECIMALS = 2;

const SIZE_UNITS = ['B', 'kB', 'MB', 'GB', 'TB'];
/** From here on, a size would be rounded to 1,000 of its unit. */
const NEXT_UNIT_FROM = 999.95;

// A field's `dateTimeStyle` comes as a number or as a name.
const DATETIME_STYLES = ['1', 'datetime'];
const TIME_STYLES = ['2', 'time'];

/** Making a format costs far more than using one, and a table uses it for every row. */
const formats = new Map<string, Intl.NumberFormat>();

/** A number in the form's language. Unless `options` say otherwise, it keeps all its decimals. */
export function formatNumber(
  value: number | string,
  { lang }: Locale,
  options: Intl.NumberFormatOptions = { maximumFractionDigits: MOST_DECIMALS },
): string {
  const key = lang + JSON.stringify(options);
  if (!formats.has(key)) formats.set(key, new Intl.NumberFormat(lang, options));
  // Text keeps the digits that a double would round.
  return formats.get(key)!.format(value as number);
}

const drawFigure = (text: string): unknown => html`<span class="df-figure">${text}</span>`;

function toText(value: unknown, locale: Locale): string {
  if (typeof value === 'boolean') return locale.text(value ? words.yes : words.no);
  if (isList(value)) return value.map((item) => toText(item, locale)).join(locale.text(words.comma));
  return captionOf(value) ?? (member(value, 'value') === null ? '' : asText(value));
}

const drawText = (output: Output): string => toText(output.value, localeOf(output));

function drawNumber(output: Output): unknown {
  const { value, field } = output;
  if (numberOf(value) === undefined) return drawText(output);
  const isAsWritten = flagOf(field.getSetting('formatted')) === false;
  return drawFigure(isAsWritten ? asText(value) : formatNumber(value as number, localeOf(output)));
}

function dateTimeStyleOf({ field }: Output): string {
  const hasTime = field.generation === 2 && field.type !== 'date' && !flagOf(field.getSetting('hideTime'));
  return textOf(field.getSetting('dateTimeStyle'))?.toLowerCase() ?? (hasTime ? 'datetime' : 'date');
}

function drawDateTime(output: Output): unknown {
  const { value } = output;
  const style = dateTimeStyleOf(output);
  const isTimeAlone = TIME_STYLES.includes(style);
  const showsTime = (isTimeAlone || DATETIME_STYLES.includes(style)) && /T\d/.test(asText(value));
  // A date alone is the day that is written, in every time zone.
  const local = readTime(showsTime ? 'datetime' : 'date', value);
  if (!local) return drawText(output);
  const toTheMinute = local.slice(0, 'YYYY-MM-DDThh:mm'.length);
  const shown = showsTime && isTimeAlone ? toTheMinute.slice('YYYY-MM-DDT'.length) : toTheMinute;
  return html`<time datetime=${local}>${localeOf(output).time(shown)}</time>`;
}

function drawFileSize(output: Output): unknown {
  const bytes = numberOf(unwrap(output.value, 'bytes'));
  if (bytes === undefined) return nothing;
  let power = 0;
  while (power < SIZE_UNITS.length - 1 && bytes >= NEXT_UNIT_FROM * 1000 ** power) power++;
  const size = formatNumber(bytes / 1000 ** power, localeOf(output), { maximumFractionDigits: 1 });
  return drawFigure(`${size} ${SIZE_UNITS[power]}`);
}

const withDecimals = (count: number | undefined): Intl.NumberFormatOptions => ({
  minimumFractionDigits: count,
  maximumFractionDigits: count,
});

function formatMoney(value: unknown, locale: Locale): string {
  const amount = unwrap(value, 'amount');
  if (numberOf(amount) === undefined) return asText(amount);
  const currency = textIn(value, 'currency') ?? '';
  const precision = numberOf(member(value, 'precision'));
  const decimals = precision === undefined ? undefined : Math.min(Math.max(Math.trunc(precision), 0), MOST_DECIMALS);
  const isCurrencyCode = /^[a-z]{3}$/i.test(currency);
  if (isCurrencyCode) {
    return formatNumber(amount as number, locale, { style: 'currency', currency, ...withDecimals(decimals) });
  }
  const number = formatNumber(amount as number, locale, withDecimals(decimals ?? MONEY_DECIMALS));
  return `${number} ${currency}`.trim();
}

function drawStatus({ value }: Output): unknown {
  const classes = classesOf(member(value, 'cssClass'));
  const hasTone = /danger|error|warn|success|info|primary/i.test(classes);
  return html`<span
    class="df-badge ${classes}"
    data-tone=${hasTone ? toneOf(classes) : nothing}
    title=${textIn(value, 'tooltip') || nothing}
  >${drawIcon(iconIn(value))}${captionOf(value)}</span>`;
}

const colorOf = (value: unknown): string | undefined =>
  typeof value === 'string' && CSS.supports('color', value) ? value : undefined;

function drawTag({ value }: Output): unknown {
  const fill = colorOf(member(value, 'backgroundColor'));
  return html`<span
    class="df-badge"
    ?data-filled=${fill}
    title=${textIn(value, 'tooltip') || nothing}
    ${styled({ '--_fill': fill, color: fill && colorOf(member(value, 'textColor')) })}
  >${captionOf(value)}</span>`;
}

function drawNamedIcon({ value }: Output): unknown {
  const name = textOf(unwrap(value, 'name'));
  const tooltip = textIn(value, 'tooltip');
  const label = tooltip || name?.replace(/.*fa-/, '');
  return html`<span role="img" aria-label=${label || nothing} title=${tooltip || nothing}>${drawIcon(name)}</span>`;
}

/** An image's width or height as CSS. A bare number is in pixels. */
function lengthOf({ value, field }: Output, name: string): string | undefined {
  const given = member(value, name) ?? field.getSetting(name);
  const pixels = numberOf(given);
  return pixels === undefined ? textOf(given) : `${pixels}px`;
}

function drawImage(output: Output): unknown {
  const { value, field, depth } = output;
  // Beside a source, `url` is where the image leads. Alone, it is the image's own address.
  const source = textOf(value) ?? textIn(value, 'source') ?? textIn(value, 'src');
  const written = source ?? textIn(value, 'url');
  if (!written) return nothing;
  const address = safeAddress(written, 'image');
  if (!address) throw unsafeAddress(written);

  const link = source && safeAddress(member(value, 'url'));
  const alt = textIn(value, 'altText') ?? textIn(value, 'alt') ?? field.label;
  const box = styled({
    width: lengthOf(output, 'width'),
    height: lengthOf(output, 'height'),
    'object-fit': textOf(field.getSetting('objectFit')),
  });
  const picture = html`<img
    class="df-picture"
    src=${address}
    alt=${alt || (link ?? '')}
    loading=${depth ? 'lazy' : nothing}
    ${box}
  >`;
  return link ? html`<a href=${link}>${picture}</a>` : picture;
}

/** The answers of a form that was filled in, as labels and texts. */
function drawFormInstance(output: Output): unknown {
  return listOf(unwrap(output.value, 'values')).map((entry) => {
    const answer = toText(member(entry, 'value'), localeOf(output));
    return html`
      <dl class="df-output df-pair" data-beside><dt>${textIn(entry, 'label')}</dt><dd>${answer}</dd></dl>`;
  });
}

/** The function that draws each of these components. */
export const OUTPUTS: Record<string, DrawOutput> = {
  text: drawText,
  number: drawNumber,
  datetime: drawDateTime,
  date: drawDateTime,
  boolean: (output) => toText(flagOf(output.value) ?? output.value, localeOf(output)),
  'text-value': drawText,
  'text-value-multiline': (output) => html`<span class="df-multiline">${drawText(output)}</span>`,
  'preformatted-text': (output) => html`<pre class="df-pre">${drawText(output)}</pre>`,
  'file-size': drawFileSize,
  money: (output) => drawFigure(formatMoney(output.value, localeOf(output))),
  status: drawStatus,
  tag: drawTag,
  icon: drawNamedIcon,
  image: drawImage,
  'simple-image': drawImage,
  'form-instance': drawFormInstance,
};
