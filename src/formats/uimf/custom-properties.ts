/** Reads the settings that any UIMF input may have, whatever its component: limits, help, an icon and conditions. */
import { safeAddress } from '../../definition/address.js';
import { asText, isEmpty, isRecord } from '../../definition/data.js';
import { causeOf } from '../../definition/diagnostics.js';
import { toRegExp } from '../../definition/pattern.js';
import type { Field } from '../../definition/types.js';
import { holdsMany, kindNamed } from '../../field-types/built-in.js';
import type { InputReading, OtherInput } from './input-reading.js';
import { unwrap } from './input-type.js';
import { member, numberOf, textIn, textOf, wordsOf } from './members.js';
import { fromDotNet } from './pattern.js';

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

/** Font Awesome's classes that set a style or a size, and name no icon: `fa`, `fas`, `fa-fw`, `fa-2x`. */
const ICON_MODIFIER = /^fa(.?|-(fw|lg|sm|xs|\dx|spin|solid|regular|light))$/;

/** The form's name for a Font Awesome icon. Takes `envelope`, `fa-envelope-o` and `fa fa-envelope fa-fw` alike. */
export function iconNamed(written: string | undefined): string | undefined {
  const classes = written?.trim().split(/\s+/) ?? [];
  const name = classes.findLast((word) => !ICON_MODIFIER.test(word))?.replace(/^fa-|-o$/g, '');
  return name ? (ICONS.get(name) ?? name) : undefined;
}

/** The plain text of a `documentation` setting, which is one text or an array of them, and may be HTML. */
export const documentationOf = (written: unknown): string | undefined =>
  [written]
    .flat()
    .map((entry) => wordsOf(textOf(entry) ?? textIn(entry, 'content') ?? textIn(entry, 'value') ?? ''))
    .filter(Boolean)
    .join('\n') || undefined;

/** Translates the .NET pattern of a setting. One that JavaScript can't run is warned about, and gives nothing. */
export function patternOf(reading: InputReading, written: string | undefined, setting: string): string | undefined {
  if (!written) return undefined;
  try {
    const pattern = fromDotNet(written);
    toRegExp(pattern, true);
    return pattern;
  } catch (error) {
    reading.warn(`can't be run here, and is left to the server: ${causeOf(error)}.`, setting);
    return undefined;
  }
}

function findDependency(reading: InputReading, id: unknown): OtherInput | undefined {
  const other = reading.other(id);
  if (!other) reading.warn(`it depends on "${asText(id)}", which is no input of this form, so it is always shown.`);
  return other;
}

/** An expression for whether an answer is the expected value, or is a list that holds it. */
function matches(answer: string, expected: unknown): string {
  if (isEmpty(expected)) return `isEmpty(${answer})`;
  // As text, since a choice's value may be `2` here and `"2"` there, and .NET writes `True`.
  const isEqual = `lower(${answer}) == ${JSON.stringify(asText(expected).toLowerCase())}`;
  const isList = `${answer}.length && ${answer} != text(${answer})`;
  return `(${isEqual} || (${isList} && includes(${answer}, ${JSON.stringify(expected)})))`;
}

/** When the input is shown, from its `conditional-display` setting and its `depend-on` handlers. */
function conditionsOf(reading: InputReading): string | undefined {
  const conditions: string[] = [];
  for (const rule of [reading.get('conditional-display') ?? []].flat()) {
    const other = findDependency(reading, member(rule, 'dependsOn'));
    if (other) conditions.push(matches(other.expression, unwrap(member(rule, 'expectedValue'))));
  }
  for (const handler of reading.input.eventHandlers.filter(({ id }) => id === 'depend-on')) {
    const other = findDependency(reading, handler.getCustomProperty('field'));
    if (!other) continue;
    conditions.push(`!isEmpty(${other.expression})`);
    // A required boolean is a checkbox, which is never empty, so it has to be checked.
    if (other.input.required) conditions.push(`${other.expression} !== false`);
  }
  return conditions.join(' && ') || undefined;
}

function limitsOf(reading: InputReading, field: Field): Field {
  const isDate = kindNamed(field.type) === 'time' || field.format === 'date';
  const limit = (...names: string[]): number | string | undefined =>
    isDate ? reading.text(...names)?.replace(/T.*/, '') : reading.number(...names);
  const min = limit('min', 'min-value', 'minDateValue');
  const max = limit('max', 'max-value', 'maxDateValue');
  const minLength = reading.number('min-length');
  const maxLength = reading.number('max-length');
  // The length of a list is how many entries it has.
  if (holdsMany(field) || field.type === 'list') return { min: min ?? minLength, max: max ?? maxLength };
  const hasLength = minLength !== undefined || maxLength !== undefined;
  // .NET counts the length of a text in UTF-16 code units.
  return { min, max, minLength, maxLength: maxLength || undefined, countBy: hasLength ? 'codeUnit' : undefined };
}

const SIDES = ['top', 'right', 'bottom', 'left'] as const;
/** The `documentationLayout` that puts the text behind an icon, by its number and by its name. */
const ICON_LAYOUTS = ['10', 'icon'];

/** `help` is text, or `{title, content, link}`. */
function helpText(help: unknown): string | undefined {
  if (!isRecord(help)) return textOf(help);
  return [textIn(help, 'title'), textIn(help, 'content')].filter(Boolean).join('\n') || undefined;
}

function helpOf(reading: InputReading): Field {
  const help = reading.get('help');
  const link = textIn(help, 'link') || undefined;
  if (link && !safeAddress(link)) reading.warn('has a link that is not safe to follow.', 'help');
  const tooltip = reading.get('tooltip');
  const side = textIn(tooltip, 'position')?.toLowerCase();
  const documentation = documentationOf(reading.get('documentation'));
  const isBehindIcon =
    tooltip === undefined && ICON_LAYOUTS.includes(asText(reading.get('documentationLayout')).toLowerCase());
  return {
    help: helpText(help),
    helpUrl: safeAddress(link),
    tooltip: isBehindIcon ? documentation : (textOf(tooltip) ?? textIn(tooltip, 'text')),
    tooltipSide: SIDES.find((known) => known === side),
    description: isBehindIcon ? undefined : documentation,
  };
}

/** The height at which a text area with `auto-resize` stops growing. */
const MOST_ROWS = 30;

/** By an input's `layout`, a .NET enum that comes as its number or as its name. */
const LABEL_EDGES = new Map<unknown, Field['labelEdge']>([
  [10, 'start'],
  ['horizontal', 'start'],
  [20, 'top'],
  ['vertical', 'top'],
  [40, 'none'],
  ['none', 'none'],
]);

/** The members that an input's settings give its field. `field` is what the component has decided. */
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
    // Only `#` is a slot in UIMF's masks, so the form's other signs are escaped.
    mask: reading.text('mask')?.replace(/[@*!]/g, '!$&'),
    autofocus: reading.flag('auto-focus'),
    spellcheck: reading.flag('spell-check'),
    maxRows: grows && field.type === 'textarea' ? MOST_ROWS : undefined,
    labelEdge: reading.input.label ? LABEL_EDGES.get(numberOf(layout) ?? asText(layout).toLowerCase()) : 'none',
    visibleWhen: conditionsOf(reading),
  };
}
