import type { CheckedField } from '../../definition/check.js';
import { copy, isRecord, put, toPointer, type Data } from '../../definition/data.js';
import { toRegExp } from '../../definition/pattern.js';
import { defined } from '../../formats/shared/objects.js';
import { endType } from '../../model/features/answers/range.js';
import { isMultiple } from '../../model/rules/decimal.js';
import { Shape } from '../shape.js';
import { holdsMany } from '../../field-types/built-in.js';

const DRAFT = 'https://json-schema.org/draft/2020-12/schema';
const CLOCK = '([01]\\d|2[0-3]):[0-5]\\d(:[0-5]\\d)?';
const TIMES: Record<string, Data> = {
  date: { format: 'date' },
  time: { pattern: `^${CLOCK}` },
  datetime: { pattern: `^\\d{4}-\\d\\d-\\d\\d[T ]${CLOCK}` },
  duration: { pattern: '^\\d+:[0-5]\\d:[0-5]\\d$' },
};

/** The members that no keyword stands for. */
const BEYOND = [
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

const numeric = (limit: unknown): number | undefined =>
  limit !== undefined && Number.isFinite(Number(limit)) ? Number(limit) : undefined;
const count = (limit: unknown, least = 0): number | undefined =>
  Math.max(Math.trunc(numeric(limit) ?? 0), least) || undefined;
const most = (limit: unknown): number | undefined => (numeric(limit) === undefined ? undefined : (count(limit) ?? 0));
const distinct = (values: unknown[]): unknown[] => [
  ...new Map(values.map((value) => [JSON.stringify(value), value])).values(),
];

class Writer {
  /** What is left out, as `/lines/-/qty: rules`. */
  readonly lacks = new Set<string>();
  readonly definitions: Data = {};

  #lack(at: string, what: string): undefined {
    this.lacks.add(`${at || 'the form'}: ${what}`);
  }

  #scalar(spec: CheckedField, shape: Shape, at: string, isRequired: boolean): Data {
    const { type, format, min, max, step, pattern, valueFormat, checkedValue = true, uncheckedValue = false } = spec;
    const kind = shape.compiled.typeOf(spec).kind;
    if (valueFormat && valueFormat !== 'option')
      return (
        this.#lack(at, `rules under the valueFormat "${valueFormat}"`) ?? {
          type: valueFormat === 'timestamp' ? 'number' : 'string',
        }
      );
    if (kind === 'toggle')
      return isRequired
        ? { const: checkedValue }
        : checkedValue === true && uncheckedValue === false
          ? { type: 'boolean' }
          : { enum: distinct([checkedValue, uncheckedValue]) };
    if (kind === 'choice' || (type === 'rating' && spec.options)) {
      if (spec.source || spec.optionsFrom) return {};
      const values = distinct((spec.options ?? []).map(({ value }) => value));
      if (!(spec.allowCustom ?? (type === 'tags' && !spec.options)))
        return values.length ? { enum: values } : { not: {} };
      return values.every((value) => typeof value === 'string')
        ? { type: 'string' }
        : { anyOf: [{ enum: values }, { type: 'string' }] };
    }
    if (kind === 'number') {
      // Validators divide in binary, and so refuse 0.07 as a multiple of 0.01.
      const multipleOf = !step
        ? undefined
        : step > 0 && Number.isInteger(step * 64) && isMultiple(numeric(min) ?? 0, step)
          ? step
          : this.#lack(at, 'step');
      return { type: type === 'integer' ? type : 'number', minimum: numeric(min), maximum: numeric(max), multipleOf };
    }
    if (kind === 'time')
      return (
        (min !== undefined || max !== undefined ? this.#lack(at, 'min and max of a time') : undefined) ?? {
          type: 'string',
          ...TIMES[type],
        }
      );
    if (type === 'range') {
      const end = defined(this.#scalar({ type: endType(spec), min, max, step }, shape, at, false));
      return (
        this.#lack(at, 'the order of its ends') ?? {
          type: 'object',
          properties: { from: end, to: end },
          required: isRequired ? ['from', 'to'] : undefined,
          additionalProperties: false,
        }
      );
    }
    if (type === 'file') return this.#lack(at, 'the content of a file') ?? { type: ['object', 'string'] };
    if (kind !== 'text' && type !== 'signature') return {};
    if (format === 'tel' || type === 'color') this.#lack(at, `the form of a ${format ?? type}`);
    return {
      type: 'string',
      format: format === 'url' ? 'uri' : format === 'email' ? format : undefined,
      minLength: count(spec.minLength, +isRequired),
      maxLength: most(spec.maxLength),
      pattern: !pattern
        ? undefined
        : toRegExp(pattern).unicode
          ? `^(?:${pattern})$`
          : this.#lack(at, 'a pattern that is not valid with the u flag'),
    };
  }

  #leaf(spec: CheckedField, shape: Shape, at: string): Data {
    if (spec.fault) return {};
    const { isRequired } = shape;
    const one = defined(this.#scalar(spec, shape, at, isRequired));
    const isMany = holdsMany(spec) && !/^(json|pairs)$/.test(spec.valueFormat ?? '');
    const schema = isMany
      ? defined({ type: 'array', items: one, minItems: count(spec.min, +isRequired), maxItems: most(spec.max) })
      : one;
    return spec.emptyValue === undefined || isRequired || !Object.keys(schema).length
      ? schema
      : { anyOf: [schema, { const: spec.emptyValue }] };
  }

  #composite(shape: Shape, at: string, isBranch: boolean): Data {
    const { members, variants, item } = shape;
    const [list, map] = [shape.ofType('list'), shape.ofType('map')];
    const choices = variants
      .filter((branches) => branches.length)
      .map((branches) => ({ anyOf: branches.map((branch) => this.schemaOf(branch, at, true)) }));
    const allOf = choices.length ? choices : undefined;
    if ((list ?? map)?.valueFormat) return this.#lack(at, 'the rows inside JSON text') ?? { type: 'string' };
    if (list || shape.isIndexed) {
      const length = Math.max(list?.offset ?? 0, ...[...members.keys()].map((key) => +key + 1 || 0));
      const prefixItems = Array.from({ length }, (_, index) =>
        members.has(`${index}`) ? this.schemaOf(members.get(`${index}`)!, `${at}/${index}`) : {},
      );
      return {
        type: 'array',
        prefixItems: length ? prefixItems : undefined,
        items: item ? this.schemaOf(item, `${at}/-`) : false,
        minItems: count(list?.min, +shape.isRequired),
        maxItems: most(list?.max),
      };
    }
    // A branch may be any kind of value.
    if (allOf && !members.size && !map)
      return { ...(choices.length > 1 ? { allOf } : choices[0]), unevaluatedProperties: isBranch ? undefined : false };
    const required = [...members].filter(([, member]) => member.isRequired).map(([key]) => key);
    const rest = item ? this.schemaOf(item, `${at}/*`) : isBranch ? undefined : false;
    if (map?.keyPattern) this.#lack(at, 'keyPattern');
    return {
      type: 'object',
      properties: members.size
        ? Object.fromEntries([...members].map(([key, member]) => [key, this.schemaOf(member, at + toPointer(key))]))
        : undefined,
      required: required.length ? required : undefined,
      allOf,
      [allOf ? 'unevaluatedProperties' : 'additionalProperties']: rest,
      minProperties: count(map?.min),
      maxProperties: most(map?.max),
    };
  }

  schemaOf(shape: Shape, at: string, isBranch = false): Data {
    const { ref, compiled } = shape;
    if (ref !== undefined && !Object.hasOwn(this.definitions, ref)) {
      put(this.definitions, ref, {});
      put(
        this.definitions,
        ref,
        this.schemaOf(
          new Shape(compiled, { type: 'group', fields: compiled.definition.definitions![ref]!.fields }),
          at,
        ),
      );
    }
    const specs = shape.all(() => true);
    for (const spec of specs)
      for (const member of BEYOND)
        if (spec[member] !== undefined) this.#lack(at, member === 'fault' ? 'a field with a fault' : member);
    if (shape.bound.some(({ spec, isConditional }) => isConditional && !spec.visibleWhen))
      this.#lack(at, 'visibleWhen');
    const { leaf } = shape;
    const {
      label,
      description,
      readonly,
      compute,
      implied,
      hidden,
      default: initial,
    } = leaf ?? specs[0] ?? ({} as CheckedField);
    const schema =
      ref !== undefined
        ? { $ref: `#/$defs${encodeURI(toPointer(ref)).replaceAll('#', '%23')}` }
        : !leaf
          ? this.#composite(shape, at, isBranch)
          : implied !== undefined && (hidden || readonly)
            ? { const: implied }
            : this.#leaf(leaf, shape, at);
    return defined({
      title: label,
      description,
      ...schema,
      default: initial,
      readOnly: !!(readonly || compute) || undefined,
    });
  }
}

