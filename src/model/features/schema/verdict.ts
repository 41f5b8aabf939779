/** What the judging of a value by a schema gives. */
import type { Data } from '../../../definition/data.js';

/** One way in which a value breaks a schema. */
export interface Failure {
  /** `false` where no value is allowed, and `depth` where the value is too deep to judge. */
  keyword: string;
  /** From the value that was judged. A missing property fails at its own key. */
  path: readonly string[];
  schema: Data;
  /** Of `anyOf` and `oneOf` with no match, and of `propertyNames`: what each inner schema found. */
  branches?: (readonly Failure[])[];
  /** Found by a `then` whose `if` asks about keys that are absent, this many levels above the failure. */
  awaits?: { keys: string[]; levels: number };
}

/** All that one schema says of one value. */
export interface SchemaVerdict {
  failures: readonly Failure[];
  /** The keys or indexes that a keyword has judged, kept only for `unevaluated…`. */
  evaluated?: Set<string>;
}

/** Shared by all verdicts that have nothing to say. */
export const PASSED: SchemaVerdict = { failures: [] };

/** A verdict with one failure that no schema object stands behind. */
export const failed = (keyword: string): SchemaVerdict => ({ failures: [{ keyword, path: [], schema: {} }] });

/** Whether the value is valid. */
export const passes = ({ failures }: SchemaVerdict): boolean => !failures.length;

/** Gathers what the keywords of one schema find in one value. */
export class SchemaTally {
  /** A set, as one schema can be reached along many ways. */
  readonly #failures = new Set<Failure>();

  constructor(
    readonly schema: Data,
    readonly evaluated?: Set<string>,
  ) {}

  get verdict(): SchemaVerdict {
    const { evaluated } = this;
    return this.#failures.size || evaluated?.size ? { failures: [...this.#failures], evaluated } : PASSED;
  }

  /** Adds a failure of one of the schema's own keywords. */
  fail(keyword: string, path: string[] = [], branches?: Failure['branches']): void {
    this.#failures.add({ keyword, path, schema: this.schema, branches });
  }

  /** Takes over another schema's verdict on the same value. */
  take({ failures, evaluated }: SchemaVerdict): void {
    for (const failure of failures) this.#failures.add(failure);
    evaluated?.forEach((key) => this.evaluated!.add(key));
  }

  /** Takes over a verdict on one member of the value. */
  takeAt(key: string, { failures }: SchemaVerdict): void {
    this.evaluated?.add(key);
    for (const failure of failures) this.#failures.add({ ...failure, path: [key, ...failure.path] });
  }
}
