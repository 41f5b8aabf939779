/** What the compiler knows of a field from its decorator: the options that it takes, and the type of its value. */
import type { Class } from './binding-error.js';
import type {
  ChoiceOptions,
  FileOptions,
  InputTypes,
  NumberOptions,
  PasswordOptions,
  PickerName,
  ValueListOptions,
  ValueName,
} from './inputs.js';
import type { OutputOptions, OutputTypes, TableOptions } from './outputs.js';
import type { InlineSource } from './sources.js';
import type { FieldOptions } from './types.js';
import type { Page } from './values.js';

/** What `input` takes as its type: a name, or the class of a component. */
export type InputFieldType = keyof InputTypes | `${ValueName}?` | PickerName | 'value-list' | Class;

interface Requirable extends FieldOptions {
  required?: boolean;
}

/** The options that an input of this type takes. */
export type InputOptionsOf<Type> = Type extends `${'number' | 'integer'}${'' | '?'}`
  ? FieldOptions & NumberOptions
  : Type extends ValueName | `${ValueName}?` | 'paginator'
    ? FieldOptions
    : Type extends PickerName
      ? Requirable & ChoiceOptions
      : Type extends 'value-list'
        ? Requirable & ValueListOptions
        : Type extends 'password'
          ? Requirable & PasswordOptions
          : Type extends 'file-uploader'
            ? Requirable & FileOptions
            : Requirable;

type ItemValue<Item> = Item extends { value: infer Value } ? Value : Item;
/** The values of choices that the compiler can't see. */
type Subtyped<Options> = Options extends { subtype: 'integer' } ? number : string;

/** The value of one choice, by the kind of `source`: a list, an `InlineSource`, a form, or an enum. */
type Chosen<Options> = Options extends { source: infer Source }
  ? Source extends readonly (infer Item)[]
    ? ItemValue<Item>
    : Source extends Class<InlineSource>
      ? ItemValue<ReturnType<InstanceType<Source>['getItems']>[number]>
      : Source extends Class | string
        ? Subtyped<Options>
        : Source[Exclude<keyof Source, number>]
  : never;

/** The value of an input that has been answered. */
type Answer<Type, Options> =
  Type extends Class<infer Instance>
    ? Instance
    : Type extends 'multiselect'
      ? Chosen<Options>[]
      : Type extends PickerName
        ? Chosen<Options>
        : Type extends 'value-list'
          ? Subtyped<Options>[]
          : Type extends keyof InputTypes
            ? InputTypes[Type]
            : Type extends `${infer Name extends ValueName}?`
              ? InputTypes[Name]
              : never;

/** What an input gives its property. That includes `undefined`, unless an answer is certain. */
export type InputValue<Type, Options> =
  | Answer<Type, Options>
  | (Type extends ValueName | 'paginator' ? never : Options extends { required: true } ? never : undefined);

type CellType = keyof OutputTypes | Class;
/** What `output` takes as its type: a name, the class of a component, or `[Row]` for a table. */
export type OutputFieldType = CellType | readonly [CellType] | 'paginated-data' | 'object-list';

/** The options that an output of this type takes. */
export type OutputOptionsOf<Type> = Type extends 'paginated-data'
  ? FieldOptions & TableOptions & { rows: Class; paginator: string }
  : Type extends 'object-list'
    ? FieldOptions & { rows: Class }
    : Type extends readonly unknown[]
      ? FieldOptions & TableOptions
      : Type extends 'datetime'
        ? OutputOptions & { style?: 'date' | 'dateTime' | 'time' }
        : Type extends Class
          ? FieldOptions
          : OutputOptions;

type CellValue<Type> =
  Type extends Class<infer Instance> ? Instance : Type extends keyof OutputTypes ? OutputTypes[Type] : never;
type RowOf<Options> = Options extends { rows: infer Rows } ? CellValue<Rows> : never;

/** What an output of this type can show. */
export type OutputValue<Type, Options> = Type extends 'paginated-data'
  ? Page<RowOf<Options>>
  : Type extends 'object-list'
    ? readonly RowOf<Options>[]
    : Type extends readonly [infer Item]
      ? Iterable<CellValue<Item>> & object
      : CellValue<Type>;
