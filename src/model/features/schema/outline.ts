/** What a schema says for certain of each place in a value: all that no condition or alternative stands in front of. */
import {
  getOrAdd,
  isComposite,
  isList,
  isRecord,
  MAX_DATA_DEPTH,
  own,
  put,
  type Data,
} from '../../../definition/data.js';
import type { Documents } from './documents.js';
import { itemsOf, listOf } from './keywords.js';

/** The schema that one gives for a member or an item. Nothing is said here of a key that a pattern may match. */
function schemaBelow(schema: Data, key: string | number): unknown {
  if (typeof key === 'string') {
    return own(schema.properties, key) ?? (schema.patternProperties ? undefined : schema.additionalProperties);
  }
  const [head, rest] = itemsOf(schema);
  return head[key] ?? rest;
}

/** The schemas that always apply to one place. */
export class Outline {
  readonly #maxLength: number;
  readonly #longestTuple: number;
  readonly #below = new Map<string | number | undefined, Outline>();
  readonly #clipped = new WeakMap<object, unknown>();

  constructor(
    readonly schemas: readonly Data[],
    readonly outlines: Outlines,
  ) {
    this.#maxLength = Math.min(...schemas.map(({ maxLength }) => maxLength as number).filter(Number.isFinite));
    this.#longestTuple = Math.max(0, ...schemas.map((schema) => itemsOf(schema)[0].length));
  }

  /** The outline of an object's member or, for a number, of an array's item. */
  at(key: string | number): Outline {
    return getOrAdd(this.#below, this.#slotOf(key), () =>
      this.outlines.ofAll(this.schemas.map((schema) => schemaBelow(schema, key))),
    );
  }

  /** Keys that the schemas don't tell apart share a slot, so that no value can make the outline grow. */
  #slotOf(key: string | number): string | number | undefined {
    if (typeof key === 'number') return Math.min(key, this.#longestTuple);
    return this.schemas.some(({ properties }) => own(properties, key) !== undefined) ? key : undefined;
  }

  /**
   * The value with each text that is past its `maxLength` cut to one character more. It fails as it did, and no
   * pattern, wherever it stands, is let loose on the rest. A value with no such text is given back as it is.
   */
  clip(value: unknown, depth = 0): unknown {
    if (typeof value === 'string') {
      if (value.length <= this.#maxLength) return value;
      return [...value].slice(0, Math.max(this.#maxLength, 0) + 1).join('');
    }
    if (!this.schemas.length || !isComposite(value) || depth > MAX_DATA_DEPTH) return value;
    return getOrAdd(this.#clipped, value, () => this.#clipMembers(value, depth));
  }

  #clipMembers(value: Data, depth: number): unknown {
    let result: object = value;
    for (const [key, member] of Object.entries(value)) {
      const clipped = this.at(isList(value) ? Number(key) : key).clip(member, depth + 1);
      if (Object.is(clipped, member)) continue;
      if (result === value) result = isList(value) ? [...value] : { ...value };
      put(result, key, clipped);
    }
    return result;
  }
}

/** The outlines of one set of documents. Places with the same schemas share one, so a recursive schema has few. */
export class Outlines {
  readonly #ofSchemas = new Map<unknown, Outline>();
  readonly #bySignature = new Map<string, Outline>();
  readonly #numbers = new Map<Data, number>();

  constructor(readonly documents: Documents) {}

  /** The outline of a value that this schema judges. */
  of(schema: unknown): Outline {
    return this.#ofSchemas.get(schema) ?? getOrAdd(this.#ofSchemas, schema, () => this.ofAll([schema]));
  }

  /** The outline of a value that all these schemas judge, with all that their `$ref` and `allOf` bring. */
  ofAll(written: unknown[]): Outline {
    const { documents } = this;
    const schemas: Data[] = [];
    // The loop also reaches the schemas that it adds.
    const found = new Set(written);
    for (const schema of found) {
      if (!isRecord(schema)) continue;
      if (schema.$ref !== undefined) found.add(documents.target(schema));
      if (documents.isBareReference(schema)) continue;
      schemas.push(schema);
      for (const inner of listOf(schema.allOf)) found.add(inner);
    }
    const numbers = schemas.map((schema) => getOrAdd(this.#numbers, schema, () => this.#numbers.size));
    return getOrAdd(this.#bySignature, numbers.join(), () => new Outline(schemas, this));
  }
}
