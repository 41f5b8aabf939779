import { safeAddress } from '../../definition/address.js';
import { asText, isEmpty, isRecord } from '../../definition/data.js';
import { causeOf } from '../../definition/diagnostics.js';
import { toRegExp } from '../../definition/pattern.js';
import type { Field } from '../../definition/types.js';
import type { InputReading } from './input-reading.js';
import { unwrap } from './input-type.js';
import { member, numberOf, textIn, textOf, wordsOf } from './members.js';
import { fromDotNet } from './pattern.js';
import { holdsMany, kindNamed } from '../../field-types/built-in.js';

/** Font Awesome's names, where Lucide's differ. */
const ICONS = new Map(
  Object.entries({
    envelope: 'mail',
    'note-sticky': 'sticky-note',
    'magnifying-glass': 'search',
    gear: 'settings',
    cog: 'settings',
    'location-dot': 'map-pin',
    'map-marker': 'map-pin',
    mobile: 'smartphone',
    comment: 'message-circle',
    'cart-shopping': 'shopping-cart',
    xmark: 'x',
    times: 'x',
    'circle-info': 'info',
    'info-circle': 'info',
    'floppy-disk': 'save',
    edit: 'square-pen',
    'pen-to-square': 'square-pen',
    print: 'printer',
    'paper-plane': 'send',
    'address-book': 'contact',
    'money-bill': 'banknote',
    'trash-can': 'trash',
    'trash-alt': 'trash',
    refresh: 'refresh-cw',
    sync: 'refresh-cw',
    remove: 'x',
    'exclamation-triangle': 'triangle-alert',
    'triangle-exclamation': 'triangle-alert',
    'check-circle': 'circle-check',
  }),
);

/** Takes `envelope` and `fa fa-envelope fa-fw` alike. */
export function iconNamed(written: string | undefined): string | undefined {
  const name = written
    ?.trim()
    .split(/\s+/)
    .findLast((word) => !/^fa(.?|-(fw|lg|sm|xs|\dx|spin|solid|regular|light))$/.test(word))
    ?.replace(/^fa-|-o$/g, '');
  return name ? (ICONS.get(name) ?? name) : undefined;
}

/** One text or an array of them, each of which may be HTML. */
export const documentationOf = (written: unknown): string | undefined =>
  [written]
    .flat()
    .map((entry) => wordsOf(textOf(entry) ?? textIn(entry, 'content') ?? textIn(entry, 'value') ?? ''))
    .filter(Boolean)
    .join('\n') || undefined;

export function patternOf(reading: InputReading, written: string | undefined, setting: string): string | undefined {
  if (!written) return undefined;
  try {
    const pattern = fromDotNet(written);
    toRegExp(pattern, true);
    return pattern;
  } catch (error) {
    reading.warn(`can't be run here, and is left to the server: ${causeOf(error)}.`, setting);
  }
}

function conditionsOf(reading: InputReading): string | undefined {
  const conditions: string[] = [];
  const find = (id: unknown): ReturnType<InputReading['other']> =>
    reading.other(id) ??
    void reading.warn(`it depends on "${asText(id)}", which is no input of this form, so it is always shown.`);
  for (const rule of [reading.get('conditional-display') ?? []].flat()) {
    const other = find(member(rule, 'dependsOn'))?.expression;
    const expected = unwrap(member(rule, 'expectedValue'));
    if (!other) continue;
    // As text, since a choice's value may be `2` here and `"2"` there, and .NET writes `True`.
    const text = JSON.stringify(asText(expected).toLowerCase());
    conditions.push(
      isEmpty(expected)
        ? `isEmpty(${other})`
        : `(lower(${other}) == ${text} || (${other}.length && ${other} != text(${other}) && includes(${other}, ${JSON.stringify(expected)})))`,
    );
  }
  for (const handler of reading.input.eventHandlers.filter(({ id }) => id === 'depend-on')) {
    const other = find(handler.getCustomProperty('field'));
    if (other)
      conditions.push(
        `!isEmpty(${other.expression})${other.input.required ? ` && ${other.expression} !== false` : ''}`,
      );
  }
  return conditions.join(' && ') || undefined;
}

function limitsOf(reading: InputReading, field: Field): Field {
  const kind = kindNamed(field.type ?? '');
  const limit = (...names: string[]): number | string | undefined => {
    const isDate = kind === 'time' || field.format === 'date';
    return isDate ? reading.text(...names)?.replace(/T.*/, '') : reading.number(...names);
  };
  const [min, max] = [limit('min', 'min-value', 'minDateValue'), limit('max', 'max-value', 'maxDateValue')];
  const [minLength, maxLength] = [reading.number('min-length'), reading.number('max-length')];
  if (holdsMany(field) || field.type === 'list') return { min: min ?? minLength, max: max ?? maxLength };
  const hasLength = (minLength ?? maxLength) !== undefined;
  return { min, max, minLength, maxLength: maxLength || undefined, countBy: hasLength ? 'codeUnit' : undefined };
}

function helpOf(reading: InputReading): Field {
  const help = reading.get('help');
  const link = textIn(help, 'link') || undefined;
  if (link && !safeAddress(link)) reading.warn('has a link that is not safe to follow.', 'help');
  const tooltip = reading.get('tooltip');
  const documentation = documentationOf(reading.get('documentation'));
  const isBehindIcon = tooltip === undefined && /^(10|icon)$/i.test(asText(reading.get('documentationLayout')));
  return {
    help: isRecord(help)
      ? [textIn(help, 'title'), textIn(help, 'content')].filter(Boolean).join('\n') || undefined
      : textOf(help),
    helpUrl: safeAddress(link),
    tooltip: isBehindIcon ? documentation : (textOf(tooltip) ?? textIn(tooltip, 'text')),
    tooltipSide: (['top', 'right', 'bottom', 'left'] as const).find(
      (side) => side === textIn(tooltip, 'position')?.toLowerCase(),
    ),
    description: isBehindIcon ? undefined : documentation,
  };
}

const LABEL_EDGES = new Map<unknown, Field['labelEdge']>([
  [10, 'start'],
  ['horizontal', 'start'],
  [20, 'top'],
  ['vertical', 'top'],
  [40, 'none'],
  ['none', 'none'],
]);

/** What any input may say about itself, whatever its component. `field` is what the component has decided. */
export function commonMembers(reading: InputReading, field: Field): Field {
  const layout = reading.get('layout');
  const grows = reading.flag('auto-resize');
  reading.pass('inputGroup');
  return {
    ...limitsOf(reading, field),
    ...helpOf(reading),
    placeholder: reading.text('placeholder'),
    class: reading.text('css-class'),
    icon: iconNamed(reading.text('icon')),
    pattern: patternOf(reading, reading.text('pattern'), 'pattern'),
    message: reading.text('error-message'),
    mask: reading.text('mask')?.replace(/[@*!]/g, '!$&'),
    autofocus: reading.flag('auto-focus'),
    spellcheck: reading.flag('spell-check'),
    maxRows: grows && field.type === 'textarea' ? 30 : undefined,
    labelEdge: reading.input.label ? LABEL_EDGES.get(numberOf(layout) ?? asText(layout).toLowerCase()) : 'none',
    visibleWhen: conditionsOf(reading),
  };
}
