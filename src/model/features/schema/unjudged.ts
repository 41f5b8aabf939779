/** For a server, which must not call a value valid while a part of the schema that would judge it is missing. */
import type { CheckedDefinition } from '../../../definition/check.js';
import { getOrAdd } from '../../../definition/data.js';
import type { Finding } from '../../findings.js';
import { error } from '../../issue.js';
import { Documents } from './documents.js';
import { isSchema } from './keywords.js';
import { SchemaValidator } from './validator.js';

const resolved = new WeakMap<CheckedDefinition, Documents>();

/** An error for each reference that one of these values reaches, and that leads nowhere. */
export function unjudgedIn(definition: CheckedDefinition, ...values: unknown[]): Finding[] {
  const { schema, schemas } = definition;
  if (!isSchema(schema)) return [];
  const documents = getOrAdd(resolved, definition, () => new Documents(schema, () => schemas));
  if (!documents.brokenReferences.size) return [];
  // A new validator, as one that remembers a verdict does not follow its references again.
  const validator = new SchemaValidator(documents);
  for (const value of values) validator.failures(schema, value);
  return [...validator.brokenReferences].map((reference) => ({
    path: '',
    issue: error('checkFailed', { reference }, 'Reference'),
  }));
}
