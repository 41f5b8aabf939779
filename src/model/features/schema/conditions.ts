import { asText, isRecord, put, type Data } from '../../../definition/data.js';
import { Cell } from '../../cell.js';
import { read } from '../../expression/evaluate.js';
import type { Feature } from '../../feature.js';
import type { Documents } from './documents.js';
import { dependenciesOf, entriesOf, listOf, namesIn } from './keywords.js';
import type { SchemaValidator } from './validator.js';

/** For each key that a schema asks about, the schemas of its value. */
type Mentions = Map<string, unknown[]>;

const READS_ALL = /^(const|enum|propertyNames|(pattern|additional|unevaluated|min|max)Properties)$/;

/** Undefined where the schemas can't be judged from named keys alone. */
export function mentionsOf(schemas: unknown[], documents: Documents): Mentions | undefined {
  const mentions: Mentions = new Map();
  const mention = (key: string, ...inner: unknown[]): unknown =>
    mentions.set(key, [...(mentions.get(key) ?? []), ...inner]);
  const all = new Set(schemas);
  for (const schema of all) {
    if (!isRecord(schema)) continue;
    if (Object.keys(schema).some((keyword) => READS_ALL.test(keyword))) return undefined;
    const dependencies = dependenciesOf(schema);
    for (const [key, inner] of entriesOf(schema.properties)) mention(key, inner);
    for (const key of namesIn([schema.required, dependencies].flat(3))) mention(key);
    const inPlace = [
      documents.target(schema),
      schema.not,
      schema.if,
      schema.then,
      schema.else,
      ...[schema.allOf, schema.anyOf, schema.oneOf].flatMap(listOf),
    ];
    for (const inner of [...inPlace, ...dependencies.map(([, needs]) => needs)]) all.add(inner);
  }
  return mentions.size ? mentions : undefined;
}

/** Told of each cell that a condition reads, while it is set. */
let watcher: ((cell: Cell) => void) | undefined;

/** Whether a person has edited anything that `evaluate` reads through `matches`. */
export function readsEdited(evaluate: () => unknown): boolean {
  const outer = watcher;
  const cells: Cell[] = [];
  watcher = (cell) => cells.push(cell);
  try {
    evaluate();
  } finally {
    watcher = outer;
  }
  return cells.some((cell) => cell.edited);
}

/** As much of a value as the schemas ask about. A condition then costs little, and does not depend on the fields that it shows. */
function excerpt(place: unknown, mentions: Mentions | undefined, documents: Documents, isInner = false): unknown {
  if (!(place instanceof Cell)) return read(place);
  place.watch();
  const stored = place.stored ?? {};
  if (place.children && !place.rows && isRecord(stored) && (mentions ?? (!isInner && !place.isShaped([])))) {
    const result: Data = {};
    // Key by key even where all are asked about, as the whole is being worked out from this very condition.
    for (const [key, inner] of mentions ??
      [...Object.keys(stored), ...place.children.keys()].map((name): [string, unknown[]] => [name, []])) {
      const value = excerpt(place.member(key), mentionsOf(inner, documents), documents, true);
      if (value !== undefined) put(result, key, value);
    }
    if (!isInner || Object.keys(result).length) return result;
  }
  watcher?.(place);
  return place.read();
}

export function conditionFunctions(validator: SchemaValidator): Feature['functions'] {
  const { documents } = validator;
  const known = new Map<unknown, [schema: unknown, mentions?: Mentions]>();

  /** `matches(value, "#/$defs/adult")` */
  function matches(place: unknown, written: unknown): boolean {
    const address = asText(read(written));
    if (!known.has(address)) {
      const schema = documents.find(address) ?? false;
      known.set(address, [schema, mentionsOf([schema], documents)]);
    }
    const [schema, mentions] = known.get(address)!;
    return validator.accepts(schema, excerpt(place, mentions, documents));
  }

  /** `outer($this)` is the object or array that holds the enclosing group. */
  const outer = (place: unknown): unknown => (place instanceof Cell ? place.parent : undefined);

  return { matches: Object.assign(matches, { takesPlaces: true }), outer: Object.assign(outer, { takesPlaces: true }) };
}
