import {
  insertCompletionText,
  startCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { findNodeAtLocation, getLocation, parseTree, type JSONPath } from 'jsonc-parser';
import { own } from '../../src/definition/data.js';
import { isYaml } from '../../src/formats/file.js';
import { fetchText } from './page.js';

/** As much of JSON Schema as `definition.schema.json` uses. */
interface Schema {
  $ref?: string;
  type?: string;
  description?: string;
  enum?: unknown[];
  anyOf?: Schema[];
  allOf?: Schema[];
  items?: Schema | Schema[];
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
  definitions?: Record<string, Schema>;
}

/** Where the caret is: at a key of the object at `path`, or at the value there. `from` and `to` enclose what a choice replaces. */
interface Place {
  path: JSONPath;
  isKey: boolean;
  from: number;
  to: number;
  taken?: unknown[];
}

/** The members that most fields have come first. */
const COMMON = ['name', 'type', 'label', 'required', 'fields', 'options'];
const EMPTY: Record<string, string> = { string: '""', array: '[]', object: '{}' };

let loading: Promise<Schema | undefined> | undefined;
const loadSchema = (): Promise<Schema | undefined> =>
  (loading ??= fetchText('dist/definition.schema.json')
    .then((text) => JSON.parse(text) as Schema)
    .catch(() => (loading = undefined)));

function choicesOf(schema: Schema, root: Schema): Schema[] {
  const inner = schema.$ref ? [root.definitions![schema.$ref.split('/').at(-1)!]!] : (schema.anyOf ?? schema.allOf);
  return inner?.flatMap((each) => choicesOf(each, root)) ?? [schema];
}

function schemasAt(path: JSONPath, root: Schema): Schema[] {
  return path.reduce(
    (schemas, key) =>
      schemas.flatMap(({ items, properties, additionalProperties }) => {
        const next =
          typeof key === 'number'
            ? Array.isArray(items)
              ? items[key]
              : items
            : (own(properties, key) ?? additionalProperties);
        return next && typeof next === 'object' ? choicesOf(next, root) : [];
      }),
    [root],
  );
}

function placeInJson(text: string, caret: number): Place {
  const { path, isAtPropertyKey: isKey, previousNode: node } = getLocation(text, caret);
  const isInString = node && text[node.offset] === '"' && caret > node.offset && caret <= node.offset + node.length;
  const from = isInString ? node.offset : caret - /\w*$/.exec(text.slice(Math.max(caret - 40, 0), caret))![0].length;
  // A string that is still open runs to the end of its line, which is not all to be replaced.
  const to = caret + (isInString ? /^[\w$-]*"?/ : /^\w*/).exec(text.slice(caret, caret + 40))![0].length;
  if (!isKey) return { path, isKey, from, to };
  const tree = parseTree(text);
  const members = (tree && findNodeAtLocation(tree, path.slice(0, -1))?.children) ?? [];
  return {
    path: path.slice(0, -1),
    isKey,
    from,
    to,
    taken: members.filter(({ offset }) => offset !== from).map(({ children }) => children?.[0]?.value),
  };
}

/** Block style only: the path is read from the indentation of the lines above. */
function placeInYaml(text: string, caret: number): Place | undefined {
  const lines = text.slice(0, caret).split('\n');
  const [, lead, key, word] = /^( *(?:- +)?)(?:(\w+): +)?([\w-]*)$/.exec(lines.at(-1)!) ?? [];
  if (lead === undefined) return undefined;
  const path: JSONPath = key ? [key] : [];
  let depth = lead.length;
  const enter = (parent: string | number, column: number): void => {
    path.unshift(parent);
    depth = column;
  };
  for (const line of lines.reverse()) {
    const [, indent = '', dash = '', name] = /^( *)(- +)?(?:([\w$]+):)?/.exec(line)!;
    if (name && indent.length + dash.length < depth) enter(name, indent.length + dash.length);
    // A list may stand at the indentation of its own key.
    if (dash && indent.length + 1 < depth) enter(0, indent.length + 1);
  }
  return { path, isKey: !key, from: caret - word!.length, to: caret };
}

/** Completes the members of a definition and their values, from the JSON Schema that the package ships. */
export async function completeDefinition({
  state,
  pos,
  explicit,
}: CompletionContext): Promise<CompletionResult | null> {
  const text = state.doc.toString();
  const asYaml = isYaml(text);
  const place = asYaml ? placeInYaml(text, pos) : placeInJson(text, pos);
  const root = place && (explicit || place.from < pos) && (await loadSchema());
  if (!place || !root) return null;
  const { from, to } = place;
  const spell = (value: unknown): string => (asYaml ? String(value) : JSON.stringify(value));
  const valuesOf = (schemas: Schema[]): unknown[] => [
    ...new Set(schemas.flatMap((each) => each.enum ?? (each.type === 'boolean' ? [true, false] : []))),
  ];

  /** Writes `insert`, leaves the caret `back` characters before its end, and perhaps offers what comes next. */
  const applying =
    (insert: string, back = 0, goesOn = false): Completion['apply'] =>
    (view) => {
      view.dispatch({
        ...insertCompletionText(view.state, insert, from, to),
        selection: { anchor: from + insert.length - back },
      });
      if (goesOn) startCompletion(view);
    };

  function member([name, schema]: [string, Schema]): Completion {
    const choices = choicesOf(schema, root as Schema);
    const hasValues = valuesOf(choices).length > 0;
    const empty = (!asYaml && !hasValues && EMPTY[choices[0]?.type ?? '']) || '';
    const isRenaming = /^\s*:/.test(text.slice(to, to + 20));
    return {
      label: name,
      info: schema.description?.replaceAll('`', ''),
      boost: +COMMON.includes(name),
      apply: isRenaming ? applying(spell(name)) : applying(`${spell(name)}: ${empty}`, empty.length / 2, hasValues),
    };
  }

  const schemas = schemasAt(place.path, root);
  const options = place.isKey
    ? schemas
        .flatMap(({ properties = {} }) => Object.entries(properties))
        .filter(([name]) => !place.taken?.includes(name))
        .map(member)
    : valuesOf(schemas).map((value) => ({ label: String(value), apply: applying(spell(value)) }));
  return { from: Math.min(from + +(text[from] === '"'), pos), options };
}
