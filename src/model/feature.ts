import type { Checked, CheckedDefinition, CheckedField } from '../definition/check.js';
import type { Report } from '../definition/diagnostics.js';
import type { ExpressionFunction } from './expression/evaluate.js';
import type { FieldState } from './field-state.js';
import type { FormModel } from './form-model.js';

/** A part of the model that is loaded only for the forms that need it. */
export interface Feature {
  /** Functions for expressions. */
  functions?: Record<string, ExpressionFunction>;
  /** The part of the catalogue that words its issues; see `loadWords`. */
  words?: string;
  /** Checks the definition further, once. It may set a field's `fault`. */
  inspect?(checked: Checked, report: Report): void;
  /** Called for a form before its fields are made. */
  start?(form: FormModel): void;
  /** Called for each live field, before its children are made. */
  attach?(field: FieldState): void;
}

/** Between the spelling that is stored and the one that controls and rules use. */
export interface Codec {
  /** Returns what it can't read as it is, for the rules to report. */
  read(stored: unknown): unknown;
  write(value: unknown): unknown;
}

interface LazyFeature {
  isNeeded(field: CheckedField, definition: CheckedDefinition): unknown;
  /** A feature that keeps something for each definition is a function of it. */
  load(): Promise<{ feature: Feature | ((definition: CheckedDefinition) => Feature) }>;
}

export const FEATURES: readonly LazyFeature[] = [
  { isNeeded: ({ compute }) => compute, load: () => import('./features/compute.js') },
  { isNeeded: ({ valueFormat }) => valueFormat, load: () => import('./features/spelling.js') },
  { isNeeded: ({ valueFormat }) => valueFormat === 'delta', load: () => import('./features/delta.js') },
  {
    isNeeded: ({ type }) => /^(range|color|signature|richtext|json|designer)$/.test(type),
    load: () => import('./features/answers.js'),
  },
  { isNeeded: ({ type }) => type === 'file', load: () => import('./features/files.js') },
  { isNeeded: ({ mask }) => mask, load: () => import('./features/mask.js') },
  {
    isNeeded: ({ url, helpUrl }, { actions }) => url || helpUrl || actions?.some(({ url }) => url),
    load: () => import('./features/addresses.js'),
  },
  { isNeeded: ({ source, optionsFrom }) => source ?? optionsFrom, load: () => import('./features/remote-options.js') },
  {
    isNeeded: ({ type, ref }) => ref !== undefined || /^(list|map|variant)$/.test(type),
    load: () => import('./features/structure.js'),
  },
  { isNeeded: (_, { schema }) => schema !== undefined, load: () => import('./features/schema.js') },
  // Last, so that a host's validator is asked only about a value that passes every other check.
  { isNeeded: ({ validator }) => validator, load: () => import('./features/validators.js') },
];
