/**
 * The feature for `definition.schema`: a JSON Schema that judges the whole value.
 * `Documents` resolves its references, `SchemaValidator` finds failures, and `place` hands each to a field.
 */
import { computed, type ReadonlySignal } from '@preact/signals-core';
import type { CheckedDefinition } from '../../definition/check.js';
import { equal, toPointer } from '../../definition/data.js';
import type { Feature } from '../feature.js';
import type { FieldState } from '../field-state.js';
import type { FormModel } from '../form-model.js';
import { isError, NO_ISSUES, type Issue } from '../issue.js';
import { cellsReadBy, conditionFunctions } from './schema/conditions.js';
import { clearWhenRuledOut } from './schema/dependents.js';
import { Documents } from './schema/documents.js';
import { isSchema } from './schema/keywords.js';
import { place, type Placed } from './schema/placing.js';
import { SchemaValidator } from './schema/validator.js';
import type { Failure } from './schema/verdict.js';

const NOTHING: Placed = { byField: new Map(), strays: [] };
const DEPRECATED: Issue[] = [{ severity: 'warning', code: 'deprecated' }];
/** Stands for all the failures of a form that has no value at all. */
const MISSING: Failure[] = [{ keyword: 'required', path: [], schema: {} }];

/** A value that keeps its identity while it stays equal, so that it wakes nothing. */
function steady<T>(work: () => T): ReadonlySignal<T> {
  let last: T;
  return computed(() => {
    const next = work();
    if (!equal(next, last)) last = next;
    return last;
  });
}

/** Made once for each definition, so that all its forms share the resolved schema. */
export function feature({ schema, schemas, schemaOnly }: CheckedDefinition): Feature {
  const documents = new Documents(isSchema(schema) ? schema : true, () => schemas);
  const validator = new SchemaValidator(documents);
  const verdicts = new WeakMap<FormModel, ReadonlySignal<Placed>>();

  return {
    words: 'schema',
    functions: conditionFunctions(validator),

    inspect(_, report) {
      if (!isSchema(schema)) report('error', '/schema', '"schema" must be an object, true or false.');
      // Fields that were made from the schema carry its faults themselves.
      if (schemaOnly) return;
      for (const [node, { severity, at, text }] of documents.problems) {
        const { document, pointer } = documents.locations.get(node)!;
        const start = document ? toPointer('schemas', document) : '/schema';
        report(severity, start + pointer + at, text.replace(' in context.schemas,', ' in "schemas",'));
      }
    },

    start(form) {
      const verdict = computed(() => {
        const { value } = form;
        if (!form.top.value || form.readonly.value || form.disabled.value) return NOTHING;
        const failures = validator.failures(documents.root, value);
        return failures.length ? place(value === undefined ? MISSING : failures, form, documents) : NOTHING;
      });
      verdicts.set(form, verdict);
      form.strays.push(() => verdict.value.strays);
    },

    attach(field) {
      const { cell, form, spec } = field;
      const { visibleWhen, deprecated } = spec;
      if (!cell) return;
      const found = steady((): readonly Issue[] => verdicts.get(form)!.value.byField.get(field) ?? NO_ISSUES);
      field.addCheck((earlier) => (earlier.some(isError) ? NO_ISSUES : found.value));
      if (deprecated) field.addCheck(() => (cell.stored === undefined ? NO_ISSUES : DEPRECATED));
      if (!schemaOnly) return;
      field.check = ({ typed }: FieldState) => (typed?.issue ? [typed.issue] : []);
      if (field.kind === 'choice' && field.isConditional && !field.takesFreeText) clearWhenRuledOut(field);
      // A schema allows an answer that no `then` asks for, so a loaded one stays until a person changes what it depends
      // on.
      if (visibleWhen) {
        field.isSpared = () =>
          cell.stored !== undefined && !cell.edited && !cellsReadBy(field).some(({ edited }) => edited);
      }
    },
  };
}
