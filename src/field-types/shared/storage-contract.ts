/**
 * What a type's `storage.ts` may say: how the server describes and stores its answers.
 * Each member is optional, and a type that leaves one out gets that of its kind.
 */
import type { CheckedField } from '../../definition/check.js';
import type { Data } from '../../definition/data.js';
import type { Column } from '../../definition/types.js';
import type { FieldType } from '../../model/field-type.js';

/** What `toSchema` is given besides the field. */
export interface SchemaContext {
  /** The descriptor of the field's type. */
  readonly type: FieldType;
  /** Whether every valid value has an answer for the field. */
  readonly isRequired: boolean;
  /** Notes a rule that the schema can't express. The schema's `$comment` lists it, beside the field's place. */
  leaveOut(rule: string): void;
  /** The schema of an optional part of the answer, which `part` describes as if it were a field. */
  schemaOfPart(part: CheckedField): Data;
}

/** How the answers of one type are described and stored. `Spec` is `FieldOf<typeof thatType>`. */
export interface TypeStorage<Spec = CheckedField> {
  /**
   * The JSON Schema of one answer. Keywords that are `undefined` are dropped.
   * The caller adds what all types share: titles, defaults, `valueFormat`, and the array around several answers.
   */
  toSchema?(spec: Spec, context: SchemaContext): Data;
  /**
   * The SQL column for one answer. The caller brings its numbers within what databases take.
   * It is not asked where `column.type`, several answers or an encoding `valueFormat` decide the column.
   */
  toColumn?(spec: Spec, type: FieldType): Column;
  /** Where the answer is an object with fixed members: their keys. The server drops any other that a client sends. */
  readonly keys?: readonly string[];
}
