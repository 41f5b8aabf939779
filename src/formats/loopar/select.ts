/** Reads the Loopar elements that offer a choice. Their `options` are lines of `value:label`, an array or an object. */
import { isList, isRecord, own } from '../../definition/data.js';
import type { Field, Option, ReplyShape } from '../../definition/types.js';
import { defined } from '../shared/objects.js';
import { dataOf, isOn, isSet, textOf, unpacked, type ElementReader, type LooparNode } from './node.js';

/** The shape in which a Loopar server answers a search of an entity's records. */
const SEARCH_REPLY: ReplyShape = {
  records: 'rows',
  value: 'name',
  labelKeys: 'title_fields',
  pageCount: ['pagination.pages', 'pagination.totalPages'],
};

/** The value is a keyword too, as Loopar's search matches it as well as the label. */
const option = (value: unknown, label = textOf(value)): Option =>
  defined({ value, label, keywords: label === textOf(value) ? undefined : textOf(value) });

/** Reads `value:label`, or a value alone. The value is not trimmed, as the server takes only its exact text. */
function fromLine(line: string): Option {
  const [, value = line, label] = /^([^:]+):(.*)$/s.exec(line) ?? [];
  return option(value, label?.trim() || value.trim());
}

function fromEntry(entry: unknown): Option {
  if (!isRecord(entry)) return option(entry);
  const value = entry.value ?? entry.option;
  return option(value, textOf(entry.label ?? entry.title));
}

function toOptions(written: unknown): Option[] {
  const options = unpacked(written);
  if (isList(options)) return options.map(fromEntry).filter(({ value }) => isSet(value));
  if (isRecord(options)) return Object.entries(options).map(([value, label]) => option(value, textOf(label)));
  return (textOf(options) ?? '')
    .split(/\r?\n/)
    .filter((line) => line.trim())
    .map(fromLine);
}

/** A select whose `options` are one line links to a record of the entity that the line names. */
function link({ isHidden }: LooparNode, line: string): Field {
  // A field that is never drawn has no need of the host's source.
  if (isHidden) return { type: 'text' };
  // Entities have capitals, so a line that starts without one may be meant as a list of one.
  const fallback = /^\p{Lu}[^:]*$/u.test(line) ? [] : [fromLine(line)];
  return { type: 'autocomplete', valueFormat: 'option', source: { name: line, fallback, reply: SEARCH_REPLY } };
}

/** Reads a `select`: a list of options, or a search among another entity's records. */
export const select: ElementReader = (node, walk) => {
  const written = unpacked(node.data.options);
  if (isOn(node.data.multiple)) {
    walk.say('warning', node, 'multiple', 'a select holds one value, so "multiple" has no effect.');
  }
  if (typeof written === 'string' && written.trim() && !written.includes('\n')) return link(node, written.trim());
  const options = toOptions(written);
  if (!options.length && !node.isHidden) walk.say('warning', node, 'options', 'it has no options.');
  return { type: 'select', valueFormat: 'option', options };
};

/** Reads a `radio_group`. Its options are listed as a select's are, or are the `radio_item` nodes inside it. */
export const radioGroup: ElementReader = ({ data, written }) => {
  const inside = own(written, 'elements');
  const items = (isList(inside) ? inside : [])
    .map(dataOf)
    .map(({ value, name, label }) => ({ value: isSet(value) ? value : (name ?? label), label }));
  return { type: 'radio', options: [...toOptions(data.options), ...toOptions(items)] };
};

/** A reader for a choice among ten Tailwind classes with this prefix, such as `p-0` to `p-9`. */
export const spacing =
  (prefix: string): ElementReader =>
  () => ({ type: 'select', options: Array.from({ length: 10 }, (_, step) => `${prefix}-${step}`) });