/** The schema of a form's value, and what of the form it leaves out. */
export function describeValue(shape: Shape): { schema: Data; lacks: string[] } {
  const { title, description, schema: own, schemas, schemaOnly } = shape.compiled.definition;
  if (schemaOnly && own !== undefined) {
    const schema: Data = isRecord(own) ? copy(own) : own ? {} : { not: {} };
    const others = Object.entries(schemas ?? {}).map(([address, other]) => [
      address,
      { ...(isRecord(other) ? copy(other) : { allOf: [other] }), $id: address },
    ]);
    return {
      schema: others.length
        ? { ...schema, $defs: { ...(schema.$defs as Data), ...Object.fromEntries(others) } }
        : schema,
      lacks: [],
    };
  }
  const writer = new Writer();
  const schema = writer.schemaOf(shape, '');
  const $defs = Object.keys(writer.definitions).length ? writer.definitions : undefined;
  return {
    schema: copy(defined({ $schema: DRAFT, title, description, ...schema, $defs })),
    lacks: [...writer.lacks, ...(own === undefined ? [] : ['the form: its own schema'])],
  };
}

export function toJsonSchema(shape: Shape): Data {
  const { schema, lacks } = describeValue(shape);
  return lacks.length
    ? { $schema: schema.$schema, $comment: `Not expressed here:\n${lacks.join('\n')}`, ...schema }
    : schema;
}
