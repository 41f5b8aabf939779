/** What surrounds the input of every field: its label, its notes, and the attributes that tie them together. */
import { html, type TemplateResult } from 'lit-html';
import type { Field, Layout } from '../../definition/types.js';
import type { FieldState } from '../../model/field-state.js';
import type { Attributes } from './attributes.js';
import { requiredStar } from './basics.js';

/** How a field's label is drawn. */
export interface FieldLabel {
  /** The id of the input. That of the label ends in `-l`, and that of the notes in `-n`. */
  id: string;
  text: string;
  /** A label that is not shown is still there for screen readers. */
  isShown: boolean;
  /** Whether it names a group or a widget, which a `<label>` can't do. */
  isGroup: boolean;
  isRequired: boolean;
  tooltip?: unknown;
}

/** Whether a field has a label that people see. */
export const showsLabel = ({ label, labelEdge }: Field): boolean => !!label && labelEdge !== 'none';

/** A field's label, with its star and its tooltip. */
export function drawFieldLabel({ id, text, isShown, isGroup, isRequired, tooltip }: FieldLabel): TemplateResult {
  const classes = isShown ? 'df-label' : 'df-unseen';
  const star = requiredStar(isRequired);
  return isGroup
    ? html`<div class=${classes}><span id="${id}-l">${text}${star}</span>${tooltip}</div>`
    : html`<div class=${classes}><label id="${id}-l" for=${id}>${text}${star}</label>${tooltip}</div>`;
}

/** The parts of a field, in the order in which they are drawn. */
export interface FieldParts {
  label: unknown;
  input: unknown;
  /** Messages and hints, which describe the input to screen readers. */
  notes: unknown;
  /** A last line, such as a count of characters. */
  status: unknown;
}

/** The inside of a field's element. `id` is that of the input. */
export function drawFieldFrame(id: string, { label, input, notes, status }: FieldParts): TemplateResult {
  // Lines break inside the tags, as white space between them would be a node in every field.
  return html`${label}<div class="df-body">${input}<div
    class="df-notes"
    id="${id}-n"
    aria-live="polite"
  >${notes}</div>${status}</div>`;
}

function stateOf({ disabled, invalid, readonly }: FieldState): string | undefined {
  if (disabled) return 'disabled';
  if (invalid) return 'invalid';
  return readonly ? 'readonly' : undefined;
}

/** The attributes of a field's element that the theme goes by. */
export function frameAttributes(field: FieldState, layout: Layout): Attributes {
  const edge = field.spec.labelEdge ?? layout.labelEdge;
  return { 'data-edge': edge !== 'top' && edge, 'data-state': stateOf(field) };
}

/** The element that a label names, which a template marks with the class `df-control`. */
export interface ControlTag {
  localName: string;
  type?: string | null;
  role?: string | null;
}

const NATIVE_CONTROLS = ['input', 'textarea', 'select', 'fieldset', 'button'];

/** Whether it takes `readonly`, `placeholder` and the like. */
const isTypedInto = ({ localName, type }: ControlTag): boolean =>
  localName === 'textarea' || (localName === 'input' && type !== 'checkbox' && type !== 'range');

/** ARIA has no "required" or "read-only" for a plain group or a result. */
const hasAriaStates = ({ localName, role }: ControlTag): boolean =>
  role !== 'group' && localName !== 'output' && (localName !== 'fieldset' || !!role);

/** The attributes that the control of every field has. A state is said natively where the tag can, and else in ARIA. */
export function controlAttributes(field: FieldState, id: string, tag: ControlTag, isGroup: boolean): Attributes {
  const { spec, invalid, readonly, disabled } = field;
  const hasStates = hasAriaStates(tag);
  const isTyped = isTypedInto(tag);
  const isNative = NATIVE_CONTROLS.includes(tag.localName);
  const attributes: Attributes = {
    id,
    'aria-labelledby': isGroup && `${id}-l`,
    'aria-describedby': `${id}-n`,
    'aria-invalid': invalid,
    'aria-required': hasStates && field.required,
    'aria-readonly': hasStates && !isTyped && readonly,
    readonly: isTyped && readonly && '',
    'aria-disabled': !isNative && disabled,
    disabled: isNative && disabled,
    autocomplete: spec.autocomplete,
    spellcheck: spec.spellcheck?.toString(),
    accesskey: spec.accessKey,
  };
  // Even as `undefined`, these would remove what the control's own template has set.
  if (spec.tabIndex !== undefined) attributes.tabindex = spec.tabIndex;
  if (isTyped) {
    attributes.placeholder = spec.placeholder;
    attributes.name = spec.name;
  }
  return attributes;
}
