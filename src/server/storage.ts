/** Finds how the answers of a type of field are described and stored. */
import { STORAGE_BY_KIND, type FullStorage } from '../field-types/shared/storage-by-kind.js';
import type { TypeStorage } from '../field-types/shared/storage-contract.js';
import storageTable from '../field-types/tables/storage.js';
import type { FieldType } from '../model/field-type.js';

const storageByName = new Map<string, TypeStorage>(Object.entries(storageTable));

/** What the type's own `storage.ts` says, and for the rest the defaults of its kind. */
export const storageOf = ({ name, kind }: FieldType): FullStorage => ({
  ...STORAGE_BY_KIND[kind],
  ...storageByName.get(name),
});
