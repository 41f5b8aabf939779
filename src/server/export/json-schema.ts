/** Writes the JSON Schema of a form's value. The schema of a single answer comes from its type's storage. */
import type { CheckedField } from '../../definition/check.js';
import { isEmpty, isList, copy, isRecord, put, toPointer, type Data } from '../../definition/data.js';
import type { Definition } from '../../definition/types.js';
import { holdsMany } from '../../field-types/built-in.js';
import { maxCount, minCount } from '../../field-types/shared/schemas.js';
import { defined } from '../../formats/shared/objects.js';
import type { Compiled } from '../../model/compile.js';
import type { ValueShape } from '../shape.js';
import { storageOf } from '../storage.js';

const DRAFT = 'https://json-schema.org/draft/2020-12/schema';

/** The members of a field that no keyword stands for. */
const UNEXPRESSED_MEMBERS = [
  'visibleWhen',
  'requiredWhen',
  'compute',
  'rules',
  'validator',
  'mask',
  'decimals',
  'excludeDays',
  'excludeDates',
  'accept',
  'maxSize',
  'source',
  'optionsFrom',
  'fault',
] as const;

/** Whether the model keeps a mark in the place of an emptied answer. */
const marksEmptied = (spec: CheckedField): boolean =>
  (!isEmpty(spec.default) || !!spec.defaultFrom) && spec.emptyValue === undefined;

/** Whether a schema takes an empty text or array as it is. */
function takesEmpty(schema: Data, empty: unknown): boolean {
  if (empty === '') return schema.type === 'string' && !schema.minLength && !schema.pattern && !schema.format;
  return isList(empty) && schema.type === 'array' && !schema.minItems;
}

/** Walks the shape of a value. Each `at` is the pointer to a place, with `-` for any row and `*` for any key. */
class SchemaWriter {
  /** What is left out, such as `/lines/-/qty: rules`. */
  readonly leftOut = new Set<string>();
  /** The schema's `$defs`. */
  readonly definitions: Data = {};

  constructor(readonly compiled: Compiled) {}

  /** A variant's branch is left open, as the object around it may have further members. */
  schemaOf(shape: ValueShape, at: string, isBranch = false): Data {
    // This is read first, as opening a group can bind more fields to its value.
    const { ref } = shape;
    if (ref !== undefined) this.#define(ref, shape, at);
    this.#noteUnexpressed(shape, at);

    const spec: Partial<CheckedField> = shape.leaf ?? shape.specs[0] ?? {};
    const keywords = ref === undefined ? this.#keywords(shape, at, isBranch) : referenceTo(ref);
    return defined({
      title: spec.label,
      description: spec.description,
      ...keywords,
      default: spec.default,
      readOnly: spec.readonly || spec.compute ? true : undefined,
    });
  }

