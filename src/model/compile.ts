import { checkDefinition, quoted, type Checked, type CheckedField, type Checking } from '../definition/check.js';
import { asText, own } from '../definition/data.js';
import { causeOf } from '../definition/diagnostics.js';
import { loadChunk } from '../definition/load-chunk.js';
import type { Functions } from './expression/evaluate.js';
import { nodesOf, parse, type Node } from './expression/parse.js';
import { featureLoaders, type Feature } from './feature.js';
import { foreignType, type FieldType, type FieldTypes } from './field-type.js';

/** A checked definition with all that it needs to run. It holds no answers, and serves any number of forms. */
export interface Compiled extends Checked {
  /** The group that holds the form's fields and rules. */
  root: CheckedField;
  /** The form's actions, as fields that hold their conditions. */
  actions: CheckedField[];
  features: Feature[];
  trees: ReadonlyMap<string, Node>;
  functions: Functions;
  /** The built-in types. */
  types: FieldTypes;
  /** The descriptor of a field's type. One that is not built in has a kind, and nothing else. */
  typeOf(field: CheckedField): FieldType;
}

/** What `compile` is told besides the definition. */
export interface CompileOptions extends Checking {
  types: FieldTypes;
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

/** Each expression of a field, after the member that holds it. */
function expressionsOf(field: CheckedField): [member: string, source: unknown][] {
  const found: [string, unknown][] = [];
  for (const member of EXPRESSION_MEMBERS) if (field[member]) found.push([member, field[member]]);
  for (const { assert } of field.rules ?? []) if (assert) found.push(['rules', assert]);
  for (const { when } of field.branches ?? []) if (when) found.push(['branches', when]);
  for (const param of Object.values(own(field.source, 'params') ?? {})) found.push(['source', param]);
  return found;
}

/** Throws a `MetadataError` where nothing can be made of the definition; reports all else. */
export async function compile(written: unknown, checking: CompileOptions): Promise<Compiled> {
  const { report, types, customKind } = checking;
  const checked = checkDefinition(written, checking);
  const { definition, places } = checked;
  const fields = [...places.keys()];
  const root: CheckedField = {
    type: 'group',
    fields: definition.fields,
    rules: definition.rules,
    readonly: definition.readonly,
  };
  const actions = (definition.actions ?? []).map((action): CheckedField => ({ ...action, type: 'button' }));
  const trees = new Map<string, Node>();
  const calls: [name: string, fail: (text: string) => void][] = [];
  const names = new Set<unknown>(['$root', '$context', '$record', '$this', '$value']);
  for (const { name, path } of fields) for (const key of path ?? [name]) names.add(key);

  function parseAll(field: CheckedField, at: string): void {
    for (const [member, written] of expressionsOf(field)) {
      const source = asText(written);
      const about = (text: string): string => `${quoted(field)}: in ${member} "${source.slice(0, 80)}": ${text}`;
      const fail = (text: string): void => report('error', `${at}/${member}`, (field.fault = about(text)));
      try {
        const tree = trees.get(source) ?? parse(source);
        trees.set(source, tree);
        for (const node of nodesOf(tree)) {
          if (node.kind === 'call') calls.push([node.name, fail]);
          if (node.kind === 'name' && !names.has(node.name))
            report('warning', `${at}/${member}`, about(`No field is named "${node.name}".`));
        }
      } catch (error) {
        fail(causeOf(error));
      }
    }
  }

  places.forEach((at, field) => parseAll(field, at));
  actions.forEach((action, index) => parseAll(action, `/actions/${index}`));
  parseAll(root, '');
  function typeOf({ type, name, path, fields: inner }: CheckedField): FieldType {
    const onlyLaysOut = inner && name === undefined && !path;
    return types.byName.get(type) ?? foreignType(type, customKind?.(type) ?? (onlyLaysOut ? 'container' : 'other'));
  }
  const loading = featureLoaders([root, ...fields], definition, typeOf).map(loadChunk);
  // The schema's feature brings these two.
  if (calls.some(([name]) => name !== 'matches' && name !== 'outer'))
    loading.push(loadChunk(() => import('./expression/functions.js')));
  const features = [...new Set(await Promise.all(loading))].map(({ feature }) =>
    typeof feature === 'function' ? feature(definition) : feature,
  );
  const functions = new Map(features.flatMap((feature) => Object.entries(feature.functions ?? {})));
  for (const [name, fail] of calls) if (!functions.has(name)) fail(`There is no function "${name}".`);
  // A broken rule of the form costs its rules, and none of its fields.
  if (root.fault) root.fault = root.rules = undefined;
  const compiled = { ...checked, root, actions, features, trees, functions, types, typeOf };
  for (const feature of features) feature.inspect?.(compiled, report);
  return compiled;
}
