/** Draws a form's outputs: finds the code for each component, and puts labels around the values. */
import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { asText, isEmpty } from '../../definition/data.js';
import { documentationOf } from '../../formats/uimf/custom-properties.js';
import { flagOf, member } from '../../formats/uimf/members.js';
import type { OutputFieldMetadata } from '../../formats/uimf/metadata.js';
import { uimfWords as words } from '../../i18n/en/uimf.js';
import { classesOf } from '../buttons.js';
import { outputRenderers } from '../extensions.js';
import type { Session } from '../state.js';
import { blame, Trouble, wordTrouble } from '../trouble.js';
import { componentsIn, drawLazily, fetchOutputs, moduleFor } from './loader.js';
import type { Output, OutputDrawer } from './output.js';

/** How many outputs may stand around one. */
const DEEPEST = 32;

const LAYOUTS = ['flexbox', 'grid', 'complex-output', 'tabs'];

/** They are drawn with no value too, as the inputs or the title may be inside them. */
const CONTAINERS = new Set([...LAYOUTS, 'form-inputs', 'form-title']);

const BLOCKS = new Set([...LAYOUTS, 'table', 'inline-form', 'form-instance']);

// A field's `layout` comes as a number or as a name.
const UNLABELLED_LAYOUTS = ['30', 'unstyled', '40', 'none'];
const BESIDE_LAYOUTS = ['10', 'horizontal'];

/** Whether a component is large enough for its label to be a heading. A host's own join these families by name. */
const isBlock = (component: string): boolean =>
  BLOCKS.has(component) ||
  component.startsWith('paginated-') ||
  component.startsWith('object-') ||
  component.endsWith('-chart');

function drawTrouble({ session: { frame }, field }: Output, error: unknown): unknown {
  const text = wordTrouble(error, frame.locale.value);
  frame.feedback.report(text, field.at);
  return html`<p class="df-notice">${text}</p>`;
}

/** What `draw` gives, or a notice if it throws. */
function drawSafely(output: Output, draw: () => unknown): unknown {
  try {
    return draw() ?? nothing;
  } catch (error) {
    return drawTrouble(output, blame(output.field.id || output.field.type, error));
  }
}

function drawValue(output: Output): unknown {
  const { field, value, session, depth } = output;
  const { frame } = session;
  const component = field.type.toLowerCase();
  const custom = outputRenderers.value.get(field.type);
  if (value == null && !CONTAINERS.has(component)) return nothing;
  if (depth > DEEPEST) return drawTrouble(output, new Trouble(words.endless, { id: session.metadata.id }));

  if (custom) {
    const drawCustom = (): unknown => custom({ value, field, form: frame.element });
    return guard([custom, field, value], () => drawSafely(output, drawCustom));
  }
  const module = moduleFor(component);
  if (module) return drawLazily(frame, module, ({ OUTPUTS }) => drawSafely(output, () => OUTPUTS[component]!(output)));

  const notice = drawTrouble(output, new Trouble(words.unknownOutput, { id: field.type }));
  // Generation 1 falls back to text.
  return field.generation === 1 ? drawLazily(frame, 'scalars', ({ OUTPUTS }) => OUTPUTS.text!(output)) : notice;
}

/** Whether an output has nothing to draw. An empty table still says that it has no rows. */
function isBlank(value: unknown, component: string): boolean {
  if (CONTAINERS.has(component)) return false;
  return isEmpty(value) && !(value && isBlock(component));
}

function drawField(output: Output): unknown {
  const { field, value, session } = output;
  const component = field.type.toLowerCase();
  const layout = asText(field.getSetting('layout')).toLowerCase();
  const isPartOfForm = component.startsWith('form-') && component !== 'form-instance';
  const label = UNLABELLED_LAYOUTS.includes(layout) || isPartOfForm ? '' : field.label;
  const blank = isBlank(value, component);
  // Until there is a response, a layout shows only what holds the inputs.
  const awaitsResponse = value === undefined && !session.result.value;
  if (field.hidden) return nothing;
  if (blank && (awaitsResponse || !label || flagOf(field.getSetting('hideIfNull')))) return nothing;

  const classes = `df-output ${classesOf(field.getSetting('cssClass'))}`;
  const documentation = documentationOf(field.getSetting('documentation'));
  const content = blank ? html`<span class="df-faint">–</span>` : drawValue(output);
  const showsLabel = label && (!awaitsResponse || componentsIn(field.source).includes('form-inputs'));
  if (!showsLabel) {
    const hint = documentation && !awaitsResponse ? html`<p class="df-hint">${documentation}</p>` : nothing;
    return html`<div class=${classes}>${content}${hint}</div>`;
  }
  return html`
    <dl class=${classes} ?data-block=${isBlock(component)} ?data-beside=${BESIDE_LAYOUTS.includes(layout)}>
      <dt>${label}</dt><dd>${content}</dd>${documentation ? html`<dd class="df-hint">${documentation}</dd>` : nothing}
    </dl>`;
}

const drawer: OutputDrawer = {
  value: drawValue,
  field: drawField,
  table: (output) => drawLazily(output.session.frame, 'tables', ({ OUTPUTS }) => OUTPUTS.table!(output)),
};

/** A form's layout, or else each of its outputs, with the values of the latest response. */
export function drawOutputs(session: Session): unknown {
  const { layout, outputFields } = session.metadata;
  const data = session.result.value?.response.data;
  const mirrored = session.mirrored.value;

  function valueOf(field: OutputFieldMetadata): unknown {
    const key = field.id.toLowerCase();
    const value = mirrored.has(key) ? mirrored.get(key) : member(data, field.id);
    return field === layout && value === undefined ? data : value;
  }

  fetchOutputs(session);
  const fields = layout ? [layout] : outputFields;
  const outputs = fields.map((field) => drawField({ session, drawer, depth: 0, field, value: valueOf(field) }));
  return html`<div class="df-outputs" aria-busy=${!!session.pending.value}>${outputs}</div>`;
}
