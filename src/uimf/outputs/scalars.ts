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
import { localeOf, type Draw } from './output.js';
import styles from './scalars.css';
import { styled } from './styled.js';

export const sheets = [styles];

const formats = new Map<string, Intl.NumberFormat>();

/** Making a format costs far more than using one, and a table uses it for every row. */
export function formatNumber(
  value: number | string,
  { lang }: Locale,
  options: Intl.NumberFormatOptions = { maximumFractionDigits: 20 },
): string {
  const key = lang + JSON.stringify(options);
  if (!formats.has(key)) formats.set(key, new Intl.NumberFormat(lang, options));
  // Text keeps the digits that a double would round.
  return formats.get(key)!.format(value as number);
}

const figure = (text: string): unknown => html`<span class="df-figure">${text}</span>`;

function plain(value: unknown, locale: Locale): string {
  if (typeof value === 'boolean') return locale.text(value ? words.yes : words.no);
  if (isList(value)) return value.map((item) => plain(item, locale)).join(locale.text(words.comma));
  return captionOf(value) ?? (member(value, 'value') === null ? '' : asText(value));
}

const text: Draw = (output) => plain(output.value, localeOf(output));
const lines: Draw = (output) => html`<span class="df-multiline">${text(output)}</span>`;

const number: Draw = (output) => {
  const { value, field } = output;
  if (numberOf(value) === undefined) return text(output);
  return figure(
    flagOf(field.getSetting('formatted')) === false ? asText(value) : formatNumber(value as number, localeOf(output)),
  );
};

const datetime: Draw = (output) => {
  const { value, field } = output;
  const hasTime = field.generation === 2 && field.type !== 'date' && !flagOf(field.getSetting('hideTime'));
  const style = (textOf(field.getSetting('dateTimeStyle')) ?? (hasTime ? 'datetime' : 'date')).toLowerCase();
  // A date alone is the day that is written, in every time zone.
  const wall = readTime(/^(datetime|time|1|2)$/.test(style) && /T\d/.test(asText(value)) ? 'datetime' : 'date', value);
  if (!wall) return text(output);
  const shown = /^(time|2)$/.test(style) && wall.length > 10 ? wall.slice(11, 16) : wall.slice(0, 16);
  return html`<time datetime=${wall}>${localeOf(output).time(shown)}</time>`;
};

const fileSize: Draw = (output) => {
  const bytes = numberOf(unwrap(output.value, 'bytes'));
  if (bytes === undefined) return nothing;
  const power = [1, 2, 3, 4].filter((candidate) => bytes >= 999.95 * 1000 ** (candidate - 1)).length;
  return figure(
    `${formatNumber(bytes / 1000 ** power, localeOf(output), { maximumFractionDigits: 1 })} ${['B', 'kB', 'MB', 'GB', 'TB'][power]}`,
  );
};

function formatMoney(value: unknown, locale: Locale): string {
  const amount = unwrap(value, 'amount');
  const currency = textIn(value, 'currency') ?? '';
  const precision = numberOf(member(value, 'precision'));
  const digits = precision === undefined ? undefined : Math.min(Math.max(Math.trunc(precision), 0), 20);
  if (numberOf(amount) === undefined) return asText(amount);
  if (/^[a-z]{3}$/i.test(currency))
    return formatNumber(amount as number, locale, {
      style: 'currency',
      currency,
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
    });
  return `${formatNumber(amount as number, locale, { minimumFractionDigits: digits ?? 2, maximumFractionDigits: digits ?? 2 })} ${currency}`.trim();
}

const status: Draw = ({ value }) => {
  const classes = classesOf(member(value, 'cssClass'));
  const tone = /danger|error|warn|success|info|primary/i.test(classes) ? toneOf(classes) : nothing;
  return html`<span class="df-badge ${classes}" data-tone=${tone} title=${textIn(value, 'tooltip') || nothing}>${drawIcon(iconIn(value))}${captionOf(value)}</span>`;
};

const colorOf = (value: unknown): string | undefined =>
  typeof value === 'string' && CSS.supports('color', value) ? value : undefined;

const tag: Draw = ({ value }) => {
  const fill = colorOf(member(value, 'backgroundColor'));
  const colors = styled({ '--_fill': fill, color: fill && colorOf(member(value, 'textColor')) });
  return html`<span class="df-badge" ?data-filled=${fill} title=${textIn(value, 'tooltip') || nothing} ${colors}>${captionOf(value)}</span>`;
};

const icon: Draw = ({ value }) => {
  const name = textOf(unwrap(value, 'name'));
  const tooltip = textIn(value, 'tooltip');
  return html`<span role="img" aria-label=${tooltip || name?.replace(/.*fa-/, '') || nothing} title=${tooltip || nothing}>${drawIcon(name)}</span>`;
};

const image: Draw = ({ value, field, depth }) => {
  const source = textOf(value) ?? textIn(value, 'source') ?? textIn(value, 'src');
  const written = source ?? textIn(value, 'url');
  const address = safeAddress(written, 'image');
  if (!written) return nothing;
  if (!address) throw unsafeAddress(written);
  const size = (name: string): string | undefined => {
    const given = member(value, name) ?? field.getSetting(name);
    return numberOf(given) === undefined ? textOf(given) : `${numberOf(given)}px`;
  };
  const link = source && safeAddress(member(value, 'url'));
  const alt = textIn(value, 'altText') ?? textIn(value, 'alt') ?? field.label;
  const picture = html`<img class="df-picture" src=${address} alt=${alt || (link ?? '')} loading=${depth ? 'lazy' : nothing} ${styled({ width: size('width'), height: size('height'), 'object-fit': textOf(field.getSetting('objectFit')) })}>`;
  return link ? html`<a href=${link}>${picture}</a>` : picture;
};

const formInstance: Draw = (output) =>
  listOf(unwrap(output.value, 'values')).map(
    (entry) => html`
  <dl class="df-output df-pair" data-beside><dt>${textIn(entry, 'label')}</dt><dd>${plain(member(entry, 'value'), localeOf(output))}</dd></dl>`,
  );

export const OUTPUTS: Record<string, Draw> = {
  text,
  number,
  datetime,
  date: datetime,
  boolean: (output) => plain(flagOf(output.value) ?? output.value, localeOf(output)),
  'text-value': text,
  'text-value-multiline': lines,
  'preformatted-text': (output) => html`<pre class="df-pre">${text(output)}</pre>`,
  'file-size': fileSize,
  money: (output) => figure(formatMoney(output.value, localeOf(output))),
  status,
  tag,
  icon,
  image,
  'simple-image': image,
  'form-instance': formInstance,
};
