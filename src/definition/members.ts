/**
 * The members of each part of a definition. Those that only some types of field have stand in the types' descriptors.
 */
import * as is from './member-checks.js';
import type { MemberCheck } from './member-checks.js';

/** Checks by the name of their member, as a descriptor writes them. */
export type MemberChecks = Readonly<Record<string, MemberCheck>>;

/** Checks by the name of their member, safe to look up with a name that comes from metadata. */
export type Members = ReadonlyMap<string, MemberCheck>;

/** Makes checks safe to look up: in an object, `constructor` would be found too. */
export const toMembers = (checks: MemberChecks): Members => new Map(Object.entries(checks));

const validateOn = is.oneOf('blur', 'input', 'submit');

/** Shared by actions, buttons and links. */
export const buttonVariant = is.oneOf('primary', 'secondary', 'quiet', 'danger');

/** The limits of a number, of a time, or of a count of rows or choices. */
export const BOUNDS = { min: is.numberOrText, max: is.numberOrText };

/** The `Constraints` that apply to a number. */
export const NUMBER_LIMITS = { ...BOUNDS, step: is.number, decimals: is.number };

/** The `Constraints` that apply to text. */
export const TEXT_LIMITS = {
  minLength: is.number,
  maxLength: is.number,
  countBy: is.oneOf('codePoint', 'codeUnit'),
  pattern: is.text,
};

/** The members of a `Definition`. */
export const FORM_MEMBERS = toMembers({
  $schema: is.text,
  name: is.text,
  title: is.text,
  description: is.text,
  icon: is.text,
  class: is.text,
  readonly: is.flag,
  schemaOnly: is.flag,
  lenient: is.flag,
  fields: is.array,
  actions: is.array,
  rules: is.array,
  layout: is.object,
  look: is.object,
  schemas: is.object,
  definitions: is.object,
  props: is.object,
  version: is.anything,
  value: is.anything,
  schema: is.anything,
  validateOn,
});

/** The members of a `Layout`. */
export const LAYOUT_MEMBERS = toMembers({
  labelWidth: is.text,
  maxColumns: is.numberOrText,
  labelEdge: is.oneOf('top', 'start', 'inside'),
  labelAlign: is.oneOf('start', 'center', 'end'),
  labelWrapping: is.oneOf('wrap', 'truncate'),
  direction: is.oneOf('column', 'row'),
});

/** The members of an `Action`. */
export const ACTION_MEMBERS = toMembers({
  name: is.text,
  label: is.text,
  url: is.text,
  icon: is.text,
  class: is.text,
  tooltip: is.text,
  accessKey: is.text,
  visibleWhen: is.text,
  disabledWhen: is.text,
  disabled: is.flag,
  type: is.oneOf('submit', 'reset', 'button'),
  variant: buttonVariant,
  position: is.oneOf('header', 'footer'),
  mode: is.oneOf('edit', 'view'),
});

/** The members of a `Rule`. */
export const RULE_MEMBERS = toMembers({
  ...NUMBER_LIMITS,
  ...TEXT_LIMITS,
  assert: is.text,
  message: is.text,
  severity: is.oneOf('error', 'warning', 'info'),
});

/** The members that a field of any type may have. */
export const COMMON_MEMBERS = {
  type: is.text,
  name: is.text,
  label: is.text,
  description: is.text,
  help: is.text,
  helpUrl: is.text,
  tooltip: is.text,
  tooltipSide: is.text,
  placeholder: is.text,
  icon: is.text,
  class: is.text,
  autocomplete: is.text,
  accessKey: is.text,
  defaultFrom: is.text,
  valueFormat: is.text,
  compute: is.text,
  visibleWhen: is.text,
  requiredWhen: is.text,
  disabledWhen: is.text,
  readonlyWhen: is.text,
  validator: is.text,
  message: is.text,
  origin: is.text,
  fault: is.text,
  span: is.number,
  tabIndex: is.number,
  autofocus: is.flag,
  deprecated: is.flag,
  spellcheck: is.flag,
  required: is.flag,
  readonly: is.flag,
  disabled: is.flag,
  hidden: is.flag,
  keepWhenHidden: is.flag,
  path: is.array,
  hideOn: is.array,
  rules: is.array,
  notes: is.array,
  messages: is.object,
  column: is.object,
  props: is.object,
  default: is.anything,
  emptyValue: is.anything,
  implied: is.anything,
  labelEdge: is.oneOf('top', 'start', 'inside', 'none'),
  validateOn,
};

/** The members that people read, beside those whose name ends in "label". */
const WORDED_MEMBERS = ['title', 'description', 'help', 'tooltip', 'placeholder', 'message', 'text', 'caption'];

/** Whether people read a member, which may then be given per language, as `{en: …, de: …}`. */
export const isWorded = (member: string): boolean => /[lL]abel$/.test(member) || WORDED_MEMBERS.includes(member);
