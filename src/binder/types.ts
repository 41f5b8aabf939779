/**
 * The terms that the binder's modules share. They name one another, so they stand together.
 *
 * A decorator leaves a `Mark` on a class or a property. A `Binder` later reads the marks: each field's type makes a
 * `Binding` of it, which says how the field is described to the client and how its value is read and written.
 */
import type { Class, Fail } from './binding-error.js';
import type { Category, FieldMetadata, FormMetadataJson, PropertyBag } from './metadata.js';

/** The options that every field takes. */
export interface FieldOptions {
  /** The property's name by default. `''` draws no label. */
  label?: string;
  hidden?: boolean;
  orderIndex?: number;
  customProperties?: PropertyBag;
}

/** The options of the `form` decorator. */
export interface FormDecoratorOptions {
  /** The class's name by default. */
  id?: string;
  label?: string;
  /** The class whose properties are the inputs. */
  request?: Class;
  /** The class whose properties are the outputs. */
  response?: Class;
  postOnLoad?: boolean;
  postOnLoadValidation?: boolean;
  closeOnPostIfModal?: boolean;
  customProperties?: PropertyBag;
}

/** The options of the `eventHandler` decorator. */
export interface EventHandlerOptions {
  /** The client's name for the handler. */
  id: string;
  /** The client's event that runs it, such as `form:responseHandled`. */
  runAt: string;
  /** The only kind of place where it may stand. */
  on?: Category | 'form';
  customProperties?: PropertyBag;
}

/** The field that is being bound. */
export interface FieldContext {
  binder: Binder;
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
  /** Defaults for the options that a field leaves out. */
  field?: FieldOptions & { required?: boolean };
  configuration?: readonly ConfigurationKind[];
  /** Works out settings for one field. What is configured wins over them. */
  settings?(field: FieldContext): PropertyBag | undefined;
  /** Makes the value of what was posted, which is untrusted and never null. It refuses by throwing an `InputError`. */
  read?(posted: unknown): Value;
  /** Makes JSON of the value. */
  write?(value: Value): unknown;
  /** Found by `binder.getFunction('Class.name')`. */
  functions?: Record<string, (...parameters: never[]) => unknown>;
}

/** What one decorator says. Nothing is checked until a binder reads it. */
export type Mark =
  | { kind: 'field'; category: Category; type: unknown; options: PropertyBag }
  | { kind: 'notField' }
  | { kind: 'form'; options: FormDecoratorOptions }
  | { kind: 'component'; category: Category; component: Component }
  | { kind: 'configuration'; entry: object }
  | { kind: 'property'; name: string; value: unknown; array?: boolean; expected?: { what: string; fits: boolean } }
  | ({ kind: 'handler' } & EventHandlerOptions);

/** What a field's type makes of that field. */
export interface Binding extends Pick<Component, 'name' | 'alwaysHidden' | 'field' | 'configuration'> {
  /** Sent as custom properties in generation 1, and as the component's configuration in generation 2. */
  settings?: PropertyBag;
  /** Sent as custom properties in both generations. */
  properties?: PropertyBag;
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

/** The field that is being bound, with a way to refuse it. */
export interface BindContext extends FieldContext {
  fail: Fail;
}

/** A type of field: it makes a binding of the options that the field's decorator was given. */
export type Bind<Options = PropertyBag> = (options: Options, context: BindContext) => Binding;

/** A property that has been bound as a field. */
export interface BoundProperty {
  id: string;
  metadata: FieldMetadata;
  binding: Binding;
}

/** The class of a request, a response or a row, with its properties bound. */
export interface BoundClass {
  fields: BoundProperty[];
  /** Properties that are no fields, but are sent with a response. */
  others: string[];
}

/** A form's class, with all that is needed to describe and to run it. */
export interface BoundForm {
  type: Class;
  metadata: FormMetadataJson;
  requestType?: Class;
  request: BoundClass;
  response: BoundClass;
  /** It has `load` besides `handle`. */
  isEditForm: boolean;
  /** The inputs that take their value from a response, by the member that holds it. */
  inputsByMember: Map<string, BoundProperty>;
}

/** The components of one category, and the fields that they make of a class. */
export interface FieldCollection {
  readonly category: Category;
  /** Binds a class that can't be decorated, or a new type's name. One component may serve several types. */
  bind<Value>(type: Class<Value> | string, component: Component<Value>): this;
  /** The metadata of a class's fields. `strict` keeps only the properties that have a field's decorator. */
  getFields(type: Class, options?: { strict?: boolean }): FieldMetadata[];
  /** @internal The registered components, by their types. */
  readonly components: Iterable<[Class | string, Component]>;
  /** @internal Binds the properties of a class, once. */
  bindClass(type: Class, strict?: boolean): BoundClass;
  /** @internal Binds the class of a table's rows, and fails if the table stands inside that class. */
  bindRows(type: Class, fail: Fail): BoundClass;
  /** @internal Binds one property as a field of a type. */
  bindField(owner: Class, property: string, type: unknown, options: PropertyBag, marks: readonly Mark[]): BoundProperty;
  /** @internal The component that the class is or extends, registered or not. */
  baseOf(type: Class, fail: Fail): Class | undefined;
}

/** Gives the instances that forms and sources need, and `undefined` for what it doesn't have. A `Map` will do. */
export interface Container {
  get(key: never): unknown;
}

/** How a binder writes its metadata. */
export interface BinderConfiguration {
  /** The generation of the protocol; 1 by default. */
  generation?: 1 | 2;
  /** The casing of what is sent. By default it is camel case in generation 1, and Pascal case in 2. */
  casing?: 'camel' | 'pascal';
  /** Only properties with a field's decorator are fields. */
  strict?: boolean;
  /** Has the last word on each field's metadata. */
  field?(metadata: FieldMetadata, context: FieldContext): FieldMetadata;
}

/** All the members of `MetadataBinder`, which documents them, for the modules that it hands itself to. */
export interface Binder {
  readonly container: Container;
  readonly configuration: Readonly<BinderConfiguration & Required<Omit<BinderConfiguration, 'field'>>>;
  readonly inputs: FieldCollection;
  readonly outputs: FieldCollection;
  registerModule(module: object): this;
  getFieldCollection(category: Category): FieldCollection;
  getFormId(type: Class): string;
  getBaseComponent(type: Class, category?: Category): Class | null;
  buildForm(type: Class, request?: Class, response?: Class): FormMetadataJson;
  getFunction(id: string): ((...parameters: never[]) => unknown) | null;
  resolve<Instance extends object>(type: Class<Instance>): Instance;
  serialize(value: unknown): unknown;
  /** @internal */
  bindForm(type: Class): BoundForm;
  /** @internal */
  memberName(id: string): string;
}
