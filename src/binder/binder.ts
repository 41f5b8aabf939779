/** The binder: the object that knows the components, and through which forms are described. */
import { own } from '../definition/data.js';
import { bindForm, formOptionsOf } from './bind-form.js';
import { failAt, isClass, type Class } from './binding-error.js';
import { ComponentRegistry } from './field-collection.js';
import { INPUTS } from './inputs.js';
import { classMarks, marksOfKind } from './marks.js';
import type { Category, FormMetadataJson } from './metadata.js';
import { OUTPUTS } from './outputs.js';
import type { Binder, BinderConfiguration, BoundForm, Container, FieldCollection } from './types.js';
import { lowerFirst, toData, toPascalCase } from './wire.js';

/** The classes that a module exports or an array holds. A class stands for itself. */
export const classesOf = (module: object): Class[] =>
  isClass(module) ? [module] : Object.values(module).filter(isClass);

/** Turns decorated classes into UIMF metadata. */
export class MetadataBinder implements Binder {
  readonly configuration: Binder['configuration'];
  readonly inputs: FieldCollection = new ComponentRegistry(this, 'input', INPUTS);
  readonly outputs: FieldCollection = new ComponentRegistry(this, 'output', OUTPUTS);
  /**
   * @internal A `#private` member would show in the published types, and a `FieldContext`'s binder would then not
   * count as a `MetadataBinder`.
   */
  private readonly boundForms = new WeakMap<Class, BoundForm>();

  constructor(
    readonly container: Container = new Map(),
    { generation = 1, casing, strict = false, field }: BinderConfiguration = {},
  ) {
    if (typeof container?.get !== 'function') {
      throw new TypeError(
        'A binder’s first argument is a container, with a method get(key). The configuration comes second.',
      );
    }
    if (generation !== 1 && generation !== 2) {
      throw new TypeError(`The generation must be the number 1 or 2, not ${JSON.stringify(generation)}.`);
    }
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
      for (const { category, component } of marksOfKind(classMarks(type), 'component')) {
        this.getFieldCollection(category).bind(type, component);
      }
    }
    return this;
  }

  /** The same as `inputs` or `outputs`, by name. */
  getFieldCollection(category: Category): FieldCollection {
    if (category !== 'input' && category !== 'output') {
      throw new TypeError(`The category must be "input" or "output", not "${category}".`);
    }
    return category === 'input' ? this.inputs : this.outputs;
  }

  /** The id that the form's decorator gives, or else the name of its class. */
  getFormId(type: Class): string {
    const { id } = formOptionsOf(type);
    if (id?.trim()) return id;
    return type.name || failAt(type)('form', 'a form whose class has no name needs an id.');
  }

  /** The component that the class is, or is derived from; null for any other class. */
  getBaseComponent(type: Class, category?: Category): Class | null {
    const collections = category ? [this.getFieldCollection(category)] : [this.inputs, this.outputs];
    return collections.map((collection) => collection.baseOf(type, failAt(type))).find(Boolean) ?? null;
  }

  /** The metadata of a form. `request` and `response` stand in for those that its decorator names. */
  buildForm(type: Class, request?: Class, response?: Class): FormMetadataJson {
    if (!request && !response) return this.bindForm(type).metadata;
    const options = { ...formOptionsOf(type), ...(request && { request }), ...(response && { response }) };
    return bindForm(this, type, options).metadata;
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
    const { inject } = type as { inject?: readonly unknown[] };
    const needs = (inject ?? []).map((key) => {
      const dependency = this.container.get(key as never);
      if (dependency != null) return dependency;
      return failAt(type, 'inject')('dependency', `the container has no ${isClass(key) ? key.name : String(key)}.`);
    });
    return new (type as new (...parameters: unknown[]) => Instance)(...needs);
  }

  /** Metadata as it is sent: plain JSON, in the configured casing. */
  serialize(value: unknown): unknown {
    const data = toData(value, this);
    return this.configuration.casing === 'pascal' ? toPascalCase(data) : data;
  }

  /** @internal Binds a form, once. */
  bindForm(type: Class): BoundForm {
    let form = this.boundForms.get(type);
    if (!form) {
      form = bindForm(this, type, formOptionsOf(type));
      this.boundForms.set(type, form);
    }
    return form;
  }

  /** @internal The key under which a field's value is sent. */
  memberName(id: string): string {
    return this.configuration.casing === 'camel' ? lowerFirst(id) : id;
  }
}
