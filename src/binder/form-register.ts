/** The register from which a handler takes the forms that it serves. */
import { classesOf, MetadataBinder } from './binder.js';
import { failAt, type Class } from './binding-error.js';
import { isForm } from './marks.js';
import type { FormMetadataJson } from './metadata.js';

/** The forms of an application, by id. Each one's metadata is built when it is first asked for. */
export class FormRegister {
  readonly #forms = new Map<string, Class>();

  constructor(readonly binder = new MetadataBinder()) {}

  /** Registers the forms and the components that a module exports. It also takes an array of classes. */
  registerModule(module: object): this {
    this.binder.registerModule(module);
    for (const type of classesOf(module).filter(isForm)) this.registerForm(type);
    return this;
  }

  /** Throws a `BindingError` where the class is no form, or its id is taken. */
  registerForm(type: Class): this {
    const id = this.binder.getFormId(type);
    const other = this.#forms.get(id) ?? type;
    if (other !== type) failAt(type)('duplicate-form', `its id "${id}" is taken by ${other.name}.`);
    if (typeof type.prototype.handle !== 'function') failAt(type, 'handle')('form', 'a form needs this method.');
    this.#forms.set(id, type);
    return this;
  }

  /** In the order in which the forms were registered. */
  get ids(): string[] {
    return [...this.#forms.keys()];
  }

  /** The class of a form; null for an unknown id. */
  getFormType(id: string): Class | null {
    return this.#forms.get(id) ?? null;
  }

  /** The metadata of a form; null for an unknown id. */
  getMetadata(id: string): FormMetadataJson | null {
    const type = this.getFormType(id);
    return type && this.binder.buildForm(type);
  }
}
