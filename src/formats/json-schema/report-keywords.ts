/** Reports the keywords of a schema that are broken or unknown, so that none is dropped in silence. */
import { isList, isRecord, toPointer } from '../../definition/data.js';
import { namesIn, SCHEMA_KEYWORDS, SCHEMA_MAP_KEYWORDS, typesOf } from '../../model/features/schema/keywords.js';
import type { SchemaSource } from './source.js';
import type { ReaderModules } from './types.js';

/** What a keyword's value must be. */
interface Expectation {
  /** In words, for the warning. */
  expected: string;
  fits(value: unknown): boolean;
}

const NUMBER: Expectation = { expected: 'a number', fits: (value) => typeof value === 'number' };
const TEXT: Expectation = { expected: 'text', fits: (value) => typeof value === 'string' };
const ARRAY: Expectation = { expected: 'an array', fits: isList };
const OBJECT: Expectation = { expected: 'an object', fits: isRecord };
const TYPE: Expectation = {
  expected: 'one of JSON Schema’s types',
  fits: (type) => typesOf({ type }).length > 0 || namesIn(type)[0] === 'any',
};

/** Older drafts have `true` and `false` for `required` and the exclusive limits. */
const orBoolean = ({ expected, fits }: Expectation): Expectation => ({
  expected,
  fits: (value) => typeof value === 'boolean' || fits(value),
});

const EXPECTATIONS = new Map(
  Object.entries({
    type: TYPE,
    minimum: NUMBER,
    maximum: NUMBER,
    exclusiveMinimum: orBoolean(NUMBER),
    exclusiveMaximum: orBoolean(NUMBER),
    multipleOf: NUMBER,
    minLength: NUMBER,
    maxLength: NUMBER,
    minItems: NUMBER,
    maxItems: NUMBER,
    minProperties: NUMBER,
    maxProperties: NUMBER,
    minContains: NUMBER,
    maxContains: NUMBER,
    required: orBoolean(ARRAY),
    enum: ARRAY,
    allOf: ARRAY,
    anyOf: ARRAY,
    oneOf: ARRAY,
    pattern: TEXT,
    format: TEXT,
    $ref: TEXT,
  }),
);

const expectationOf = (keyword: string): Expectation | undefined =>
  SCHEMA_MAP_KEYWORDS.has(keyword) ? OBJECT : EXPECTATIONS.get(keyword);

/** The keywords whose values are not checked. */
const OTHER_KEYWORDS = new Set([
  // JSON Schema
  'id',
  'title',
  'description',
  'default',
  'examples',
  'const',
  'dependentRequired',
  'uniqueItems',
  'readOnly',
  'writeOnly',
  'deprecated',
  'contentMediaType',
  'contentEncoding',
  'contentSchema',
  // OpenAPI
  'example',
  'nullable',
  'discriminator',
  'components',
  // Editors, generators and other form libraries
  'markdownDescription',
  'readonly',
  'placeholder',
  'enumNames',
  'x-enumNames',
  'x-enum-varnames',
  'enum_titles',
  'order',
  'x-order',
  'propertyOrder',
  'hidden',
  'errorMessage',
  'airbyte_secret',
  'multiline',
]);

/** The standard's own `$id`, `$comment` and so on, and RJSF's hints. */
const PREFIXED_KEYWORD = /^(\$\w+|ui:.*)$/;

function isKnown(keyword: string, value: unknown, { vendors }: ReaderModules): boolean {
  // Kubeapps' `render` and json-editor's `options` are read only in part.
  if (keyword === 'render') return value === 'textArea';
  if (keyword === 'options') return vendors?.areAllRead(value) ?? false;
  return OTHER_KEYWORDS.has(keyword) || PREFIXED_KEYWORD.test(keyword) || SCHEMA_KEYWORDS.has(keyword);
}

/** Reports a broken keyword wherever it stands in the metadata, and an unknown one where it first appears. */
export function reportKeywords(source: SchemaSource, modules: ReaderModules): void {
  const unknown = new Set<string>();
  for (const [schema, { document }] of source.documents.locations) {
    // Other documents are not in the metadata, so no diagnostic can point into them.
    if (document) continue;
    const at = source.originOf(schema);
    const problem = source.documents.problems.get(schema);
    if (problem) source.report(problem.severity, at + problem.at, problem.text);

    for (const [keyword, value] of Object.entries(schema)) {
      if (value === undefined) continue;
      const warn = (text: string): void => source.report('warning', at + toPointer(keyword), `"${keyword}" ${text}`);
      const expectation = expectationOf(keyword);
      if (expectation) {
        if (!expectation.fits(value)) warn(`must be ${expectation.expected}, and has no effect as it is.`);
      } else if (!isKnown(keyword, value, modules) && !unknown.has(keyword)) {
        unknown.add(keyword);
        warn('is no keyword of JSON Schema, and has no effect here or elsewhere.');
      }
    }
  }
}
