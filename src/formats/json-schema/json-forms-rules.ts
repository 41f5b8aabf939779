/** Turns the scopes of JSON Forms into keys, and its rules into expressions that show, disable or lock fields. */
import { asText, fromPointer, isRecord, own, type Data } from '../../definition/data.js';
import type { Field } from '../../definition/types.js';
import { isSchema, listOf } from '../../model/features/schema/keywords.js';
import { subjectOf } from './conditions.js';
import type { SchemaSource } from './source.js';
import type { Site } from './types.js';

/** The keys of the data that a scope leads to: `a` and `b` for `#/properties/a/anyOf/0/properties/b`. */
export function keysOfScope(scope: unknown): string[] {
  const pointer = asText(own(scope, '$ref') ?? scope).replace(/^#?\/?/, '/');
  const keys: string[] = [];
  let isKeyNext = false;
  for (const step of fromPointer(pointer)) {
    if (isKeyNext) keys.push(step);
    isKeyNext = !isKeyNext && step === 'properties';
  }
  return keys;
}

/** Reports what is broken in the schema of a condition, which is a document of its own at `address`. */
function reportProblems(address: string, at: string, source: SchemaSource): void {
  for (const [schema, problem] of source.documents.problems) {
    const { document, pointer } = source.documents.locations.get(schema)!;
    if (document === address) source.report(problem.severity, at + pointer + problem.at, problem.text);
  }
}

/** The expression for a condition. It is safe to put `!` before it. */
function expressionOf(written: unknown, at: string, source: SchemaSource): string {
  const condition: Data = isRecord(written) ? written : {};
  const { type } = condition;
  if (type === 'AND' || type === 'OR') {
    const inner = listOf(condition.conditions).map((each, index) =>
      expressionOf(each, `${at}/conditions/${index}`, source),
    );
    if (type === 'AND') return `(${inner.join(' && ') || 'true'})`;
    return `(${inner.join(' || ') || 'false'})`;
  }

  const schema = type === 'LEAF' ? { const: condition.expectedValue } : condition.schema;
  if (!isSchema(schema)) {
    source.report('warning', at, 'This condition has no "schema", and so always holds.');
    return 'true';
  }
  const address = source.addCondition(schema);
  reportProblems(address, `${at}/schema`, source);
  const subject = subjectOf(keysOfScope(condition.scope), []);
  const matches = `matches(${subject}, "${address}")`;
  return condition.failWhenUndefined ? `(${subject} !== undefined && ${matches})` : `(${matches})`;
}

/** The members for each effect. A hidden answer stays in the value, as it does in JSON Forms. */
const EFFECTS = new Map(
  Object.entries<(condition: string) => Field>({
    SHOW: (condition) => ({ visibleWhen: condition, keepWhenHidden: true }),
    HIDE: (condition) => ({ visibleWhen: `!${condition}`, keepWhenHidden: true }),
    DISABLE: (condition) => ({ disabledWhen: condition }),
    ENABLE: (condition) => ({ disabledWhen: `!${condition}` }),
    READONLY: (condition) => ({ readonlyWhen: condition }),
    WRITABLE: (condition) => ({ readonlyWhen: `!${condition}` }),
  }),
);

/** The fields of an element under its rule. Several, or one with a condition of its own, are put in a column. */
export function withRule(fields: Field[], rule: unknown, at: string, { source }: Site): Field[] {
  const [first] = fields;
  if (!isRecord(rule) || !first) return fields;
  const target = fields.length > 1 || first.visibleWhen ? { type: 'column', fields } : first;
  const name = asText(rule.effect);
  const effect = EFFECTS.get(name);
  if (!effect) {
    source.report('warning', `${at}/effect`, `The effect "${name}" is not known.`);
    return [target];
  }
  return [{ ...target, ...effect(expressionOf(rule.condition, `${at}/condition`, source)) }];
}
