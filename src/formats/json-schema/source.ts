import { isRecord, own, type Data } from '../../definition/data.js';
import type { Diagnostic } from '../../definition/diagnostics.js';
import { enforce } from '../../definition/limits.js';
import type { Definition } from '../../definition/types.js';
import { Documents } from '../../model/features/schema/documents.js';
import { listOf, subschemas, type Schema } from '../../model/features/schema/keywords.js';
import { SchemaValidator } from '../../model/features/schema/validator.js';
import type { Reading } from '../format.js';

/** The optional ones load only for a schema that needs them. */
export interface Modules {
  /** Handed down, as the modules that it imports call it again for what is inside a list or an object. */
  fieldOf: typeof import('./fields.js').fieldOf;
  variants?: typeof import('./variants.js');
  recursion?: typeof import('./recursion.js');
  vendors?: typeof import('./vendors.js');
  folding?: typeof import('./folding.js');
  rjsf?: typeof import('./rjsf.js');
  jsonForms?: typeof import('./json-forms.js');
}

/** The schema that is being read, and all that one reading of it gathers. */
export class Source {
  readonly documents: Documents;
  readonly validator: SchemaValidator;
  modules!: Modules;
  readonly definitions: NonNullable<Definition['definitions']> = {};
  /** The keys of `definitions`, by the schemas that each was made from. */
  readonly definitionNames = new Map<string, string>();
  /** Makes the definitions that have been named and not made yet. */
  readonly pending: (() => void)[] = [];
  /** The pointers to the parts of a `uiSchema` that have met their property. */
  readonly usedHints = new Set<string>();
  readonly #said = new Set<string>();
  readonly #conditions = new Map<string, string>();
  readonly #closures = new Map<Data, Data[]>();
  readonly #weights = new Map<Data, number>();
  #cyclic?: Set<Data>;
  #spent = 0;

  /** `at` is the schema's place in the metadata, and `wrapper` holds the hints beside it. */
  constructor(
    root: Schema,
    readonly at: string,
    readonly wrapper: Data,
    readonly reading: Reading,
  ) {
    this.documents = new Documents(root, () => own(reading.context, 'schemas'));
    this.validator = new SchemaValidator(this.documents);
  }

  /** A schema that is used in many places is reported once. */
  report(severity: Diagnostic['severity'], at: string, text: string): void {
    if (!this.#said.has(at + text)) this.reading.report(severity, at, text);
    this.#said.add(at + text);
  }

  /** Undefined for a part of another document, which is not in the metadata. */
  originOf(schema: unknown): string | undefined {
    const location = this.documents.locations.get(schema as Data);
    return location && !location.document ? this.at + location.pointer : undefined;
  }

  /** Counts work towards the limit of fields, so that references that multiply meet it early. */
  spend(fields: number, at = this.at): void {
    enforce('fields', (this.#spent += fields), at);
  }

  /** The address of a schema that is made up for a condition. It goes into the definition's `schemas`. */
  addCondition(schema: Schema): string {
    const text = JSON.stringify(schema);
    if (!this.#conditions.has(text)) {
      const address = `condition-${this.#conditions.size + 1}`;
      this.#conditions.set(text, address);
      this.documents.add(address, schema);
    }
    return this.#conditions.get(text)!;
  }

  /** A schema with all that its `$ref` and `allOf` bring, nearest first. */
  closureOf(schema: unknown): Data[] {
    if (!isRecord(schema)) return [];
    if (!this.#closures.has(schema)) {
      const all = new Set([schema]);
      for (const part of all)
        for (const inner of [this.documents.target(part), ...listOf(part.allOf)]) if (isRecord(inner)) all.add(inner);
      this.#closures.set(schema, [...all]);
    }
    return this.#closures.get(schema)!;
  }

  /** The fewest fields that a schema can come to, counted without making them. */
  weightOf(schema: unknown): number {
    if (!isRecord(schema)) return 0;
    if (!this.#weights.has(schema)) {
      const inner = new Map<string, unknown>();
      // What is inside a recursive value opens on request.
      const counted = this.isRecursive(schema)
        ? /^(oneOf|anyOf|then|else)$/
        : /^(oneOf|anyOf|then|else|\w*[pP]roperties|\w*[iI]tems)$/;
      for (const part of this.closureOf(schema)) {
        for (const [keys, held] of subschemas(part))
          if (counted.test(keys[0]!) && !held.enum && held.const === undefined) inner.set(keys.join(), held);
      }
      this.#weights
        .set(schema, 0)
        .set(schema, [...inner.values()].reduce<number>((sum, held) => sum + this.weightOf(held), 0) || 1);
    }
    return this.#weights.get(schema)!;
  }

  /** Whether the schema leads back to itself. */
  isRecursive(schema: Data): boolean {
    return !!(this.#cyclic ??= this.modules.recursion?.findCyclic(this.documents))?.has(schema);
  }
}
