/**
 * What the checks of a definition need to know of a type of field. The whole descriptor is `FieldType`, in the model.
 */
import type { MemberChecks } from './members.js';

/** What a type holds. Types of one kind share their rules, and their defaults on the server and in the designer. */
export type Kind = 'text' | 'number' | 'toggle' | 'choice' | 'time' | 'other' | 'structure' | 'container' | 'content';

/** The part of a type's descriptor that is needed before there is a model. */
export interface TypeOutline {
  readonly kind: Kind;
  /** Its members, beside those that every field has. */
  readonly members: MemberChecks;
  /** It shows a value that nobody edits, and so needs no name and is never validated. */
  readonly isOutput?: boolean;
}

/** Whether fields of this kind are bound to a place in the value. Containers and content only lay out and explain. */
export const holdsValue = (kind: Kind): boolean => kind !== 'container' && kind !== 'content';
