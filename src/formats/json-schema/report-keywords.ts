import { isList, isRecord, toPointer } from '../../definition/data.js';
import { HOLDS_SCHEMAS, NAMES_SCHEMAS, namesIn, typesOf } from '../../model/features/schema/keywords.js';
import type { Source } from './source.js';

const isNumber = (value: unknown): boolean => typeof value === 'number';

/** Older drafts have `true` and `false` for `required` and the exclusive limits. */
const EXPECTED: [keywords: RegExp, expected: string, fits: (value: unknown) => boolean][] = [
  [/^(minimum|maximum|multipleOf|(min|max)(Length|Items|Properties|Contains))$/, 'a number', isNumber],
  [/^exclusiveM(in|ax)imum$/, 'a number', (value) => isNumber(value) || value === !!value],
  [/^required$/, 'an array', (value) => isList(value) || value === !!value],
  [/^(enum|(all|any|one)Of)$/, 'an array', isList],
  [/^(pattern|format|\$ref)$/, 'text', (value) => typeof value === 'string'],
  [NAMES_SCHEMAS, 'an object', isRecord],
  [/^type$/, 'one of JSON Schema’s types', (type) => !!typesOf({ type }).length || namesIn(type)[0] === 'any'],
];

const KNOWN =
  /^(\$\w+|id|title|description|markdownDescription|default|examples?|const|dependentRequired|uniqueItems|(read|write)Only|readonly|deprecated|nullable|discriminator|components|content(MediaType|Encoding|Schema)|placeholder|(x-)?enumNames|x-enum-varnames|enum_titles|(x-)?order|propertyOrder|hidden|errorMessage|airbyte_secret|multiline|ui:.*)$/;

/** Kubeapps' `render` and json-editor's `options` are read in part. */
const isRead = (keyword: string, value: unknown, { modules }: Source): unknown =>
  KNOWN.test(keyword) ||
  HOLDS_SCHEMAS.test(keyword) ||
  (keyword === 'render' && value === 'textArea') ||
  (keyword === 'options' && modules.vendors?.areAllRead(value));

/** Reports what is broken wherever it stands, and each keyword that means nothing here, where it first appears. */
export function reportKeywords(source: Source): void {
  const unknown = new Set<string>();
  for (const [schema, { document }] of source.documents.locations) {
    if (document) continue;
    const at = source.originOf(schema);
    const problem = source.documents.problems.get(schema);
    if (problem) source.report(problem.severity, at + problem.at, problem.text);
    for (const [keyword, value] of Object.entries(schema)) {
      if (value === undefined) continue;
      const warn = (text: string): void => source.report('warning', at + toPointer(keyword), `"${keyword}" ${text}`);
      const [, expected, fits] = EXPECTED.find(([keywords]) => keywords.test(keyword)) ?? [];
      if (fits) {
        if (!fits(value)) warn(`must be ${expected}, and has no effect as it is.`);
      } else if (!isRead(keyword, value, source) && !unknown.has(keyword)) {
        unknown.add(keyword);
        warn('is no keyword of JSON Schema, and has no effect here or elsewhere.');
      }
    }
  }
}
