import { isList, isRecord, type Data } from '../../definition/data.js';
import { Documents } from '../../model/features/schema/documents.js';
import { entriesOf, isSchema, itemsOf, listOf, requiredOf, typesOf } from '../../model/features/schema/keywords.js';
import type { Shape } from '../shape.js';
import { describeValue } from './json-schema.js';

/** The keywords that no type stands for. */
const BEYOND =
  /^(pattern|format|multipleOf|(exclusiveM|m)(in|ax)imum|(min|max)(Length|Items|Properties|Contains)|uniqueItems|contains|propertyNames|not|if|depend\w+)$/;
/** Names that the output itself uses, or that would hide one that every program has. */
const TAKEN = ['Array', 'Record', 'Object', 'String', 'Number', 'Boolean', 'Date', 'File', 'Map', 'Set'];

const quote = (text: unknown): string =>
  JSON.stringify(text).replace(/[\u2028\u2029]/g, (char) => `\\u${char.charCodeAt(0).toString(16)}`);
const keyOf = (key: string): string => (/^[a-z_$][\w$]*$/i.test(key) ? key : quote(key));
/** Text that can neither end a comment nor be a tag in it. */
const commented = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .replaceAll('*/', '*\\/')
    .replace(/(^| )@/g, '$1\\@')
    .trim();
const indented = (text: string): string => text.replace(/^/gm, '  ');

function pascalCase(text: string): string {
  const name = text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .split(/[^a-z\d]+/i)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('')
    .slice(0, 60);
  return /^[A-Z]/.test(name) ? name : `Value${name}`;
}

function literal(value: unknown): string {
  if (isList(value)) return `[${value.map(literal).join(', ')}]`;
  if (isRecord(value))
    return `{ ${Object.entries(value)
      .map(([key, inner]) => `${keyOf(key)}: ${literal(inner)}`)
      .join('; ')} }`;
  return quote(value ?? null);
}

/** A type's text, and whether it needs brackets inside an intersection or before `[]`. */
type Type = [text: string, isLoose?: boolean];

const UNKNOWN: Type = ['unknown'];
const tight = ([text, isLoose]: Type): string => (isLoose ? `(${text})` : text);

function union(types: Type[]): Type {
  const texts = [...new Set(types.map(([text]) => text))].filter((text) => text !== 'never');
  if (texts.includes('unknown')) return UNKNOWN;
  return texts.length > 1 ? [texts.join(' | '), true] : (types.find(([text]) => text === texts[0]) ?? ['never']);
}

function intersection(types: Type[]): Type {
  const known = types.filter(([text]) => text !== 'unknown');
  return known.length > 1 ? [[...new Set(known.map(tight))].join(' & '), true] : (known[0] ?? UNKNOWN);
}

class Writer {
  readonly names = new Map<Data, string>();
  readonly keywords = new Set<string>();
  readonly #taken = new Set(TAKEN);

  constructor(readonly documents: Documents) {}

  name(schema: Data, wanted: string): string {
    if (!this.names.has(schema)) {
      let name = pascalCase(wanted);
      for (let count = 2; this.#taken.has(name); count++) name = `${pascalCase(wanted)}${count}`;
      this.#taken.add(name);
      this.names.set(schema, name);
    }
    return this.names.get(schema)!;
  }

  /** Whether a schema leads to `goal` with no object or array between, which TypeScript refuses as a circle. */
  #reaches(schema: unknown, goal: Data, seen = new Set<unknown>()): boolean {
    if (schema === goal) return true;
    if (!isRecord(schema) || seen.has(schema)) return false;
    seen.add(schema);
    return [this.documents.target(schema), ...[schema.allOf, schema.anyOf, schema.oneOf].flatMap(listOf)].some(
      (inner) => this.#reaches(inner, goal, seen),
    );
  }

