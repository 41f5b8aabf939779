import type { Column } from '../../definition/types.js';
import { byEachWord, defined } from '../shared/objects.js';
import { isOn, numberAt, textOf, type LooparNode, type Walk } from './node.js';

const BY_FORMAT = byEachWord({
  'data text read_only email password varchar': 'varchar',
  'int integer': 'integer',
  'long_int bigint': 'bigint',
  'decimal percent': 'decimal',
  'datetime timestamp': 'timestamp',
  ...Object.fromEntries(
    'mediumtext longtext float double currency date time boolean json jsonb uuid blob increments'
      .split(' ')
      .map((word) => [word, word]),
  ),
});

const BY_ELEMENT = byEachWord({
  input: 'varchar',
  'select password icon_input markdown_input color_picker padding margin radio_group': 'text',
  'textarea image_input file_input file_uploader designer text_editor tailwind': 'longtext',
  'switch checkbox integer radio_item': 'integer',
  id: 'increments',
  date_time: 'timestamp',
  metadata: 'json',
  date: 'date',
  time: 'time',
  decimal: 'decimal',
  currency: 'currency',
});

function typeOf({ kind, data }: LooparNode): string | undefined {
  const usual = BY_ELEMENT.get(kind);
  // The editor writes `data` and `default` for "not chosen".
  const hints = [data.format, data.type]
    .map((hint) => textOf(hint)?.toLowerCase() ?? '')
    .filter((hint) => hint !== 'data');
  // A text format that has strayed onto a switch or a long text would give a column that can't hold it.
  const hinted = hints
    .map((hint) => BY_FORMAT.get(hint))
    .find((type) => type && (type !== 'varchar' || !usual || usual === 'varchar'));
  return kind === 'id' ? usual : (hinted ?? usual);
}

export function columnOf(node: LooparNode, walk: Walk): Column {
  const type = typeOf(node);
  const [precision, scale] = type === 'currency' ? [18, 4] : type === 'decimal' ? [10, 2] : [];
  return defined({
    type: type === 'currency' ? 'decimal' : type,
    length: type === 'varchar' ? numberAt(node, 'length', walk) || 255 : undefined,
    precision: precision && (numberAt(node, 'precision', walk) || precision),
    scale: scale && (numberAt(node, 'scale', walk) ?? scale),
    unique: isOn(node.data.unique) || undefined,
    index: isOn(node.data.index) || undefined,
  });
}
