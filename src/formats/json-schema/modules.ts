/** Loads the optional modules of the reader, each only for a schema or hints that need it. */
import { isRecord, type Data } from '../../definition/data.js';
import { loadChunk } from '../../definition/load-chunk.js';
import { fieldOf } from './fields.js';
import { likelyTypes } from './keywords.js';
import type { OpenedSchema } from './source.js';
import type { ReaderModules } from './types.js';

/** Up to this many schemas, none of them used twice, make a form that is too short to fold. */
const FEW_SCHEMAS = 100;

function hasAlternatives(schema: Data): boolean {
  if (schema.oneOf || schema.anyOf) return true;
  const [, secondType] = likelyTypes([schema]).filter((type) => type !== 'null');
  return !!secondType;
}

const hasVendorKeywords = (schema: Data): boolean => !!(schema.hidden || schema.options || schema.errorMessage);

const hasInlineHints = (schema: Data): boolean => Object.keys(schema).some((keyword) => keyword.startsWith('ui:'));

function loadIf<T>(isNeeded: boolean, load: () => Promise<T>): Promise<T> | undefined {
  return isNeeded ? loadChunk(load) : undefined;
}

/** Fetches all that this schema needs at once, so that the reading itself never has to wait. */
export async function loadModules({ documents, wrapper }: OpenedSchema): Promise<ReaderModules> {
  const { uiSchema, uischema } = wrapper;
  const schemas = [...documents.locations.keys()];
  const mayBeLong = schemas.length > FEW_SCHEMAS || documents.isShared;
  const [variants, recursion, vendors, folding, rjsf, jsonForms] = await Promise.all([
    loadIf(schemas.some(hasAlternatives), () => import('./variants.js')),
    loadIf(documents.isShared, () => import('./recursion.js')),
    loadIf(schemas.some(hasVendorKeywords), () => import('./vendors.js')),
    loadIf(mayBeLong && !uiSchema && !uischema, () => import('./folding.js')),
    loadIf(isRecord(uiSchema) || schemas.some(hasInlineHints), () => import('./rjsf.js')),
    loadIf(isRecord(uischema) && Object.keys(uischema).length > 0, () => import('./json-forms.js')),
  ]);
  return { fieldOf, variants, recursion, vendors, folding, rjsf, jsonForms };
}
