/**
 * The UIMF components whose inner inputs are described by their value, and not by the form's metadata. The answer
 * keeps those descriptions under `$metadata`, beside the answers to them.
 */
import { isRecord, own, put, type Data } from '../../../definition/data.js';
import type { Field } from '../../../definition/types.js';
import { answerFromText, answerOf, textOfAnswer, wireValueOf } from '../conversions.js';
import type { InputReading } from '../input-reading.js';
import { unwrap, wrap, type InputComponent } from '../input-type.js';
import { inOrder, listOf, member, sameId, textIn } from '../members.js';
import { asField, type InputFieldMetadata } from '../metadata.js';
import { childOf } from './children.js';

const carriedInputs = (input: InputFieldMetadata, answer: unknown): InputFieldMetadata[] =>
  listOf(own(answer, '$metadata')).map((source) => childOf(input, source));

function carriedGroup(reading: InputReading): Field {
  const inputs = inOrder(carriedInputs(reading.input, reading.answer));
  if (!inputs.length) reading.warn('its fields come with its value, and there is none yet.');
  return { type: 'group', required: false, hidden: !inputs.length || undefined, fields: reading.children(inputs) };
}

/** An input's JSON as it came, with the text of the answer as its `value`. */
function describedWithAnswer(input: InputFieldMetadata, answer: unknown): Data {
  const description = Object.entries(input.source as Data).filter(([key]) => !sameId(key, 'value'));
  return { ...Object.fromEntries(description), ...wrap(input, { value: textOfAnswer(input, answer) || null }) };
}

/** Any number of inputs. The wire value is `{inputs}`, where each is an input's metadata with a `value` as text. */
const dynamicForm: InputComponent = {
  field: carriedGroup,
  toWire(answer, input) {
    if (!own(answer, '$metadata')) return null;
    const inputs = carriedInputs(input, answer).map((inner) => describedWithAnswer(inner, own(answer, inner.id)));
    return wrap(input, { inputs });
  },
  fromWire(value, input) {
    const answer: Data = { $metadata: listOf(unwrap(value, 'inputs')).filter(isRecord) };
    for (const inner of carriedInputs(input, answer)) {
      put(answer, inner.id, answerFromText(inner, textIn(inner.source, 'value') ?? ''));
    }
    return answer;
  },
  children: carriedInputs,
  isComposite: true,
};

/** One input. It comes as `{metadata, value}`, and is posted as `{value}`. */
const dynamicInput: InputComponent = {
  field(reading) {
    const group = carriedGroup(reading);
    return { ...group, fields: group.fields!.map((field) => ({ ...field, labelEdge: 'none' })) };
  },
  toWire(answer, input) {
    const [inner] = carriedInputs(input, answer);
    const value = inner ? wireValueOf(inner, own(answer, inner.id)) : own(answer, 'value');
    return value == null ? null : wrap(input, { value });
  },
  fromWire(value, input) {
    const component = member(value, 'metadata');
    if (!isRecord(component)) return { value: unwrap(value) };
    const source = { ...(asField(component, 'value', input.label) as Data), id: 'value', required: input.required };
    return { $metadata: [source], value: answerOf(childOf(input, source), member(value, 'value')) };
  },
  children: carriedInputs,
  isComposite: true,
};

/** By the component's name. */
export const DYNAMICS: Record<string, InputComponent> = { 'dynamic-form': dynamicForm, 'dynamic-input': dynamicInput };
