import { own } from '../definition/data.js';
import { failAt, isClass, type Class } from './binding-error.js';
import type { FieldContext } from './component.js';
import { FieldCollection } from './field-collection.js';
import { bindForm, formOptionsOf, type BoundForm } from './form.js';
import { INPUTS } from './inputs.js';
import { classMarks, marksOfKind } from './marks.js';
import type { Category, FieldMetadata, FormMetadata } from './metadata.js';
import { OUTPUTS } from './outputs.js';
import { lowerFirst, toData, toPascalCase } from './wire.js';

/** A `Map` will do. It returns `undefined` for what it doesn't have. */
export interface Container {
  get(key: never): unknown;
}

export interface BinderConfiguration {
  /** 1 unless told. */
  generation?: 1 | 2;
  /** Of what is sent. Camel case in generation 1 and Pascal case in 2, unless told. */
  casing?: 'camel' | 'pascal';
  /** Only properties with a field's decorator are fields. */
  strict?: boolean;
  /** Has the last word on each field's metadata. */
  field?(metadata: FieldMetadata, context: FieldContext): FieldMetadata;
}

/** The classes that a module exports. */
export const classesOf = (module: object): Class[] =>
  isClass(module) ? [module] : Object.values(module).filter(isClass);

/** Turns decorated classes into UIMF metadata. */
export class MetadataBinder {
  readonly configuration: Readonly<BinderConfiguration & Required<Omit<BinderConfiguration, 'field'>>>;
  readonly inputs: FieldCollection = new FieldCollection(this, 'input', INPUTS);
  readonly outputs: FieldCollection = new FieldCollection(this, 'output', OUTPUTS);
  readonly #forms = new WeakMap<Class, BoundForm>();

  constructor(
    readonly container: Container = new Map(),
    { generation = 1, casing, strict = false, field }: BinderConfiguration = {},
  ) {
    if (typeof container?.get !== 'function')
      throw new TypeError(
        'A binder’s first argument is a container, with a method get(key). The configuration comes second.',
      );
    if (generation !== 1 && generation !== 2)
      throw new TypeError(`The generation must be the number 1 or 2, not ${JSON.stringify(generation)}.`);
    this.configuration = Object.freeze({
      generation,
      casing: casing ?? (generation === 1 ? 'camel' : 'pascal'),
      strict,
      field,
    });
  }

  /** Binds the components that a module exports. It also takes an array of classes. */
  registerModule(module: object): this {
    for (const type of classesOf(module)) {
      for (const { category, component } of marksOfKind(classMarks(type), 'component'))
        this.getFieldCollection(category).bind(type, component);
    }
    return this;
  }

  getFieldCollection(category: Category): FieldCollection {
    if (category !== 'input' && category !== 'output')
      throw new TypeError(`The category must be "input" or "output", not "${category}".`);
    return category === 'input' ? this.inputs : this.outputs;
  }

  getFormId(type: Class): string {
    const { id } = formOptionsOf(type);
    return id?.trim() ? id : type.name || failAt(type)('form', 'a form whose class has no name needs an id.');
  }

  /** The component that the class is, or is derived from; null for any other class. */
  getBaseComponent(type: Class, category?: Category): Class | null {
    const collections = category ? [this.getFieldCollection(category)] : [this.inputs, this.outputs];
    return collections.map((collection) => collection.baseOf(type, failAt(type))).find(Boolean) ?? null;
  }

  /** `request` and `response` stand in for those that the form's decorator names. */
  buildForm(type: Class, request?: Class, response?: Class): FormMetadata {
    if (!request && !response) return this.bindForm(type).metadata;
    return bindForm(this, type, { ...formOptionsOf(type), ...(request && { request }), ...(response && { response }) })
      .metadata;
  }

  /** A function of a registered component, by `Class.name`. */
  getFunction(id: string): ((...parameters: never[]) => unknown) | null {
    for (const [type, { functions }] of [...this.inputs.components, ...this.outputs.components]) {
      const prefix = `${isClass(type) ? type.name : type}.`;
      const found = id.startsWith(prefix) && own(functions, id.slice(prefix.length));
      if (typeof found === 'function') return found as (...parameters: never[]) => unknown;
    }
    return null;
  }

  /** The container's instance of the class. Failing that, a new one, given what its static `inject` lists. */
  resolve<Instance extends object>(type: Class<Instance>): Instance {
    const known = this.container.get(type as never);
    if (known != null) return known as Instance;
    const needs = ((type as { inject?: readonly unknown[] }).inject ?? []).map(
      (key) =>
        this.container.get(key as never) ??
        failAt(type, 'inject')('dependency', `the container has no ${isClass(key) ? key.name : String(key)}.`),
    );
    return new (type as new (...parameters: unknown[]) => Instance)(...needs);
  }

  /** Metadata as it is sent: plain JSON, in the configured casing. */
  serialize(value: unknown): unknown {
    const data = toData(value, this);
    return this.configuration.casing === 'pascal' ? toPascalCase(data) : data;
  }

  /** @internal */
  bindForm(type: Class): BoundForm {
    return this.#forms.get(type) ?? this.#forms.set(type, bindForm(this, type, formOptionsOf(type))).get(type)!;
  }

  /** @internal The key under which a field's value is sent. */
  memberName(id: string): string {
    return this.configuration.casing === 'camel' ? lowerFirst(id) : id;
  }
}
