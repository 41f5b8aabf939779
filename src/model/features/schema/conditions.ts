/** The functions `matches` and `outer`, by which a field's condition asks a part of the schema, such as an `if`. */
import { asText, getOrAdd, isRecord, put, type Data } from '../../../definition/data.js';
import { Cell } from '../../cell.js';
import { read } from '../../expression/evaluate.js';
import type { Feature } from '../../feature.js';
import type { FieldState } from '../../field-state.js';
import type { Documents } from './documents.js';
import { dependenciesOf, entriesOf, listOf, namesIn } from './keywords.js';
import type { Outline } from './outline.js';
import type { SchemaValidator } from './validator.js';

/** For each key that a schema asks about, the schemas of its value. */
type Mentions = Map<string, unknown[]>;

/** The keywords that look at an object as a whole, and not at keys that they name. */
const WHOLE_OBJECT_KEYWORDS = [
  'const',
  'enum',
  'propertyNames',
  'patternProperties',
  'additionalProperties',
  'unevaluatedProperties',
  'minProperties',
  'maxProperties',
];

/** The keys that these schemas ask about. Undefined where they can't be judged from named keys alone. */
export function mentionsOf(schemas: unknown[], documents: Documents): Mentions | undefined {
  const mentions: Mentions = new Map();
  const mention = (key: string, ...inner: unknown[]): unknown =>
    mentions.set(key, [...(mentions.get(key) ?? []), ...inner]);
  // The schemas that apply to the same value are added while the set is gone through.
  const all = new Set(schemas);
  for (const schema of all) {
    if (!isRecord(schema)) continue;
    if (Object.keys(schema).some((keyword) => WHOLE_OBJECT_KEYWORDS.includes(keyword))) return undefined;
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
let onRead: ((cell: Cell) => void) | undefined;

/** The cells that a field's `visibleWhen` reads through `matches`. */
export function cellsReadBy(field: FieldState): Cell[] {
  const { visibleWhen, fault } = field.spec;
  if (!visibleWhen || fault) return [];
  const outer = onRead;
  const cells: Cell[] = [];
  onRead = (cell) => cells.push(cell);
  try {
    field.evaluate(visibleWhen);
  } finally {
    onRead = outer;
  }
  return cells;
}

/**
 * As much of a value as the schemas ask about. A condition then costs little, and does not depend on the fields that it
 * shows.
 */
function excerpt(place: unknown, mentions: Mentions | undefined, documents: Documents, isInner = false): unknown {
  if (!(place instanceof Cell)) return read(place);
  const keys = keysToRead(place, mentions, isInner);
  if (keys) {
    const result: Data = {};
    for (const key of keys) {
      const value = excerpt(place.member(key), mentionsOf(mentions?.get(key) ?? [], documents), documents, true);
      if (value !== undefined) put(result, key, value);
    }
    if (!isInner || Object.keys(result).length) return result;
  }
  onRead?.(place);
  return place.read();
}

/** The keys by which to read a cell's object one at a time. Undefined where it is read as a whole. */
function keysToRead(cell: Cell, mentions: Mentions | undefined, isInner: boolean): Iterable<string> | undefined {
  const stored = cell.stored ?? {};
  if (!cell.children || cell.rows || !isRecord(stored)) return undefined;
  if (mentions) return mentions.keys();
  if (isInner || cell.isShaped([])) return undefined;
  // Key by key even where all are asked about, as the whole is being worked out from this very condition.
  return [...Object.keys(stored), ...cell.children.keys()];
}

/** A row has no key, and comes after any items that a tuple names. */
function outlineOf({ parent, key = Infinity }: Cell, documents: Documents): Outline {
  return parent ? outlineOf(parent, documents).at(key) : documents.outlines.of(documents.root);
}

/** The two functions, for the schema that this validator judges by. */
export function conditionFunctions(validator: SchemaValidator): Feature['functions'] {
  const { documents } = validator;
  const known = new Map<string, { schema: unknown; mentions?: Mentions }>();

  /** `matches(value, "#/$defs/adult")` */
  function matches(place: unknown, written: unknown): boolean {
    const address = asText(read(written));
    const { schema, mentions } = getOrAdd(known, address, () => {
      const found = documents.find(address) ?? false;
      return { schema: found, mentions: mentionsOf([found], documents) };
    });
    const value = excerpt(place, mentions, documents);
    const isClipped = documents.needsClipping && place instanceof Cell;
    return validator.accepts(schema, isClipped ? outlineOf(place, documents).clip(value) : value);
  }

  /** `outer($this)` is the object or array that holds the enclosing group. */
  const outer = (place: unknown): unknown => (place instanceof Cell ? place.parent : undefined);

  return { matches: Object.assign(matches, { takesPlaces: true }), outer: Object.assign(outer, { takesPlaces: true }) };
}
