/**
 * The contract of a feature. The core of the model knows plain fields, conditions and rules. All else, such as lists
 * or options from a server, is a feature, which hooks into the form and its fields. `load-features.ts` picks them.
 */
import type { Report } from '../definition/diagnostics.js';
import type { Compiled } from './compiled.js';
import type { ExpressionFunction } from './expression/evaluate.js';
import type { FieldState } from './field-state.js';
import type { FormModel } from './form-model.js';

export type { Codec } from './codec.js';

/** A part of the model that is loaded only for the forms that need it. */
export interface Feature {
  /** Functions for expressions. */
  functions?: Record<string, ExpressionFunction>;
  /** The part of the catalogue that words its issues; see `loadWords`. */
  words?: string;
  /** Checks the definition further, once. It may set a field's `fault`. */
  inspect?(compiled: Compiled, report: Report): void;
  /** Called for a form before its fields are made. */
  start?(form: FormModel): void;
  /** Called for each live field of any type that has no fault, before its children are made. */
  attach?(field: FieldState): void;
}
