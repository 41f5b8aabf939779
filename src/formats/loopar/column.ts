/** Works out the database column that Loopar makes for a node, so that exported SQL matches Loopar's own tables. */
import type { Column } from '../../definition/types.js';
import { defined } from '../shared/objects.js';
import { isOn, numberAt, textOf, type LooparNode, type Walk } from './node.js';

/** The formats that ask for each type of column. `data` and `default`, the editor's "not chosen", ask for none. */
const FORMATS_BY_TYPE = {
  varchar: ['text', 'read_only', 'email', 'password', 'varchar'],
  integer: ['int', 'integer'],
  bigint: ['long_int', 'bigint'],
  decimal: ['decimal', 'percent'],
  timestamp: ['datetime', 'timestamp'],
  mediumtext: ['mediumtext'],
  longtext: ['longtext'],
  float: ['float'],
  double: ['double'],
  currency: ['currency'],
  date: ['date'],
  time: ['time'],
  boolean: ['boolean'],
  json: ['json'],
  jsonb: ['jsonb'],
  uuid: ['uuid'],
  blob: ['blob'],
  increments: ['increments'],
};

/** The elements that each type of column is made for, where no format says otherwise. */
const ELEMENTS_BY_TYPE = {
  varchar: ['input'],
  text: ['select', 'password', 'icon_input', 'markdown_input', 'color_picker', 'padding', 'margin', 'radio_group'],
  longtext: ['textarea', 'image_input', 'file_input', 'file_uploader', 'designer', 'text_editor', 'tailwind'],
  integer: ['switch', 'checkbox', 'integer', 'radio_item'],
  increments: ['id'],
  timestamp: ['date_time'],
  json: ['metadata'],
  date: ['date'],
  time: ['time'],
  decimal: ['decimal'],
  currency: ['currency'],
};

// Loopar's sizes, where a node gives none.
const VARCHAR_LENGTH = 255;
const DIGITS = new Map<string | undefined, { precision: number; scale: number }>([
  ['currency', { precision: 18, scale: 4 }],
  ['decimal', { precision: 10, scale: 2 }],
]);

const typeFor = (name: string, table: Record<string, string[]>): string | undefined =>
  Object.keys(table).find((type) => table[type]!.includes(name));

function typeOf({ kind, data }: LooparNode): string | undefined {
  const usual = typeFor(kind, ELEMENTS_BY_TYPE);
  if (kind === 'id') return usual;
  for (const written of [data.format, data.type]) {
    const type = typeFor(textOf(written)?.toLowerCase() ?? '', FORMATS_BY_TYPE);
    // A text format that has strayed onto a switch or a long text would give a column that can't hold it.
    const hasStrayed = type === 'varchar' && usual !== undefined && usual !== 'varchar';
    if (type && !hasStrayed) return type;
  }
  return usual;
}

/** The column for a node that holds a value. It has no `type` where neither the element nor the format is known. */
export function columnOf(node: LooparNode, walk: Walk): Column {
  const type = typeOf(node);
  const digits = DIGITS.get(type);
  return defined({
    type: type === 'currency' ? 'decimal' : type,
    length: type === 'varchar' ? numberAt(node, 'length', walk) || VARCHAR_LENGTH : undefined,
    precision: digits && (numberAt(node, 'precision', walk) || digits.precision),
    scale: digits && (numberAt(node, 'scale', walk) ?? digits.scale),
    unique: isOn(node.data.unique) || undefined,
    index: isOn(node.data.index) || undefined,
  });
}
