/** Keeps the types of input or of output that a binder knows, and binds properties with them. */
import { isList } from '../definition/data.js';
import { causeOf } from '../definition/diagnostics.js';
import { BindingError, failAt, isClass, type Class, type Fail } from './binding-error.js';
import { bindCustom } from './custom-component.js';
import { describeField } from './field-metadata.js';
import { classMarks, lineageOf, marksOfKind } from './marks.js';
import { membersOf } from './members.js';
import type { Category, FieldMetadata, PropertyBag } from './metadata.js';
import type { Bind, Binder, BoundClass, BoundProperty, Component, FieldCollection, Mark } from './types.js';

function nameOf(type: unknown): string {
  if (typeof type === 'function') return type.name;
  return isList(type) ? 'an array' : `"${String(type)}"`;
}

/** The `FieldCollection` of a binder, whose interface documents its members. */
export class ComponentRegistry implements FieldCollection {
  readonly #components = new Map<Class | string, Component>();
  readonly #bound = { strict: new WeakMap<Class, BoundClass>(), loose: new WeakMap<Class, BoundClass>() };
  /** The classes whose properties are being bound right now. */
  readonly #underWay = new Set<Class>();
  readonly #binder: Binder;
  readonly #builtIns: ReadonlyMap<string, Bind>;

  constructor(
    binder: Binder,
    readonly category: Category,
    builtIns: Record<string, Bind<never>>,
  ) {
    this.#binder = binder;
    this.#builtIns = new Map(Object.entries(builtIns as Record<string, Bind>));
  }

  bind<Value>(type: Class<Value> | string, component: Component<Value>): this {
    const key = type as Class | string;
    const fail = failAt(key);
    if (!component?.name) fail('decorator', 'a component needs a name.');
    if (this.#components.get(key) === component) return this;
    if (this.#components.has(key) || this.#builtIns.has(key as string)) {
      fail('duplicate-type', `the type is bound to an ${this.category} component already.`);
    }
    for (const [otherType, other] of this.#components) {
      if (other.name !== component.name || other === component) continue;
      const reason = `the ${this.category} component "${other.name}" has another binding, for ${nameOf(otherType)}.`;
      fail('duplicate-component', reason);
    }
    this.#components.set(key, component);
    return this;
  }

  get components(): Iterable<[Class | string, Component]> {
    return this.#components;
  }

  getFields(type: Class, options?: { strict?: boolean }): FieldMetadata[] {
    return this.bindClass(type, options?.strict).fields.map(({ metadata }) => metadata);
  }

  bindClass(type: Class, strict = this.#binder.configuration.strict): BoundClass {
    if (!isClass(type)) {
      failAt(String(type))('field', 'expected a class. One that is imported in a circle may not be defined yet.');
    }
    const known = strict ? this.#bound.strict : this.#bound.loose;
    if (known.has(type)) return known.get(type)!;
    this.#underWay.add(type);
    try {
      const bound = this.#bindMembers(type, strict);
      known.set(type, bound);
      return bound;
    } finally {
      this.#underWay.delete(type);
    }
  }

  bindRows(type: Class, fail: Fail): BoundClass {
    if (this.#underWay.has(type)) fail('field', `the columns of ${type.name} would hold themselves without end.`);
    return this.bindClass(type);
  }

  bindField(
    owner: Class,
    property: string,
    type: unknown,
    options: PropertyBag,
    marks: readonly Mark[],
  ): BoundProperty {
    const fail = failAt(owner, property);
    const binder = this.#binder;
    const fieldContext = { binder, category: this.category, owner, property };
    const context = { ...fieldContext, fail };
    try {
      const bind = this.#bindFor(type, fail);
      const binding = bind(options, context);
      const metadata = describeField({ type, binding, options, marks }, context);
      return { id: property, binding, metadata: binder.configuration.field?.(metadata, fieldContext) ?? metadata };
    } catch (error) {
      // An error that names no property yet is given this one.
      if (error instanceof BindingError && error.property !== undefined) throw error;
      return fail(error instanceof BindingError ? error.code : 'configuration', causeOf(error), error);
    }
  }

  baseOf(type: Class, fail: Fail): Class | undefined {
    const lineage = lineageOf(type);
    const level = lineage.findIndex((ancestor) => this.#isComponent(ancestor));
    const base = lineage[level];
    if (level > 1) {
      fail('derived-component', `${type.name} extends a derived component. It must extend ${base!.name} itself.`);
    }
    return base;
  }

  #isComponent(type: Class): boolean {
    if (this.#components.has(type)) return true;
    return marksOfKind(classMarks(type), 'component').some(({ category }) => category === this.category);
  }

  #bindMembers(type: Class, strict: boolean): BoundClass {
    const bound: BoundClass = { fields: [], others: [] };
    const lowerCaseNames = new Set<string>();
    for (const { name, marks, field } of membersOf(type, this.category, strict)) {
      if (lowerCaseNames.has(name.toLowerCase())) {
        failAt(type, name)('field', 'another property differs from it in letter case alone, which clients ignore.');
      }
      lowerCaseNames.add(name.toLowerCase());
      if (field) bound.fields.push(this.bindField(type, name, field.type, field.options, marks));
      else bound.others.push(name);
    }
    return bound;
  }

  /** `[Row]` stands for a table of such rows, and `Date` for `datetime`. */
  #builtInFor(type: unknown): Bind | undefined {
    if (!isList(type)) return this.#builtIns.get(type === Date ? 'datetime' : (type as string));
    const table = this.#builtIns.get('table');
    return table && ((options, context) => table({ ...options, rows: type[0] }, context));
  }

  #bindFor(type: unknown, fail: Fail): Bind {
    const base = isClass(type) ? this.baseOf(type, fail) : undefined;
    const component = this.#components.get(base ?? (type as string));
    if (component) return bindCustom(component, type as Class);
    const builtIn = this.#builtInFor(type);
    if (builtIn) return builtIn;

    if (type === undefined) {
      return fail('unbound-type', `its type is not known. Decorate it with ${this.category}(type) or notField().`);
    }
    const builtInNames = [...this.#builtIns.keys()].filter((name) => !name.endsWith('?'));
    const advice = base
      ? `Register the module that exports ${base.name}.`
      : `The built-in types are ${builtInNames.join(', ')}.`;
    return fail('unbound-type', `no ${this.category} component is bound to ${nameOf(type)}. ${advice}`);
  }
}
