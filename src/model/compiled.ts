/** What `compile` makes of a definition. */
import type { Checked, CheckedField } from '../definition/check.js';
import type { Functions } from './expression/evaluate.js';
import type { Node } from './expression/parse.js';
import type { Feature } from './feature.js';
import type { FieldType, FieldTypes } from './field-type.js';

/** A checked definition with all that it needs to run. It holds no answers, and serves any number of forms. */
export interface Compiled extends Checked {
  /** The group that holds the form's fields and rules. */
  root: CheckedField;
  /** The form's actions, as fields that hold their conditions. */
  actions: CheckedField[];
  features: Feature[];
  /** Each expression, parsed, by its source text. */
  trees: ReadonlyMap<string, Node>;
  functions: Functions;
  /** The built-in types. */
  types: FieldTypes;
  /** The descriptor of a field's type. One that is not built in has a kind, and nothing else. */
  typeOf(field: CheckedField): FieldType;
}
