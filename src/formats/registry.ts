/** The known formats, and how each is recognised. Every page fetches this file, so the readers load on demand. */
import { signal } from '@preact/signals-core';
import { isList, isRecord, own } from '../definition/data.js';
import type { Definition } from '../definition/types.js';
import type { Format } from './format.js';
import { isJet } from './jet/detect.js';

/** Whether this is a list in which some item has one of the keys. */
const someHas = (list: unknown, ...keys: string[]): boolean =>
  isList(list) && list.some((item) => keys.some((key) => own(item, key)));

const SCHEMA_KEYWORDS = ['schema', 'type', 'enum', 'const', 'not', 'if', 'required', 'pattern', 'format'];
/** Whole families of keywords, such as `$ref`, `patternProperties`, `oneOf`, `minimum` and `dependencies`. */
const SCHEMA_KEYWORD_FAMILIES = /^(\$\w+|\w*([pP]roperties|[iI]tems|Of|imum|Length)|depend\w+)$/;

const isSchemaKeyword = (key: string): boolean => SCHEMA_KEYWORDS.includes(key) || SCHEMA_KEYWORD_FAMILIES.test(key);

/** The first that fits is taken, so formats with a member of their own come before those with a looser shape. */
const BUILT_IN: Record<string, Format> = {
  definition: {
    detect: (metadata) => isList(own(metadata, 'fields')),
    load: async () => ({ read: (metadata) => metadata as Definition }),
  },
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

/** All formats by name, in the order in which they are tried. A signal, so that forms notice a new one. */
export const formats = signal<ReadonlyMap<string, Format>>(new Map(Object.entries(BUILT_IN)));

/** Adds a format, or replaces one. It is tried before all others, and forms on the page take it up at once. */
export function registerFormat(name: string, format: Format): void {
  if (typeof name !== 'string' || typeof format?.detect !== 'function' || typeof format.load !== 'function') {
    throw new TypeError('registerFormat takes a name, and an object with the functions "detect" and "load".');
  }
  const others = [...formats.peek()].filter(([other]) => other !== name);
  formats.value = new Map([[name, format], ...others]);
}
