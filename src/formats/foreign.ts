/** The formats of other systems, and how each is recognised. A page fetches this for metadata that is no definition. */
import { isList, isRecord, own } from '../definition/data.js';
import type { Format } from './format.js';
import { isJet } from './jet/detect.js';
import { firstThatFits, formats } from './registry.js';

/** Whether this is a list in which some item has one of the keys. */
const someHas = (list: unknown, ...keys: string[]): boolean =>
  isList(list) && list.some((item) => keys.some((key) => own(item, key)));

const SCHEMA_KEYWORDS = ['schema', 'type', 'enum', 'const', 'not', 'if', 'required', 'pattern', 'format'];
/** Whole families of keywords, such as `$ref`, `patternProperties`, `oneOf`, `minimum` and `dependencies`. */
const SCHEMA_KEYWORD_FAMILIES = /^(\$\w+|\w*([pP]roperties|[iI]tems|Of|imum|Length)|depend\w+)$/;

const isSchemaKeyword = (key: string): boolean => SCHEMA_KEYWORDS.includes(key) || SCHEMA_KEYWORD_FAMILIES.test(key);

/** The first that fits is taken, so formats with a member of their own come before those with a looser shape. */
const FOREIGN: Record<string, Format> = {
  'layout-document': {
    detect: (metadata) =>
      isList(own(metadata, 'layouts')) || (isList(own(metadata, 'rows')) && !!own(metadata, 'fields')),
    load: () => import('./layout-document/read.js'),
  },
  uimf: {
    detect: (metadata) => ['inputFields', 'InputFields'].some((key) => own(metadata, key) !== undefined),
    load: () => import('./uimf/read.js'),
  },
  loopar: {
    detect: (metadata) =>
      [metadata, own(metadata, 'Entity')].some((file) => own(file, 'doc_structure') !== undefined) ||
      someHas(metadata, 'element'),
    load: () => import('./loopar/read.js'),
  },
  'dynamic-schema': {
    detect: (metadata) =>
      isList(own(metadata, 'details')) ||
      (someHas(metadata, 'dataType', 'datatype', 'field') && !someHas(metadata, 'name', 'key')),
    load: () => import('./dynamic-schema/read.js'),
  },
  wavemaker: {
    detect: (metadata) =>
      !own(metadata, 'schema') &&
      [metadata, own(metadata, 'data')].some(
        (list) => isList(list) && (!list.length || someHas(list, 'name', 'key', 'widget')),
      ),
    load: () => import('./wavemaker/read.js'),
  },
  jet: { detect: isJet, load: () => import('./jet/read.js') },
  'json-schema': {
    detect: (metadata) =>
      typeof metadata === 'boolean' || (isRecord(metadata) && Object.keys(metadata).some(isSchemaKeyword)),
    load: () => import('./json-schema/read.js'),
  },
};

/** All formats by name, in the order in which they are tried: the host's, the definition, and then these. */
export function allFormats(): ReadonlyMap<string, Format> {
  const first = formats.peek();
  return new Map([...first, ...Object.entries(FOREIGN).filter(([name]) => !first.has(name))]);
}

/** The name of the metadata's format, by its shape. */
export const detectFormat = (metadata: unknown): string | undefined => firstThatFits(allFormats(), metadata);
