/** Looks the built-in types of field up by name, for code that has a field of a definition and no live model. */
import type { Kind } from '../definition/kinds.js';
import { COMMON_MEMBERS, toMembers } from '../definition/members.js';
import type { Field } from '../definition/types.js';
import type { FieldOf, FieldType, FieldTypes } from '../model/field-type.js';
import descriptors from './tables/type.js';

/** A field of any built-in type, as a union that is told apart by `type`. */
export type BuiltInField = FieldOf<(typeof descriptors)[number]>;

/** What `compile` takes as its `types`. */
export const builtInTypes: FieldTypes = {
  byName: new Map(descriptors.map((type) => [type.name, type])),
  members: toMembers(Object.assign({}, COMMON_MEMBERS, ...descriptors.map(({ members }) => members))),
};

/** The descriptor of a built-in type; nothing for any other name. */
export const typeNamed = (name = ''): FieldType | undefined => builtInTypes.byName.get(name);

/** The kind of a built-in type; nothing for any other name. */
export const kindNamed = (name?: string): Kind | undefined => typeNamed(name)?.kind;

/** Whether a field's answer is a list. */
export const holdsMany = ({ type, multiple }: Field): boolean => !!(multiple || typeNamed(type)?.holdsMany);