  #object(schema: Data): Type {
    const required = new Set(requiredOf(schema));
    const properties = new Map([
      ...[...required].map((key): [string, unknown] => [key, true]),
      ...entriesOf(schema.properties),
    ]);
    const order = [...new Set([...entriesOf(schema.properties).map(([key]) => key), ...required])];
    const lines = order.map((key) => {
      const inner = properties.get(key);
      const said = isRecord(inner)
        ? [inner.title, inner.description].filter((text) => typeof text === 'string' && text.trim()).join(': ')
        : '';
      return `${said ? `/** ${commented(said)} */\n` : ''}${keyOf(key)}${required.has(key) ? '' : '?'}: ${this.typeOf(inner)[0]};`;
    });
    const rest = [
      schema.additionalProperties ?? schema.unevaluatedProperties,
      ...entriesOf(schema.patternProperties).map(([, inner]) => inner),
    ].filter((inner) => isSchema(inner) && inner);
    const isAnything =
      !lines.length &&
      schema.additionalProperties !== false &&
      !(schema.allOf ?? schema.anyOf ?? schema.oneOf ?? schema.$ref);
    // An index signature must take the named members too.
    if (rest.length || isAnything)
      lines.push(
        `[key: string]: ${lines.length || !rest.length ? 'unknown' : union(rest.map((inner) => this.typeOf(inner)))[0]};`,
      );
    return [
      lines.length
        ? `{\n${indented(lines.join('\n'))}\n}`
        : schema.additionalProperties === false
          ? 'Record<string, never>'
          : 'object',
    ];
  }

  #array(schema: Data): Type {
    const [head, rest] = itemsOf(schema);
    const others = `${tight(this.typeOf(rest))}[]`;
    if (!head.length) return [others];
    const items = head.map((inner, index) =>
      index < Number(schema.minItems) ? this.typeOf(inner)[0] : `${tight(this.typeOf(inner))}?`,
    );
    return [`[${[...items, ...(rest === false ? [] : [`...${others}`])].join(', ')}]`];
  }

  typeOf(schema: unknown): Type {
    if (!isRecord(schema)) return schema === false ? ['never'] : UNKNOWN;
    for (const keyword of Object.keys(schema)) if (BEYOND.test(keyword)) this.keywords.add(keyword);
    if ('const' in schema) return [literal(schema.const)];
    if (isList(schema.enum)) return union(schema.enum.map((value) => [literal(value)]));
    const target = this.documents.target(schema);
    const referred: Type = !isRecord(target)
      ? this.typeOf(target)
      : this.#reaches(target, schema)
        ? UNKNOWN
        : [this.name(target, String(schema.$ref).split(/[/#]/).at(-1)!)];
    const written = typesOf(schema);
    const types = written.length
      ? written
      : (schema.properties ?? schema.additionalProperties)
        ? ['object']
        : (schema.items ?? schema.prefixItems)
          ? ['array']
          : [];
    const own = types.map((type): Type =>
      type === 'object'
        ? this.#object(schema)
        : type === 'array'
          ? this.#array(schema)
          : [type === 'integer' ? 'number' : type],
    );
    const choices = [schema.anyOf, schema.oneOf]
      .filter(isList)
      .map((branches) => union(branches.map((branch) => this.typeOf(branch))));
    return intersection([
      referred,
      own.length ? union(schema.nullable === true ? [...own, ['null']] : own) : UNKNOWN,
      ...listOf(schema.allOf).map((inner) => this.typeOf(inner)),
      ...choices,
    ]);
  }
}

/** Written from the value's JSON Schema, so that the two agree. */
export function toTypeScript(shape: Shape, name?: string): string {
  const { schema, lacks } = describeValue(shape);
  const { definition } = shape.compiled;
  const writer = new Writer(new Documents(schema, () => undefined));
  writer.name(schema, name ?? definition.name ?? definition.title ?? 'FormValue');
  const types: string[] = [];
  // Each type may name more, which the loop then reaches.
  for (const [named, title] of writer.names) types.push(`export type ${title} = ${writer.typeOf(named)[0]};\n`);
  const lines = [...(writer.keywords.size ? [[...writer.keywords].sort().join(', ')] : []), ...lacks];
  return (
    (lines.length
      ? `/*\n * Not expressed here:\n${lines.map((line) => ` * - ${commented(line)}\n`).join('')} */\n\n`
      : '') + types.join('\n')
  );
}
