/**
 * The descriptor of a type of field: all that the model and the shared views ask about it.
 * The built-in ones are in `src/field-types/`, and reach the model as an option of `compile`.
 */
import type { CheckedField } from '../definition/check.js';
import type { Kind, TypeOutline } from '../definition/kinds.js';
import type { MemberCheck } from '../definition/member-checks.js';
import type { COMMON_MEMBERS, MemberChecks, Members } from '../definition/members.js';
import type { Feature } from './feature.js';
import type { FieldState } from './field-state.js';
import type { Issue } from './issue.js';

/** One type of field. It needs a name, a kind and its members; the rest says how it differs from plain text. */
export interface FieldType<Name extends string = string, Own extends MemberChecks = MemberChecks> extends TypeOutline {
  /** The word that a field's `type` gives. */
  readonly name: Name;
  readonly members: Own;

  /** What is wrong with an answer that is not empty, before its limits and rules are looked at. */
  check?(value: unknown, field: FieldState): Issue | undefined;
  /** Picks another wording of the message for a missing answer: `Choice` gives the key `requiredChoice`. */
  readonly missingWording?: string;
  /** Loads further rules or stored spellings, for the forms that have such a field: its folder's `rules.ts`. */
  loadFeature?(): Promise<{ feature: Feature }>;
  /** The values of `valueFormat` that it handles by itself, beside those of its kind. */
  readonly ownFormats?: readonly string[];

  /** Its answer is always a list, as that of another type is with `multiple`. */
  readonly holdsMany?: boolean;
  /** Its answer is any JSON, so `null`, `""` and `[]` are answers too. */
  readonly holdsJson?: boolean;
  /** Its answer is an object, which is no answer while all its members are empty. */
  readonly holdsKeys?: boolean;
  /** Its answer is a whole number. */
  readonly isWhole?: boolean;
  /** Its answer is never stored in a draft or written into a page. */
  readonly isSecret?: boolean;
  /** Any text is an answer while the field has no `options`. */
  readonly takesAnyText?: boolean;
  /** Its source is asked for the matches of what is typed, and not for the whole list. */
  readonly isSearchBox?: boolean;
  /** Its `url` is loaded into the page as this, and is not a link. */
  readonly embeds?: 'image' | 'page';

  /** Its children come and go with the answer: rows, entries, or the fields of a branch. */
  readonly hasChangingChildren?: boolean;
  /** Its children are rows that a person adds and removes. */
  readonly hasRows?: boolean;
  /** Its children are pages, of which one is shown at a time. */
  readonly hasPages?: boolean;
  /** It only arranges its children, and has no heading or frame. */
  readonly isBare?: boolean;

  /** The native input that stands for it where no script runs, if that is not the usual one of its kind. */
  readonly plainInput?: 'area' | 'options' | 'file' | 'range';
  /** The ems that it needs as a column of a table. Without it, it is too tall or too wide for one. */
  readonly columnWidth?: number;
  /** Its share of the width that is left over in such a table; 1 unless told. */
  readonly columnGrowth?: number;
}

/** The types that a form can use. */
export interface FieldTypes {
  readonly byName: ReadonlyMap<string, FieldType>;
  /** The members of all of them, with those that every field has. */
  readonly members: Members;
}

/** Describes a type of field, and lets the compiler keep its name and its members. */
export const defineFieldType = <const Name extends string, Own extends MemberChecks>(
  type: FieldType<Name, Own>,
): FieldType<Name, Own> => type;

/** A member's type: the one that `Field` documents or, for a member that only its descriptor knows, its check's. */
type MemberValue<Name, Check> = Name extends keyof CheckedField
  ? CheckedField[Name]
  : Check extends MemberCheck<infer Value>
    ? Value
    : never;

/** A checked field of a type, with that type's members alone. Of several types, it is a union told apart by `type`. */
export type FieldOf<Type> =
  Type extends FieldType<infer Name, infer Own>
    ? { type: Name } & Pick<CheckedField, Exclude<keyof typeof COMMON_MEMBERS, 'type'>> & {
          [Member in keyof Own]?: MemberValue<Member, Own[Member]>;
        }
    : never;

/** Stands for a type that the host has registered, or that nobody knows. Its answer may be anything. */
export const foreignType = (name: string, kind: Kind): FieldType => ({ name, kind, members: {} });
