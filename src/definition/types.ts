/**
 * The definition: a form as plain JSON. Import its types from here, also those of its fields.
 * The build writes `definition.schema.json` from these types, and their comments are what editors show.
 */
import type { ButtonVariant, Expression, LabelEdge, Rule, ValidateOn } from './field-parts.js';
import type { Field } from './field.js';

export type * from './field-parts.js';
export type * from './field.js';

/** A form, as plain JSON. Every format's reader produces one. */
export interface Definition {
  version?: 1;
  /** What the record is called where it is stored, such as its table. It is not drawn. */
  name?: string;
  title?: string;
  description?: string;
  icon?: string;
  class?: string;
  fields: Field[];
  actions?: Action[];
  /** The element's own properties win over these. */
  layout?: Layout;
  look?: Look;
  validateOn?: ValidateOn;
  readonly?: boolean;
  /** Rules over the whole value, whose messages stand in the summary. */
  rules?: Rule[];
  /** The record to start from, when the host sets none. */
  value?: unknown;
  /** Named groups that a field's `ref` takes its `fields` from; this is how a form recurses. */
  definitions?: Record<string, { fields: Field[] }>;
  /** A JSON Schema that judges the whole value. */
  schema?: unknown;
  /** The other documents that `schema` and `matches()` refer to, by address. */
  schemas?: Record<string, unknown>;
  /** `schema` alone judges; the fields' own `required`, limits and options only shape their controls. */
  schemaOnly?: boolean;
  /** Loaded values may be loosely typed: `"7"` picks the option `7`, `1` turns a switch on, `5` fits a text box. */
  lenient?: boolean;
  /** Anything else for the host. The form does not read it. */
  props?: Record<string, unknown>;
}

/** The form's colours, and where it stands in its room. */
export interface Look {
  /** The page's own unless told. */
  scheme?: 'light' | 'dark';
  /** A CSS colour, whose hue the accent takes. */
  accent?: string;
  /** A narrow column in the middle of its room. */
  centered?: boolean;
}

/** How labels and fields are arranged. */
export interface Layout {
  labelEdge?: LabelEdge;
  /** A CSS width, or twelfths per breakpoint such as `xs-12 sm-3`, where 12 puts the label on top. */
  labelWidth?: string;
  labelAlign?: 'start' | 'center' | 'end';
  labelWrapping?: 'wrap' | 'truncate';
  /** An upper bound, or a count per breakpoint such as `xs-1 sm-2`. */
  maxColumns?: number | string;
  direction?: 'column' | 'row';
}

/** A button or link in the form's header or footer. */
export interface Action {
  /** A `button` fires `action` with its `name`. */
  type?: 'submit' | 'reset' | 'button';
  name?: string;
  label?: string;
  variant?: ButtonVariant;
  position?: 'header' | 'footer';
  /** Shown in this mode alone. Without it, a submit or reset shows while editing, and a button always. */
  mode?: 'edit' | 'view';
  /** Makes it a link. */
  url?: string;
  icon?: string;
  class?: string;
  tooltip?: string;
  accessKey?: string;
  disabled?: boolean;
  visibleWhen?: Expression;
  disabledWhen?: Expression;
}
