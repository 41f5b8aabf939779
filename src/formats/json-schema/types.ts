/**
 * The terms that the modules of the JSON Schema reader share.
 *
 * The reader walks the form's value from its root. At each place (a `Site`) it flattens the schemas that apply there
 * into a `SchemaShape`, and makes a field of that. The fields only collect answers: the schema itself judges them.
 */
import type { Data } from '../../definition/data.js';
import type { Action, Field, Option, Path } from '../../definition/types.js';
import type { CycleFinder, SchemaSource } from './source.js';

/** Asks whether the value at a path passes a schema. */
export interface SchemaTest {
  path: Path;
  /** Where the schema is found. */
  address: string;
  /** The keys that the schema asks about. */
  keys: string[];
  /** The test holds where the value does not pass. */
  not?: boolean;
  /** Known of some tests: they hold only while this key is present with one of these values. */
  needs?: { key: string; values: unknown[] };
}

/** A condition: tests that must all hold. An empty one always holds. */
export type When = readonly SchemaTest[];

/** One schema that applies to a value, always or under a condition. */
export interface SchemaPart<Written = Data> {
  schema: Written;
  when: When;
}

/** A schema as it is written, which may be anything. A shape is made from these. */
export type Seed = SchemaPart<unknown>;

/** An `anyOf` or `oneOf` that is left for a person to choose from. */
export interface SchemaChoice {
  /** The schema that has the keyword. */
  owner: Data;
  branches: Data[];
  when: When;
}

/** All that the schemas of one value say, with references, `allOf` and conditions flattened. */
export interface SchemaShape {
  /** Every schema that may apply. Inherited ones come first, as their properties do. */
  parts: SchemaPart[];
  /** Those that always apply, nearest first, as a title beside a `$ref` wins over its target's. */
  main: Data[];
  choices: SchemaChoice[];
  /** The JSON types that the value may have, without `null` unless it is alone. Empty where nothing says. */
  types: string[];
  /** The only one of `types`, where there is just one. */
  type?: string;
  isNullable: boolean;
  /** Why no proper field can be made of it. */
  fault?: string;
}

/** A part of the `uiSchema` of react-jsonschema-form (RJSF), with its JSON Pointer in the metadata. */
export interface Hint {
  value: unknown;
  at: string;
}

/** The place in the form for which a field is being made. */
export interface Site {
  source: SchemaSource;
  modules: ReaderModules;
  /** Keys from the root of the value. Any row, or any entry of a map, is `*`. */
  path: Path;
  /** The path of the group that the field stands in. */
  scope: Path;
  /** A JSON Pointer to the nearest place in the metadata. */
  origin: string;
  /** The property's name, where the field is one. */
  key?: string;
  isRequired?: boolean;
  /** A condition may require the property. */
  isRequiredAtTimes?: boolean;
  /** Defaults here must not create the optional object around them, which would then be invalid. */
  withholdsDefaults?: boolean;
  /** Inside a schema that leads back to itself. */
  isInRecursion?: boolean;
  /** The owners of the choices whose branches are being read for this very value. */
  openChoices?: unknown[];
  /** RJSF's `uiSchema` for this place. */
  hints?: Hint;
  /** JSON Forms' `detail`: lays out this object, or each row of this list. */
  detail?(shape: SchemaShape, site: Site): Field[];
}

/** The property whose answer picks a branch of a choice. */
export interface BranchSelector {
  key: string;
  /** A made-up schema that declares the property, where only the branches do. */
  question?: Data;
}

/** The variants that stand beside an object's own properties. */
export interface ObjectVariants {
  variants: Field[];
  /** The properties that the branches draw, so that the object must not. */
  moved: string[];
}

/**
 * The parts of the reader that are called without an import. Each optional one is the module of that name, which
 * is loaded only for a schema that needs it, and which documents its functions.
 */
export interface ReaderModules {
  /** Handed down, because the modules that `fields.ts` imports call it again for the contents of a list or object. */
  fieldOf(shape: SchemaShape, site: Site): Field;
  variants?: {
    alternativesIn(written: unknown[], source: SchemaSource): { branches: Data[]; nulls: Data[] };
    selectorOf(choice: SchemaChoice, around: Data[], source: SchemaSource): BranchSelector | undefined;
    commonType(shape: SchemaShape, site: Site): string | undefined;
    titledOptions(shape: SchemaShape, site: Site): Option[] | undefined;
    suggestedOptions(shape: SchemaShape, site: Site): Option[];
    variantFor(type: string | undefined, shape: SchemaShape, site: Site): Field | undefined;
    variantsInObject(shape: SchemaShape, site: Site, declared: string[], drawn: readonly string[]): ObjectVariants;
  };
  recursion?: {
    findCyclic: CycleFinder;
    recursivePart(shape: SchemaShape, site: Site): Field;
  };
  vendors?: {
    areAllRead(options: unknown): boolean;
    applyVendorKeywords(field: Field, shape: SchemaShape, site: Site): void;
  };
  folding?: {
    folded(fields: Field[]): Field[];
  };
  rjsf?: {
    withSharedHints(shape: SchemaShape, site: Site): Site;
    optionOf(shape: SchemaShape, site: Site, name: string): unknown;
    inHintedOrder(keys: string[], shape: SchemaShape, site: Site): string[];
    withVariants(fields: Field[], variants: Field[], shape: SchemaShape, site: Site): Field[];
    startingRows(shape: SchemaShape, site: Site, item: Field, min: number): unknown[] | undefined;
    applyHints(field: Field, shape: SchemaShape, site: Site): void;
    reportUnusedHints(source: SchemaSource, hints: Hint): void;
    actionsOf(uiSchema: unknown): Action[] | undefined;
  };
  jsonForms?: {
    layoutOf(element: unknown, at: string, shape: SchemaShape, site: Site): Field[];
  };
}
