import type { MetadataBinder } from './binder.js';
import type { Class, Fail } from './binding-error.js';
import type { Category, FieldMetadata, Properties } from './metadata.js';

export interface FieldOptions {
  /** The property's name unless told. `''` draws no label. */
  label?: string;
  hidden?: boolean;
  orderIndex?: number;
  customProperties?: Properties;
}

/** The field that is being bound. */
export interface FieldContext {
  binder: MetadataBinder;
  category: Category;
  owner: Class;
  property: string;
}

/** A class whose instances `configure` a component. */
export interface ConfigurationKind {
  kind: Class;
  mandatory?: boolean;
  /** Collects the entries of this kind in an array of this name. Otherwise their members are merged. */
  array?: string;
}

/** Ties a type on the server to a control in the client. */
export interface Component<Value = unknown> {
  /** The client's name for it. */
  name: string;
  alwaysHidden?: boolean;
  /** For the options that a field leaves out. */
  field?: FieldOptions & { required?: boolean };
  configuration?: readonly ConfigurationKind[];
  /** Settings that are worked out. What is configured wins over them. */
  settings?(field: FieldContext): Properties | undefined;
  /** Makes the value of what was posted, which is untrusted and never null. It refuses by throwing an `InputError`. */
  read?(posted: unknown): Value;
  /** Makes JSON of the value. */
  write?(value: Value): unknown;
  /** Found by `binder.getFunction('Class.name')`. */
  functions?: Record<string, (...parameters: never[]) => unknown>;
}

/** What a field's type makes of that field. */
export interface Binding extends Pick<Component, 'name' | 'alwaysHidden' | 'field' | 'configuration'> {
  /** Custom properties in generation 1, the component's configuration in generation 2. */
  settings?: Properties;
  /** Custom properties in both. */
  properties?: Properties;
  /** Set where the type settles it, whatever the options say. */
  required?: boolean;
  /** The input that pages this output. */
  paginator?: string;
  /** From the model's answer to the property's value. */
  read?(answer: unknown): unknown;
  /** From the property's value to JSON. */
  write?(value: unknown): unknown;
  /** The model knows nothing of this type, so `read` is given what was posted. */
  isCustom?: boolean;
}

export interface BindContext extends FieldContext {
  fail: Fail;
}

export type Bind<Options = Properties> = (options: Options, context: BindContext) => Binding;

export const isGeneration1 = ({ binder }: Pick<FieldContext, 'binder'>): boolean =>
  binder.configuration.generation === 1;

export interface BoundField {
  id: string;
  metadata: FieldMetadata;
  binding: Binding;
}

/** A class, as the binder sees it. */
export interface Shape {
  fields: BoundField[];
  /** Properties that are no fields, but are sent with a response. */
  others: string[];
}
