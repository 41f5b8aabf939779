import { customKind } from '../../../controls/registry.js';
import { asText, equal, isList, isRecord, own, type Data } from '../../../definition/data.js';
import { keysOf, kindOf, typeOf, type Item } from '../item.js';
import { labelOf, valueOf } from '../options.js';
import { textIn } from '../wording.js';
import { toDisplayOn } from './condition.js';
import { builtInTypes } from '../../../field-types/built-in.js';

/** The element that a new field of each type becomes. */
export const ELEMENTS = new Map(
  Object.entries({
    text: 'input',
    password: 'password',
    textarea: 'textarea',
    richtext: 'text_editor',
    'markdown-editor': 'markdown_input',
    color: 'color_picker',
    'icon-picker': 'icon_input',
    number: 'decimal',
    integer: 'integer',
    currency: 'currency',
    checkbox: 'checkbox',
    switch: 'switch',
    select: 'select',
    autocomplete: 'select',
    radio: 'radio_group',
    date: 'date',
    time: 'time',
    datetime: 'date_time',
    file: 'file_input',
    designer: 'designer',
    list: 'form_table',
    section: 'section',
    card: 'card',
    panel: 'panel',
    row: 'row',
    column: 'col',
    tabs: 'tabs',
    heading: 'title',
    paragraph: 'paragraph',
    markdown: 'markdown',
    html: 'html_block',
    image: 'image',
    icon: 'icon',
    link: 'link',
    button: 'button',
  }),
);

export const FORMATS = new Map(Object.entries({ email: 'email', url: 'url', tel: 'phone' }));

/** Members, each with its key in `data` where that differs. Further keys say the same, and go when it is edited. */
const keys = (text: string): [string, string[]][] =>
  text.split(' ').map((entry) => [entry.split(':')[0]!, (entry.split(':')[1] ?? entry).split(',')]);

const OF_ALL = keys('class hidden disabled visibleWhen:display_on');
const OF_FIELDS = keys(
  'name label description placeholder required readonly:readonly,read_only default:default_value,default column:unique inListView:in_list_view searchable',
);
const BY_TYPE: [RegExp, string][] = [
  [/^text$/, 'format'],
  [/^textarea$/, 'rows'],
  [/^(number|integer|currency)$/, 'min max increment:step'],
  [/^(date|datetime)$/, 'min:min_date,disable_past_dates max:max_date,disable_future_dates'],
  [/^file$/, 'accept multiple maxSize'],
  [/^row$/, 'weights:layout'],
  [/^(tabs|section|card|panel)$/, 'label:label,title'],
  [/^(section|card|panel)$/, 'description icon'],
  [/^panel$/, 'collapsed'],
  [/^heading$/, 'text level'],
  [/^paragraph$/, 'text'],
  [/^(markdown|html)$/, 'text:value'],
  [/^image$/, 'url:src,background_image text:alt'],
  [/^icon$/, 'icon'],
  [/^link$/, 'text:label url:to variant'],
  [/^button$/, 'label name:action variant'],
];
const BY_ELEMENT: Record<string, string> = {
  generic: 'text:inner_text',
  video_embed: 'url:video_url',
  form_table: 'itemLabel:options',
  radio_group: 'options',
};

/** Where each member that can be edited is kept in a node's `data`. */
export function keysFor(item: Item, node: Data): Map<string, string[]> {
  const type = typeOf(item);
  const element = asText(node.element).toLowerCase();
  const isTitled =
    /^(section|panel|form)$/.test(element) &&
    !(own(node.data, 'label') && !own(node.data, 'title') && element === 'section');
  const extra = [
    own(BY_ELEMENT, element),
    element === 'select' && (type === 'autocomplete' ? 'source:options' : 'options'),
    isTitled && 'label:title',
  ];
  return new Map([
    ...OF_ALL,
    ...(keysOf(item) ? OF_FIELDS : customKind(type) ? keys('label') : []),
    ...BY_TYPE.flatMap(([types, text]) => (types.test(type) ? keys(text) : [])),
    ...extra.flatMap((text) => (text ? keys(text as string) : [])),
  ]);
}

/** A registered control gets all of `data`, so its own members stand there under their own names. */
export const isOwnMember = (item: Item, member: string): boolean =>
  !!customKind(typeOf(item)) && (member === 'props' || !builtInTypes.members.has(member));

/** One line alone would name an entity, and a colon parts value from label. */
function optionsText(options: unknown[]): string {
  const pairs = options.map((option) => ({ value: valueOf(option), label: labelOf(option, 'en') }));
  if (
    pairs.some(({ value, label }) => typeof value !== 'string' || /[:\n]|^\s*[[{]/.test(value) || label.includes('\n'))
  )
    return JSON.stringify(pairs);
  return (
    pairs.map(({ value, label }) => (label === value ? label : `${asText(value)}:${label}`)).join('\n') +
    (pairs.length === 1 ? '\n' : '')
  );
}

function spelled(item: Item, member: string, value: unknown): unknown {
  if (value === undefined || value === false) return undefined;
  if (value === true) return 1;
  switch (member) {
    case 'visibleWhen':
      return toDisplayOn(asText(value)) ?? value;
    case 'options':
      return isList(value) ? optionsText(value) : undefined;
    case 'source':
      return own(value, 'name') ?? value;
    case 'weights':
      return JSON.stringify(value);
    case 'format':
      return FORMATS.get(asText(value));
    case 'column':
      return own(value, 'unique') ? 1 : undefined;
    case 'level':
      return `h${asText(value)}`;
    case 'variant':
      return own({ quiet: 'ghost', danger: 'destructive' }, asText(value)) ?? value;
    default:
      return isRecord(value) && (member !== 'default' || kindOf(item) === 'content') ? textIn(value, 'en') : value;
  }
}

/** The keys of `data` to set or remove for the members that differ from `was`. */
export function changesTo(item: Item, node: Data, was: Data): Data {
  const table = keysFor(item, node);
  const changes: [string, unknown][] = [];
  for (const member of new Set([...Object.keys(was), ...Object.keys(item.members)])) {
    const [old, value] = [own(was, member), own(item.members, member)];
    const [key, ...others] = table.get(member) ?? [];
    if (equal(old, value)) continue;
    if (key)
      changes.push(
        [key, spelled(item, member, value)],
        ...others.map((other): [string, unknown] => [other, undefined]),
      );
    else if (member === 'props' && isOwnMember(item, member)) {
      for (const inner of Object.keys({ ...(old as Data), ...(value as Data) }))
        if (!equal(own(old, inner), own(value, inner))) changes.push([inner, own(value, inner)]);
    } else if (isOwnMember(item, member)) changes.push([member, value]);
  }
  return Object.fromEntries(changes);
}
