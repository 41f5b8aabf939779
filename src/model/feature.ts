import type { CheckedDefinition, CheckedField } from '../definition/check.js';
import type { Report } from '../definition/diagnostics.js';
import type { Compiled } from './compile.js';
import type { FieldType } from './field-type.js';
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
  inspect?(compiled: Compiled, report: Report): void;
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

/** A feature that keeps something for each definition is a function of it. */
type LoadFeature = () => Promise<{ feature: Feature | ((definition: CheckedDefinition) => Feature) }>;

/** Loads the features that some fields need. They are attached in this order. */
export function featureLoaders(
  fields: readonly CheckedField[],
  definition: CheckedDefinition,
  typeOf: (field: CheckedField) => FieldType,
): LoadFeature[] {
  const types = [...new Set(fields.map(typeOf))];
  const uses = (member: keyof CheckedField): boolean => fields.some((field) => field[member]);
  const hasAddresses = uses('url') || uses('helpUrl') || definition.actions?.some(({ url }) => url);
  const hasStructure = types.some((type) => type.hasChangingChildren) || fields.some(({ ref }) => ref !== undefined);
  const loaders: (LoadFeature | false | undefined)[] = [
    uses('compute') && (() => import('./features/compute.js')),
    uses('valueFormat') && (() => import('./features/spelling.js')),
    fields.some(({ valueFormat }) => valueFormat === 'delta') && (() => import('./features/delta.js')),
    ...types.map((type) => type.loadFeature),
    uses('mask') && (() => import('./features/mask.js')),
    !!hasAddresses && (() => import('./features/addresses.js')),
    (uses('source') || uses('optionsFrom')) && (() => import('./features/remote-options.js')),
    hasStructure && (() => import('./features/structure.js')),
    definition.schema !== undefined && (() => import('./features/schema.js')),
    // Last, so that a host's validator is asked only about a value that passes every other check.
    uses('validator') && (() => import('./features/validators.js')),
  ];
  return loaders.filter((load) => !!load);
}
