/** Writes the TypeScript type of a form's value. It is made from the value's JSON Schema, so that the two agree. */
import { isList, isRecord, type Data } from '../../definition/data.js';
import { Documents } from '../../model/features/schema/documents.js';
import { entriesOf, isSchema, itemsOf, listOf, requiredOf, typesOf } from '../../model/features/schema/keywords.js';
import type { ValueShape } from '../shape.js';
import { describeValue } from './json-schema.js';
import {
  bracketed,
  commentText,
  intersection,
  literal,
  NEVER,
  propertyName,
  typeName,
  union,
  UNKNOWN,
  type TypeText,
} from './type-text.js';

/** The keywords that no type stands for, besides those that start with `depend`. */
const UNEXPRESSED_KEYWORDS = new Set([
  'pattern',
  'format',
  'multipleOf',
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'minLength',
  'maxLength',
  'minItems',
  'maxItems',
  'minProperties',
  'maxProperties',
  'minContains',
  'maxContains',
  'uniqueItems',
  'contains',
  'propertyNames',
  'not',
  'if',
]);

/** Names that the output itself uses, or that would hide one that every program has. */
const RESERVED_NAMES = ['Array', 'Record', 'Object', 'String', 'Number', 'Boolean', 'Date', 'File', 'Map', 'Set'];

const isUnexpressed = (keyword: string): boolean => UNEXPRESSED_KEYWORDS.has(keyword) || /^depend\w+$/.test(keyword);

/** The JSON types that a schema names or, where it names none, that its keywords are about. */
function jsonTypesOf(schema: Data): string[] {
  const named = typesOf(schema);
  if (named.length) return named;
  if (schema.properties ?? schema.additionalProperties) return ['object'];
  if (schema.items ?? schema.prefixItems) return ['array'];
  return [];
}

/** The line that documents a member, or nothing where its schema has no words. */
function docCommentOf(schema: unknown): string {
  if (!isRecord(schema)) return '';
  const words = [schema.title, schema.description].filter((text) => typeof text === 'string' && text.trim());
  return words.length ? `/** ${commentText(words.join(': '))} */\n` : '';
}

class TypeWriter {
  /** The schemas that get a type of their own. Writing one may add more. */
  readonly names = new Map<Data, string>();
  /** The keywords that were met and left out. */
  readonly unexpressed = new Set<string>();
  readonly #takenNames = new Set(RESERVED_NAMES);

  constructor(readonly documents: Documents) {}

