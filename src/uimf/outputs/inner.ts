/** The outputs inside an output, such as the cells of a table, whose fields stand in the settings of its own. */
import { isRecord } from '../../definition/data.js';
import { flagOf, inOrder, listOf, member, textIn } from '../../formats/uimf/members.js';
import { asField, OutputFieldMetadata } from '../../formats/uimf/metadata.js';
import type { Output } from './output.js';

const fieldBySetting = new WeakMap<object, OutputFieldMetadata>();

/** The field for a setting that holds a field or a component. It is made once, and not for each row. */
export function fieldOf(setting: unknown, { at }: OutputFieldMetadata): OutputFieldMetadata {
  if (!isRecord(setting)) {
    return new OutputFieldMetadata({ id: '', type: typeof setting === 'string' ? setting : 'text' }, at);
  }
  let field = fieldBySetting.get(setting);
  if (!field) {
    const isComponent = textIn(setting, 'label') === undefined;
    field = new OutputFieldMetadata(isComponent ? asField(setting) : setting, at);
    fieldBySetting.set(setting, field);
  }
  return field;
}

/** The visible fields of a list of them, in order. Entries may be `{isInput, metadata}`. */
export function fieldsOf(setting: unknown, holder: OutputFieldMetadata): OutputFieldMetadata[] {
  const entries = listOf(setting).filter((entry) => !flagOf(member(entry, 'hidden')));
  const fields = entries.map((entry) => fieldOf(member(entry, 'metadata') ?? entry, holder));
  return inOrder(fields).filter(({ hidden }) => !hidden);
}

/** What a field shows of an object or a row. A field with no id stands for the whole of it. */
export const valueIn = (holder: unknown, { id }: OutputFieldMetadata): unknown => (id ? member(holder, id) : holder);

/** The output of a field inside another output, whose value is part of `holder`. */
export const within = (outer: Output, field: OutputFieldMetadata, holder: unknown): Output => ({
  ...outer,
  depth: outer.depth + 1,
  field,
  value: valueIn(holder, field),
});

/** Draws a value inside an output's own, by the component that one of its settings names. */
export function drawBySetting(outer: Output, setting: string, value: unknown): unknown {
  const field = fieldOf(outer.field.getSetting(setting), outer.field);
  return outer.drawer.value({ ...outer, depth: outer.depth + 1, field, value });
}
