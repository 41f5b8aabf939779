import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { asText, isEmpty, isRecord } from '../../definition/data.js';
import { documentationOf } from '../../formats/uimf/custom-properties.js';
import { flagOf, inOrder, listOf, member, textIn } from '../../formats/uimf/members.js';
import { asField, OutputFieldMetadata } from '../../formats/uimf/metadata.js';
import { uimfWords as words } from '../../i18n/en/uimf.js';
import { classesOf } from '../buttons.js';
import { outputs as registered } from '../registry.js';
import type { Session } from '../session.js';
import { blame, Trouble, wordTrouble } from '../trouble.js';
import { COMPONENTS, componentsIn, drawLazily, fetchOutputs } from './loader.js';
import type { Output } from './output.js';

const DEEPEST = 32;

/** They are drawn with no value too, as the inputs or the title may be inside them. */
const CONTAINERS = /^(flexbox|grid|complex-output|tabs|form-inputs|form-title)$/;
/** Their label is a heading. */
const BLOCKS = /^(table|paginated-.*|.*-chart|object-.*|flexbox|grid|complex-output|tabs|inline-form|form-instance)$/;
// A field's `layout` comes as a number or as a name.
const UNLABELLED = /^(30|40|unstyled|none)$/;
const BESIDE = /^(10|horizontal)$/;

const made = new WeakMap<object, OutputFieldMetadata>();

/** The field for a setting that holds a field or a component. It is made once, and not for each row. */
export function fieldOf(written: unknown, { at }: OutputFieldMetadata): OutputFieldMetadata {
  if (!isRecord(written))
    return new OutputFieldMetadata({ id: '', type: typeof written === 'string' ? written : 'text' }, at);
  if (!made.has(written))
    made.set(written, new OutputFieldMetadata(textIn(written, 'label') === undefined ? asField(written) : written, at));
  return made.get(written)!;
}

/** The visible fields of a list of them, in order. Entries may be `{isInput, metadata}`. */
export const fieldsOf = (written: unknown, holder: OutputFieldMetadata): OutputFieldMetadata[] =>
  inOrder(
    listOf(written)
      .filter((entry) => !flagOf(member(entry, 'hidden')))
      .map((entry) => fieldOf(member(entry, 'metadata') ?? entry, holder)),
  ).filter(({ hidden }) => !hidden);

/** An output inside another. A field with no id stands for the whole value. */
export const within = ({ session, depth }: Output, field: OutputFieldMetadata, holder: unknown): Output => ({
  session,
  depth: depth + 1,
  field,
  value: field.id ? member(holder, field.id) : holder,
});

/** A value inside an output's own, drawn by the component that one of its settings names. */
export const drawBy = ({ session, depth, field }: Output, setting: string, value: unknown): unknown =>
  drawValue({ session, depth: depth + 1, field: fieldOf(field.getSetting(setting), field), value });

function drawTrouble({ session: { frame }, field }: Output, error: unknown): unknown {
  const text = wordTrouble(error, frame.locale.value);
  frame.feedback.report(text, field.at);
  return html`<p class="df-notice">${text}</p>`;
}

function guarded(output: Output, draw: () => unknown): unknown {
  try {
    return draw() ?? nothing;
  } catch (error) {
    return drawTrouble(output, blame(output.field.id || output.field.type, error));
  }
}

/** The value alone. A component that is unknown, or that throws, costs only itself. */
export function drawValue(output: Output): unknown {
  const {
    field,
    value,
    session: { frame },
    depth,
  } = output;
  const type = field.type.toLowerCase();
  const custom = registered.value.get(field.type);
  const name = COMPONENTS.get(type);
  if (value == null && !CONTAINERS.test(type)) return nothing;
  if (depth > DEEPEST) return drawTrouble(output, new Trouble(words.endless, { id: output.session.metadata.id }));
  if (custom)
    return guard([custom, field, value], () => guarded(output, () => custom({ value, field, form: frame.element })));
  if (name) return drawLazily(frame, name, ({ OUTPUTS }) => guarded(output, () => OUTPUTS[type]!(output)));
  const notice = drawTrouble(output, new Trouble(words.unknownOutput, { id: field.type }));
  // Generation 1 falls back to text.
  return field.generation === 1 ? drawLazily(frame, 'scalars', ({ OUTPUTS }) => OUTPUTS.text!(output)) : notice;
}

/** The value with its label and documentation. */
export function drawField(output: Output): unknown {
  const { field, value } = output;
  const type = field.type.toLowerCase();
  const layout = asText(field.getSetting('layout')).toLowerCase();
  const isBlank = isEmpty(value) && !CONTAINERS.test(type) && !(value && BLOCKS.test(type));
  const isPartOfForm = type.startsWith('form-') && type !== 'form-instance';
  const label = UNLABELLED.test(layout) || isPartOfForm ? '' : field.label;
  // Until there is a response, a layout shows only what holds the inputs.
  const isEarly = value === undefined && !output.session.result.value;
  if (field.hidden || (isBlank && (isEarly || !label || flagOf(field.getSetting('hideIfNull'))))) return nothing;
  const classes = `df-output ${classesOf(field.getSetting('cssClass'))}`;
  const documentation = documentationOf(field.getSetting('documentation'));
  const content = isBlank ? html`<span class="df-faint">–</span>` : drawValue(output);
  if (!label || (isEarly && !componentsIn(field.source).includes('form-inputs')))
    return html`<div class=${classes}>${content}${documentation && !isEarly ? html`<p class="df-hint">${documentation}</p>` : nothing}</div>`;
  return html`
    <dl class=${classes} ?data-block=${BLOCKS.test(type)} ?data-beside=${BESIDE.test(layout)}>
      <dt>${label}</dt><dd>${content}</dd>${documentation ? html`<dd class="df-hint">${documentation}</dd>` : nothing}
    </dl>`;
}

export function drawOutputs(session: Session): unknown {
  const { layout, outputFields } = session.metadata;
  const data = session.result.value?.response.data;
  const mirrored = session.mirrored.value;
  const draw = (field: OutputFieldMetadata): unknown => {
    const key = field.id.toLowerCase();
    const value = mirrored.has(key) ? mirrored.get(key) : member(data, field.id);
    return drawField({ session, depth: 0, field, value: field === layout && value === undefined ? data : value });
  };
  fetchOutputs(session);
  return html`<div class="df-outputs" aria-busy=${!!session.pending.value}>${(layout ? [layout] : outputFields).map(draw)}</div>`;
}
