/** Gets a definition ready to run: checks it, parses its expressions, and loads the features that it needs. */
import { checkDefinition, quoted, type Checked, type CheckedField, type Checking } from '../definition/check.js';
import { asText, own } from '../definition/data.js';
import { causeOf, type Report } from '../definition/diagnostics.js';
import type { Compiled } from './compiled.js';
import { nodesOf, parse, type Node } from './expression/parse.js';
import { foreignType, type FieldType, type FieldTypes } from './field-type.js';
import { loadFeatures } from './load-features.js';

export type { Compiled };

/** What `compile` is told besides the definition. */
export interface CompileOptions extends Checking {
  types: FieldTypes;
  /** Called before the features are fetched, so that the caller can fetch what it needs in the same round. */
  onChecked?(checked: Checked): void;
}

const EXPRESSION_MEMBERS = [
  'visibleWhen',
  'requiredWhen',
  'disabledWhen',
  'readonlyWhen',
  'compute',
  'defaultFrom',
  'optionsFrom',
] as const;

/** The names that mean something in every expression; see `FieldState.evaluate`. */
const BUILT_IN_NAMES = ['$root', '$context', '$record', '$this', '$value'];

/** A diagnostic quotes so many characters of an expression. */
const QUOTED_LENGTH = 80;

/** Each expression of a field, after the member that holds it. */
function expressionsOf(field: CheckedField): [member: string, source: unknown][] {
  const found: [string, unknown][] = [];
  for (const member of EXPRESSION_MEMBERS) if (field[member]) found.push([member, field[member]]);
  for (const { assert } of field.rules ?? []) if (assert) found.push(['rules', assert]);
  for (const { when } of field.branches ?? []) if (when) found.push(['branches', when]);
  for (const param of Object.values(own(field.source, 'params') ?? {})) found.push(['source', param]);
  return found;
}

/** The expressions of one definition. One that can't be parsed gives its field a fault. */
class Expressions {
  readonly trees = new Map<string, Node>();
  /** Whether a function exists is known only once the features have loaded, so each call keeps a way to fail. */
  readonly calls: { name: string; fail(text: string): void }[] = [];
  readonly #knownNames = new Set<unknown>(BUILT_IN_NAMES);

  constructor(
    fields: readonly CheckedField[],
    readonly report: Report,
  ) {
    for (const { name, path } of fields) {
      for (const key of path ?? [name]) this.#knownNames.add(key);
    }
  }

  addAllOf(field: CheckedField, at: string): void {
    for (const [member, source] of expressionsOf(field)) this.#add(asText(source), field, member, `${at}/${member}`);
  }

  #add(source: string, field: CheckedField, member: string, at: string): void {
    const about = (text: string): string =>
      `${quoted(field)}: in ${member} "${source.slice(0, QUOTED_LENGTH)}": ${text}`;
    const fail = (text: string): void => {
      field.fault = about(text);
      this.report('error', at, field.fault);
    };
    try {
      const tree = this.trees.get(source) ?? parse(source);
      this.trees.set(source, tree);
      for (const node of nodesOf(tree)) {
        if (node.kind === 'call') this.calls.push({ name: node.name, fail });
        if (node.kind === 'name' && !this.#knownNames.has(node.name)) {
          this.report('warning', at, about(`No field is named "${node.name}".`));
        }
      }
    } catch (error) {
      fail(causeOf(error));
    }
  }
}

/** Throws a `MetadataError` where nothing can be made of the definition; reports all else. */
export async function compile(written: unknown, options: CompileOptions): Promise<Compiled> {
  const { report, types, customKind } = options;
  const checked = checkDefinition(written, options);
  options.onChecked?.(checked);
  const { definition, places } = checked;
  const fields = [...places.keys()];
  const root: CheckedField = {
    type: 'group',
    fields: definition.fields,
    rules: definition.rules,
    readonly: definition.readonly,
  };
  const actions = (definition.actions ?? []).map((action): CheckedField => ({ ...action, type: 'button' }));

  function typeOf({ type, name, path, fields: inner }: CheckedField): FieldType {
    const onlyLaysOut = inner && name === undefined && !path;
    return types.byName.get(type) ?? foreignType(type, customKind?.(type) ?? (onlyLaysOut ? 'container' : 'other'));
  }

  const expressions = new Expressions(fields, report);
  places.forEach((at, field) => expressions.addAllOf(field, at));
  actions.forEach((action, index) => expressions.addAllOf(action, `/actions/${index}`));
  expressions.addAllOf(root, '');
  const { trees, calls } = expressions;

  const calledNames = calls.map(({ name }) => name);
  const features = await loadFeatures({ definition, fields: [root, ...fields], typeOf, calledNames });
  const functions = new Map(features.flatMap((feature) => Object.entries(feature.functions ?? {})));
  for (const { name, fail } of calls) {
    if (!functions.has(name)) fail(`There is no function "${name}".`);
  }

  // A broken rule of the form costs its rules, and none of its fields.
  if (root.fault) {
    root.fault = undefined;
    root.rules = undefined;
  }
  const compiled = { ...checked, root, actions, features, trees, functions, types, typeOf };
  for (const feature of features) feature.inspect?.(compiled, report);
  return compiled;
}
