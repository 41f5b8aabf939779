/** Draws a field that takes an answer on a served page, from the templates that its element draws with. */
import { html, nothing } from 'lit-html';
import { asText } from '../../definition/data.js';
import type { FieldState } from '../../model/field-state.js';
import { labelOf } from '../../view/label.js';
import { inputKindOf, shownTexts } from '../../view/page/texts.js';
import type { Attributes } from '../../view/templates/attributes.js';
import { drawHints, drawMessages } from '../../view/templates/basics.js';
import { drawCount } from '../../view/templates/count.js';
import {
  controlAttributes,
  drawFieldFrame,
  drawFieldLabel,
  frameAttributes,
  showsLabel,
  type ControlTag,
} from '../../view/templates/field-frame.js';
import { unscriptedHint, type ServedField, type ServedInput } from '../../view/templates/served-input.js';
import { serveInput } from './inputs.js';
import { icon } from './markup.js';
import type { ServedPage } from './page.js';
import { setControls } from './set-controls.js';
import type { Markup } from './stringify.js';

/** The tags that post an answer, and can take the focus as a page opens. */
const POSTING_TAGS = ['input', 'textarea', 'select'];

/** What a map's key or a variant's chooser changes about a field's frame. */
interface Framing {
  /** In the place of the field's type, as the name of the element around it. */
  tag?: string;
  /** In the place of the field's own label, which is then always shown. */
  label?: string;
  /** In the place of the label's text, be that shown or not. */
  name?: string;
  /** In the place of the field's own input. */
  input?: ServedInput;
}

function drawLabel(page: ServedPage, field: FieldState, { label, name }: Framing, isGroup = false): unknown {
  return drawFieldLabel({
    id: page.id(field),
    text: label ?? name ?? labelOf(field, page.locale),
    isShown: !!label || showsLabel(field.spec),
    isGroup,
    isRequired: field.required,
  });
}

/** What the element gives its control and, where the tag posts, what a page needs besides. */
function attributesOf({ field, id, name, hasFocus }: ServedField, tag: ControlTag, isGroup = false): Attributes {
  const attributes = controlAttributes(field, id, tag, isGroup);
  if (!POSTING_TAGS.includes(tag.localName)) return attributes;
  // The element's `name` is the field's own, for password managers, and not the one that a page posts.
  delete attributes.name;
  return { name, ...attributes, autofocus: hasFocus };
}

function drawInput(served: ServedField, input: ServedInput): Markup {
  return setControls(input.template, (tag, index) => {
    if (index > 0) return { attributes: input.innerAttributes?.[index - 1] ?? {} };
    return { attributes: { ...attributesOf(served, tag, input.isGroup), ...input.attributes }, content: input.content };
  });
}

/** Without a script, a tooltip is one more hint. */
function drawNotes({ field, locale }: ServedField, { hint }: ServedInput): unknown {
  const { spec } = field;
  return [drawMessages(field, locale), drawHints(spec, locale), unscriptedHint(spec.tooltip), unscriptedHint(hint)];
}

/** Only a script keeps the count up to date, so it is hidden where none runs. */
function drawStatus({ field, locale }: ServedField): unknown {
  const { spec, value } = field;
  if (!spec.counter) return nothing;
  return html`<df-count class="df-scripted">${drawCount(asText(value), spec, locale)}</df-count>`;
}

/** A field's label, input, messages and help, in the element around them. */
export function drawControl(page: ServedPage, field: FieldState, framing: Framing = {}): Markup {
  const { locale } = page;
  const served: ServedField = {
    field,
    locale,
    id: page.id(field),
    // What can't be edited is not posted: the server takes it from the record.
    name: field.cell && field.editable ? page.names.input(field) : undefined,
    hasFocus: page.focus === field,
    text: framing.input ? undefined : shownTexts(field, locale.lang)[0],
    icon: icon(field.spec.icon),
    label: drawLabel(page, field, framing),
  };
  const input = framing.input ?? serveInput(served);
  const frame = drawFieldFrame(served.id, {
    label: input.holdsLabel ? nothing : drawLabel(page, field, framing, input.isGroup),
    input: drawInput(served, input),
    notes: drawNotes(served, input),
    status: drawStatus(served),
  });
  const tag = framing.tag ?? (inputKindOf(field) === 'none' ? 'display' : field.spec.type);
  return page.wrap(tag, field, 'df-field', frameAttributes(field, page.layout), frame);
}