  #leaveOut(at: string, what: string): void {
    this.leftOut.add(`${at || 'the form'}: ${what}`);
  }

  #define(ref: string, shape: ValueShape, at: string): void {
    if (Object.hasOwn(this.definitions, ref)) return;
    // The placeholder ends the walk where a definition refers to itself.
    put(this.definitions, ref, {});
    const { fields } = this.compiled.definition.definitions![ref]!;
    put(this.definitions, ref, this.schemaOf(shape.groupOf(fields), at));
  }

  #noteUnexpressed({ specs, bound }: ValueShape, at: string): void {
    for (const spec of specs) {
      for (const member of UNEXPRESSED_MEMBERS) {
        if (spec[member] !== undefined) this.#leaveOut(at, member === 'fault' ? 'a field with a fault' : member);
      }
    }
    const inheritsCondition = bound.some(({ spec, isConditional }) => isConditional && !spec.visibleWhen);
    if (inheritsCondition) this.#leaveOut(at, 'visibleWhen');
  }

  #keywords(shape: ValueShape, at: string, isBranch: boolean): Data {
    const schema = this.#answered(shape, at, isBranch);
    const spec = shape.isRequired ? undefined : shape.specs.find(marksEmptied);
    if (!spec || !Object.keys(schema).length) return schema;
    const emptied = this.#emptied(spec);
    return takesEmpty(schema, emptied) ? schema : { anyOf: [schema, { const: emptied }] };
  }

  /** What the model stores for an emptied answer, so that its default does not come back. */
  #emptied(spec: CheckedField): unknown {
    const { kind, hasRows, holdsKeys } = this.compiled.typeOf(spec);
    if (spec.valueFormat || spec.type === 'richtext') return null;
    if (holdsMany(spec) || hasRows) return [];
    if (holdsKeys) return {};
    return kind === 'text' ? '' : null;
  }

  #answered(shape: ValueShape, at: string, isBranch: boolean): Data {
    const { leaf } = shape;
    if (!leaf) return this.#composite(shape, at, isBranch);
    if (leaf.implied !== undefined && (leaf.hidden || leaf.readonly)) return { const: leaf.implied };
    return leaf.fault ? {} : this.#leaf(leaf, at, shape.isRequired);
  }

  /** All that one control holds: an answer, several, or its `emptyValue`. */
  #leaf(spec: CheckedField, at: string, isRequired: boolean): Data {
    let schema = this.#answer(spec, at, isRequired);
    const isOneText = spec.valueFormat === 'json' || spec.valueFormat === 'pairs';
    if (holdsMany(spec) && !isOneText) {
      schema = defined({
        type: 'array',
        items: schema,
        minItems: minCount(spec.min, isRequired),
        maxItems: maxCount(spec.max),
      });
    }
    const takesAnything = !Object.keys(schema).length;
    if (spec.emptyValue === undefined || isRequired || takesAnything) return schema;
    return { anyOf: [schema, { const: spec.emptyValue }] };
  }

  #answer(spec: CheckedField, at: string, isRequired: boolean): Data {
    const { valueFormat } = spec;
    if (valueFormat && valueFormat !== 'option') {
      this.#leaveOut(at, `rules under the valueFormat "${valueFormat}"`);
      return { type: valueFormat === 'timestamp' ? 'number' : 'string' };
    }
    const type = this.compiled.typeOf(spec);
    const schema = storageOf(type).toSchema(spec, {
      type,
      isRequired,
      leaveOut: (rule) => this.#leaveOut(at, rule),
      schemaOfPart: (part) => this.#answer(part, at, false),
    });
    return defined(schema);
  }

  #composite(shape: ValueShape, at: string, isBranch: boolean): Data {
    const list = shape.ofType('list');
    const map = shape.ofType('map');
    const choices = shape.variants
      .filter((branches) => branches.length)
      .map((branches) => ({ anyOf: branches.map((branch) => this.schemaOf(branch, at, true)) }));

    if ((list ?? map)?.valueFormat) {
      this.#leaveOut(at, 'the rows inside JSON text');
      return { type: 'string' };
    }
    if (list || shape.isIndexed) return this.#array(shape, at);
    // No type is given, as a branch may be any kind of value.
    if (choices.length && !shape.members.size && !map) {
      const branches = choices.length > 1 ? { allOf: choices } : choices[0];
      return { ...branches, unevaluatedProperties: isBranch ? undefined : false };
    }
    return this.#object(shape, at, isBranch, choices);
  }

  #array(shape: ValueShape, at: string): Data {
    const { members, item } = shape;
    const list = shape.ofType('list');
    const boundLengths = [...members.keys()].map((key) => Number(key) + 1 || 0);
    const length = Math.max(list?.offset ?? 0, ...boundLengths);
    const prefixItems = Array.from({ length }, (_, index) => {
      const member = members.get(`${index}`);
      return member ? this.schemaOf(member, `${at}/${index}`) : {};
    });
    return {
      type: 'array',
      prefixItems: length ? prefixItems : undefined,
      items: item ? this.schemaOf(item, `${at}/-`) : false,
      minItems: minCount(list?.min, shape.isRequired),
      maxItems: maxCount(list?.max),
    };
  }

  /** `choices` has an `anyOf` for each variant on the object. */
  #object(shape: ValueShape, at: string, isBranch: boolean, choices: Data[]): Data {
    const { item } = shape;
    const members = [...shape.members];
    const map = shape.ofType('map');
    const required = members.filter(([, member]) => member.isRequired).map(([key]) => key);
    const withoutItem = isBranch ? undefined : false;
    const otherMembers = item ? this.schemaOf(item, `${at}/*`) : withoutItem;
    if (map?.keyPattern) this.#leaveOut(at, 'keyPattern');
    const properties = members.map(([key, member]) => [key, this.schemaOf(member, at + toPointer(key))]);
    return {
      type: 'object',
      properties: properties.length ? Object.fromEntries(properties) : undefined,
      required: required.length ? required : undefined,
      allOf: choices.length ? choices : undefined,
      // `additionalProperties` would not see the members that a branch declares.
      [choices.length ? 'unevaluatedProperties' : 'additionalProperties']: otherMembers,
      minProperties: minCount(map?.min),
      maxProperties: maxCount(map?.max),
    };
  }
}

function referenceTo(ref: string): Data {
  const fragment = encodeURI(toPointer(ref)).replaceAll('#', '%23');
  return { $ref: `#/$defs${fragment}` };
}

/** A definition's own schema as one document, with the others that it refers to among its `$defs`. */
function bundleOwnSchema({ schema, schemas }: Definition): Data {
  const ofBoolean = schema ? {} : { not: {} };
  const bundle: Data = isRecord(schema) ? copy(schema) : ofBoolean;
  const others = Object.entries(schemas ?? {}).map(([address, other]) => {
    const keywords = isRecord(other) ? copy(other) : { allOf: [other] };
    return [address, { ...keywords, $id: address }];
  });
  if (!others.length) return bundle;
  return { ...bundle, $defs: { ...(bundle.$defs as Data), ...Object.fromEntries(others) } };
}

/** The schema of a form's value, and what of the form it leaves out. */
export function describeValue(shape: ValueShape): { schema: Data; leftOut: string[] } {
  const { definition } = shape.compiled;
  const { title, description } = definition;
  const hasOwnSchema = definition.schema !== undefined;
  if (definition.schemaOnly && hasOwnSchema) return { schema: bundleOwnSchema(definition), leftOut: [] };

  const writer = new SchemaWriter(shape.compiled);
  const schema = writer.schemaOf(shape, '');
  const $defs = Object.keys(writer.definitions).length ? writer.definitions : undefined;
  const leftOut = [...writer.leftOut];
  if (hasOwnSchema) leftOut.push('the form: its own schema');
  return { schema: copy(defined({ $schema: DRAFT, title, description, ...schema, $defs })), leftOut };
}

/** The schema of a form's value, with a `$comment` that lists what it leaves out. */
export function toJsonSchema(shape: ValueShape): Data {
  const { schema, leftOut } = describeValue(shape);
  if (!leftOut.length) return schema;
  return { $schema: schema.$schema, $comment: `Not expressed here:\n${leftOut.join('\n')}`, ...schema };
}