  /** The name of a schema's type. It is made from `wanted` when it is first asked for. */
  nameOf(schema: Data, wanted: string): string {
    const known = this.names.get(schema);
    if (known) return known;
    const base = typeName(wanted);
    let name = base;
    for (let count = 2; this.#takenNames.has(name); count++) name = `${base}${count}`;
    this.#takenNames.add(name);
    this.names.set(schema, name);
    return name;
  }

  typeOf(schema: unknown): TypeText {
    if (!isRecord(schema)) return schema === false ? NEVER : UNKNOWN;
    for (const keyword of Object.keys(schema).filter(isUnexpressed)) this.unexpressed.add(keyword);
    if ('const' in schema) return literal(schema.const);
    if (isList(schema.enum)) return union(schema.enum.map(literal));

    const referred = this.#referredType(schema);
    const own = this.#ownType(schema);
    const choices = [schema.anyOf, schema.oneOf].filter(isList).map((branches) => this.#unionOf(branches));
    const parts = listOf(schema.allOf).map((part) => this.typeOf(part));
    return intersection([referred, own, ...parts, ...choices]);
  }

  #unionOf(schemas: unknown[]): TypeText {
    return union(schemas.map((schema) => this.typeOf(schema)));
  }

  /** What the schema's `$ref` says. */
  #referredType(schema: Data): TypeText {
    const target = this.documents.target(schema);
    if (!isRecord(target)) return this.typeOf(target);
    if (this.#reaches(target, schema)) return UNKNOWN;
    const lastSegment = String(schema.$ref).split(/[/#]/).at(-1)!;
    return { text: this.nameOf(target, lastSegment) };
  }

  /** Whether a schema leads to `goal` with no object or array between, which TypeScript refuses as a circle. */
  #reaches(schema: unknown, goal: Data, seen = new Set<unknown>()): boolean {
    if (schema === goal) return true;
    if (!isRecord(schema) || seen.has(schema)) return false;
    seen.add(schema);
    const combined = [schema.allOf, schema.anyOf, schema.oneOf].flatMap(listOf);
    return [this.documents.target(schema), ...combined].some((next) => this.#reaches(next, goal, seen));
  }

  /** What the schema's `type` says, with the members and items that go with it. */
  #ownType(schema: Data): TypeText {
    const types = jsonTypesOf(schema).map((jsonType): TypeText => {
      if (jsonType === 'object') return { text: this.#object(schema) };
      if (jsonType === 'array') return { text: this.#array(schema) };
      return { text: jsonType === 'integer' ? 'number' : jsonType };
    });
    if (!types.length) return UNKNOWN;
    return union(schema.nullable === true ? [...types, literal(null)] : types);
  }

  #object(schema: Data): string {
    const required = new Set(requiredOf(schema));
    const properties = new Map<string, unknown>(entriesOf(schema.properties));
    for (const key of required) {
      if (!properties.has(key)) properties.set(key, true);
    }
    const lines = [...properties].map(([key, member]) => {
      const name = propertyName(key) + (required.has(key) ? '' : '?');
      return `${docCommentOf(member)}${name}: ${this.typeOf(member).text};`;
    });
    const otherMembers = this.#otherMembers(schema, properties.size > 0);
    if (otherMembers) lines.push(`[key: string]: ${otherMembers.text};`);

    if (!lines.length) return schema.additionalProperties === false ? 'Record<string, never>' : 'object';
    return `{\n${lines.join('\n').replace(/^/gm, '  ')}\n}`;
  }

  /** The type of an object's index signature, if it needs one. */
  #otherMembers(schema: Data, hasNamedMembers: boolean): TypeText | undefined {
    const byPattern = entriesOf(schema.patternProperties).map(([, member]) => member);
    const others = [schema.additionalProperties ?? schema.unevaluatedProperties, ...byPattern].filter(
      (member) => isSchema(member) && member !== false,
    );
    // An index signature must take the named members too.
    if (others.length) return hasNamedMembers ? UNKNOWN : this.#unionOf(others);
    const isDescribedElsewhere = schema.allOf ?? schema.anyOf ?? schema.oneOf ?? schema.$ref;
    const takesAnything = !hasNamedMembers && schema.additionalProperties !== false && !isDescribedElsewhere;
    return takesAnything ? UNKNOWN : undefined;
  }

  #array(schema: Data): string {
    const [leading, rest] = itemsOf(schema);
    const others = `${bracketed(this.typeOf(rest))}[]`;
    if (!leading.length) return others;
    const items = leading.map((item, index) => {
      const type = this.typeOf(item);
      return index < Number(schema.minItems) ? type.text : `${bracketed(type)}?`;
    });
    if (rest !== false) items.push(`...${others}`);
    return `[${items.join(', ')}]`;
  }
}

/** A module that exports the type of a form's value, under a comment that lists what the type can't express. */
export function toTypeScript(shape: ValueShape, name?: string): string {
  const { schema, leftOut } = describeValue(shape);
  const { definition } = shape.compiled;
  const writer = new TypeWriter(new Documents(schema, () => undefined));
  writer.nameOf(schema, name ?? definition.name ?? definition.title ?? 'FormValue');
  const declarations: string[] = [];
  // Each type may name more, which the loop then reaches.
  for (const [named, title] of writer.names) {
    declarations.push(`export type ${title} = ${writer.typeOf(named).text};\n`);
  }
  const source = declarations.join('\n');

  const keywords = [...writer.unexpressed].sort().join(', ');
  const notes = keywords ? [keywords, ...leftOut] : leftOut;
  if (!notes.length) return source;
  const list = notes.map((note) => ` * - ${commentText(note)}\n`).join('');
  return `/*\n * Not expressed here:\n${list} */\n\n${source}`;
}
