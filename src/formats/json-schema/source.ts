/** The state of one reading of a schema: its documents, what has been reported, and answers worth remembering. */
import { isRecord, own, type Data } from '../../definition/data.js';
import type { Diagnostic } from '../../definition/diagnostics.js';
import { enforce } from '../../definition/limits.js';
import type { Definition } from '../../definition/types.js';
import type { Documents } from '../../model/features/schema/documents.js';
import { listOf, subschemas, type Schema } from '../../model/features/schema/keywords.js';
import { SchemaValidator } from '../../model/features/schema/validator.js';
import type { Reading } from '../format.js';

/** Finds the schemas that lead back to themselves. */
export type CycleFinder = (documents: Documents) => Set<Data>;

/** The schema, as it was found in the metadata. */
export interface OpenedSchema {
  documents: Documents;
  /** A JSON Pointer to the schema in the metadata. */
  at: string;
  /** The object that holds the schema, with RJSF's `uiSchema` or JSON Forms' `uischema`. Empty for a bare schema. */
  wrapper: Data;
}

/** Keywords whose schemas are about the same value as their parent. */
const BRANCH_KEYWORDS = ['oneOf', 'anyOf', 'then', 'else'];
/** Keywords whose schemas are about the members of an object or array. */
const MEMBER_KEYWORD = /([pP]roperties|[iI]tems)$/;

/** The schema that is being read, and all that one reading of it gathers. */
export class SchemaSource implements OpenedSchema {
  readonly documents: Documents;
  readonly at: string;
  readonly wrapper: Data;
  readonly validator: SchemaValidator;
  /** The definitions that have been made for recursive schemas. */
  readonly definitions: NonNullable<Definition['definitions']> = {};
  /** The keys of `definitions`, by the schemas that each was made from. */
  readonly definitionNames = new Map<string, string>();
  /** Each makes a definition that so far has only its name. */
  readonly pending: (() => void)[] = [];
  /** The pointers to the parts of a `uiSchema` that have met their property. */
  readonly usedHints = new Set<string>();
  readonly #reported = new Set<string>();
  readonly #conditionAddresses = new Map<string, string>();
  readonly #closures = new Map<Data, Data[]>();
  readonly #leastFields = new Map<Data, number>();
  readonly #findCyclic?: CycleFinder;
  #cyclic?: Set<Data>;
  #work = 0;

  /** Without `findCyclic`, no schema is taken to be recursive. */
  constructor(
    { documents, at, wrapper }: OpenedSchema,
    readonly reading: Reading,
    findCyclic?: CycleFinder,
  ) {
    this.documents = documents;
    this.at = at;
    this.wrapper = wrapper;
    this.validator = new SchemaValidator(documents);
    this.#findCyclic = findCyclic;
  }

  /** Reports a diagnostic once, however many places use the schema that it is about. */
  report(severity: Diagnostic['severity'], at: string, text: string): void {
    if (this.#reported.has(at + text)) return;
    this.reading.report(severity, at, text);
    this.#reported.add(at + text);
  }

  /** A JSON Pointer to a schema in the metadata. Undefined for a part of another document. */
  originOf(schema: unknown): string | undefined {
    const location = this.documents.locations.get(schema as Data);
    return location && !location.document ? this.at + location.pointer : undefined;
  }

  /** Counts work, measured in fields, towards the limit of fields, so that references that multiply meet it early. */
  countWork(fields: number, at = this.at): void {
    this.#work += fields;
    enforce('fields', this.#work, at);
  }

  /** Adds a schema that is made up for a condition to the definition's `schemas`, and gives its address. */
  addCondition(schema: Schema): string {
    const text = JSON.stringify(schema);
    let address = this.#conditionAddresses.get(text);
    if (address === undefined) {
      address = `condition-${this.#conditionAddresses.size + 1}`;
      this.#conditionAddresses.set(text, address);
      this.documents.add(address, schema);
    }
    return address;
  }

  /** A schema with all that its `$ref` and `allOf` bring, nearest first. */
  closureOf(schema: unknown): Data[] {
    if (!isRecord(schema)) return [];
    const known = this.#closures.get(schema);
    if (known) return known;
    const found = new Set([schema]);
    // The loop also reaches the schemas that it adds.
    for (const part of found) {
      for (const inner of [this.documents.target(part), ...listOf(part.allOf)]) {
        if (isRecord(inner)) found.add(inner);
      }
    }
    const closure = [...found];
    this.#closures.set(schema, closure);
    return closure;
  }

  /** The schemas that declare one property, in a schema and all that it brings. */
  declarationsOf(schema: unknown, key: string): Data[] {
    return this.closureOf(schema).flatMap(({ properties }) => this.closureOf(own(properties, key)));
  }

  /** The fewest fields that a schema can come to, counted without making them. */
  leastFieldsOf(schema: unknown): number {
    if (!isRecord(schema)) return 0;
    const known = this.#leastFields.get(schema);
    if (known !== undefined) return known;
    const inner = this.#schemasDrawnWith(schema);
    // A schema that is met again inside itself adds nothing.
    this.#leastFields.set(schema, 0);
    const count = inner.reduce((sum, each) => sum + this.leastFieldsOf(each), 0) || 1;
    this.#leastFields.set(schema, count);
    return count;
  }

  /** The schemas directly inside one that get fields of their own as soon as it is drawn. */
  #schemasDrawnWith(schema: Data): Data[] {
    // The members of a recursive value are drawn only on request.
    const drawsMembers = !this.isRecursive(schema);
    const byPlace = new Map<string, Data>();
    for (const part of this.closureOf(schema)) {
      for (const [keys, inner] of subschemas(part)) {
        const keyword = keys[0]!;
        const isDrawn = BRANCH_KEYWORDS.includes(keyword) || (drawsMembers && MEMBER_KEYWORD.test(keyword));
        if (isDrawn && !inner.enum && inner.const === undefined) byPlace.set(keys.join(), inner);
      }
    }
    return [...byPlace.values()];
  }

  /** Whether the schema leads back to itself. */
  isRecursive(schema: Data): boolean {
    this.#cyclic ??= this.#findCyclic?.(this.documents);
    return this.#cyclic?.has(schema) ?? false;
  }
}
