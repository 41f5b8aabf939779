/** Completes the members of a definition and their values, from the JSON Schema that the package ships. */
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

/** Where the caret is: at a key of the object at `path`, or at the value there. */
interface Caret {
  path: JSONPath;
  isKey: boolean;
  /** `from` and `to` enclose what a choice replaces. */
  from: number;
  to: number;
  /** The keys that the object has already. */
  taken?: unknown[];
}

/** The members that most fields have come first. */
const COMMON = ['name', 'type', 'label', 'required', 'fields', 'options'];
/** What a new member starts with in JSON, by its type. */
const EMPTY: Record<string, string> = { string: '""', array: '[]', object: '{}' };

/** How many characters on either side of the caret are searched for the ends of a word. */
const REACH = 40;

let loading: Promise<Schema | undefined> | undefined;

/** Gives nothing if the schema can't be fetched, and then tries again at the next call. */
function loadSchema(): Promise<Schema | undefined> {
  loading ??= fetchText('dist/definition.schema.json')
    .then((text) => JSON.parse(text) as Schema)
    .catch(() => {
      loading = undefined;
      return undefined;
    });
  return loading;
}

/** The plain schemas that one stands for, with references followed and alternatives spread. */
function choicesOf(schema: Schema, root: Schema): Schema[] {
  const inner = schema.$ref ? [root.definitions![schema.$ref.split('/').at(-1)!]!] : (schema.anyOf ?? schema.allOf);
  return inner?.flatMap((each) => choicesOf(each, root)) ?? [schema];
}

function childOf({ items, properties, additionalProperties }: Schema, key: string | number): unknown {
  if (typeof key === 'string') return own(properties, key) ?? additionalProperties;
  return Array.isArray(items) ? items[key] : items;
}

function schemasAt(path: JSONPath, root: Schema): Schema[] {
  let schemas = [root];
  for (const key of path) {
    schemas = schemas.flatMap((schema) => {
      const child = childOf(schema, key);
      return child && typeof child === 'object' ? choicesOf(child, root) : [];
    });
  }
  return schemas;
}

/** The values that can be listed: those of an `enum`, and `true` and `false`. */
function valuesOf(schemas: Schema[]): unknown[] {
  const values = schemas.flatMap((schema) => schema.enum ?? (schema.type === 'boolean' ? [true, false] : []));
  return [...new Set(values)];
}

function caretInJson(text: string, caret: number): Caret {
  const { path, isAtPropertyKey: isKey, previousNode: node } = getLocation(text, caret);
  const isInString = node && text[node.offset] === '"' && caret > node.offset && caret <= node.offset + node.length;
  const before = text.slice(Math.max(caret - REACH, 0), caret);
  const after = text.slice(caret, caret + REACH);
  const from = isInString ? node.offset : caret - /\w*$/.exec(before)![0].length;
  // A string that is still open runs to the end of its line, which is not all to be replaced.
  const restOfWord = isInString ? /^[\w$-]*"?/ : /^\w*/;
  const to = caret + restOfWord.exec(after)![0].length;
  if (!isKey) return { path, isKey, from, to };

  const objectPath = path.slice(0, -1);
  const tree = parseTree(text);
  const members = (tree && findNodeAtLocation(tree, objectPath)?.children) ?? [];
  const taken = members.filter(({ offset }) => offset !== from).map(({ children }) => children?.[0]?.value);
  return { path: objectPath, isKey, from, to, taken };
}

/** Block style only: the path is read from the indentation of the lines above. */
function caretInYaml(text: string, caret: number): Caret | undefined {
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

/** What the completions at one caret are made from. */
interface Situation {
  text: string;
  asYaml: boolean;
  caret: Caret;
  root: Schema;
}

const spell = (value: unknown, { asYaml }: Situation): string => (asYaml ? String(value) : JSON.stringify(value));

/** Writes `insert`, and leaves the caret `back` characters before its end. `goesOn` then offers what comes next. */
function inserting(insert: string, { from, to }: Caret, { back = 0, goesOn = false } = {}): Completion['apply'] {
  return (view) => {
    view.dispatch({
      ...insertCompletionText(view.state, insert, from, to),
      selection: { anchor: from + insert.length - back },
    });
    if (goesOn) startCompletion(view);
  };
}

/** Writes a key with the start of its value, or the key alone where a colon follows already. */
function insertingMember(name: string, schema: Schema, situation: Situation): Completion['apply'] {
  const { text, asYaml, caret, root } = situation;
  const key = spell(name, situation);
  const isRenaming = /^\s*:/.test(text.slice(caret.to, caret.to + REACH));
  if (isRenaming) return inserting(key, caret);
  const choices = choicesOf(schema, root);
  const hasValues = valuesOf(choices).length > 0;
  const empty = asYaml || hasValues ? '' : (EMPTY[choices[0]?.type ?? ''] ?? '');
  return inserting(`${key}: ${empty}`, caret, { back: empty.length / 2, goesOn: hasValues });
}

function completionsIn(situation: Situation): Completion[] {
  const { caret, root } = situation;
  const schemas = schemasAt(caret.path, root);
  if (!caret.isKey) {
    return valuesOf(schemas).map((value) => ({
      label: String(value),
      apply: inserting(spell(value, situation), caret),
    }));
  }
  return schemas
    .flatMap(({ properties = {} }) => Object.entries(properties))
    .filter(([name]) => !caret.taken?.includes(name))
    .map(([name, schema]) => ({
      label: name,
      info: schema.description?.replaceAll('`', ''),
      boost: COMMON.includes(name) ? 1 : 0,
      apply: insertingMember(name, schema, situation),
    }));
}

/** A source of completions for CodeMirror. It offers them once a word is begun, or when they are asked for. */
export async function completeDefinition(context: CompletionContext): Promise<CompletionResult | null> {
  const { state, pos, explicit } = context;
  const text = state.doc.toString();
  const asYaml = isYaml(text);
  const caret = asYaml ? caretInYaml(text, pos) : caretInJson(text, pos);
  if (!caret || (!explicit && caret.from >= pos)) return null;
  const root = await loadSchema();
  if (!root) return null;
  // What is typed is matched against the labels, which have no quotes.
  const wordStart = text[caret.from] === '"' ? caret.from + 1 : caret.from;
  return { from: Math.min(wordStart, pos), options: completionsIn({ text, asYaml, caret, root }) };
}
