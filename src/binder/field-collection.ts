import { isList } from '../definition/data.js';
import { causeOf } from '../definition/diagnostics.js';
import type { MetadataBinder } from './binder.js';
import { BindingError, failAt, isClass, type Class, type Fail } from './binding-error.js';
import type { Bind, Binding, BoundField, Component, FieldOptions, Shape } from './component.js';
import { configurationOf } from './configuration.js';
import { bindCustom } from './custom-component.js';
import { classMarks, lineageOf, marksOfKind, type Mark } from './marks.js';
import { membersOf } from './members.js';
import type { Category, FieldMetadata, Properties } from './metadata.js';
import { handlersOf, orNull, propertiesOf } from './properties.js';

const nameOf = (type: unknown): string =>
  typeof type === 'function' ? type.name : isList(type) ? 'an array' : `"${String(type)}"`;

/** The components of one category, and the fields that they make of a class. */
export class FieldCollection {
  readonly #components = new Map<Class | string, Component>();
  readonly #shapes = { strict: new WeakMap<Class, Shape>(), loose: new WeakMap<Class, Shape>() };
  readonly #underWay = new Set<Class>();
  readonly #binder: MetadataBinder;
  readonly #builtIns: ReadonlyMap<string, Bind>;

  constructor(
    binder: MetadataBinder,
    readonly category: Category,
    builtIns: Record<string, Bind<never>>,
  ) {
    this.#binder = binder;
    this.#builtIns = new Map(Object.entries(builtIns as Record<string, Bind>));
  }

  /** Binds a class that can't be decorated, or a new type's name. One component may serve several types. */
  bind<Value>(type: Class<Value> | string, component: Component<Value>): this {
    const fail = failAt(type as Class | string);
    const key = type as Class | string;
    if (!component?.name) fail('decorator', 'a component needs a name.');
    if (this.#components.get(key) === component) return this;
    if (this.#components.has(key) || this.#builtIns.has(key as string))
      fail('duplicate-type', `the type is bound to an ${this.category} component already.`);
    for (const [other, { name }] of this.#components) {
      if (name === component.name && this.#components.get(other) !== component) {
        fail(
          'duplicate-component',
          `the ${this.category} component "${name}" has another binding, for ${nameOf(other)}.`,
        );
      }
    }
    this.#components.set(key, component);
    return this;
  }

  /** @internal */
  get components(): Iterable<[Class | string, Component]> {
    return this.#components;
  }

  /** `strict` keeps only the properties that have a field's decorator. */
  getFields(type: Class, options?: { strict?: boolean }): FieldMetadata[] {
    return this.shapeOf(type, options?.strict).fields.map(({ metadata }) => metadata);
  }

  /** @internal */
  shapeOf(type: Class, strict = this.#binder.configuration.strict): Shape {
    if (!isClass(type))
      failAt(String(type))('field', 'expected a class. One that is imported in a circle may not be defined yet.');
    const shapes = this.#shapes[strict ? 'strict' : 'loose'];
    if (shapes.has(type)) return shapes.get(type)!;
    this.#underWay.add(type);
    try {
      const shape: Shape = { fields: [], others: [] };
      const ids = new Set<string>();
      for (const { name, marks, field } of membersOf(type, this.category, strict)) {
        if (ids.has(name.toLowerCase()))
          failAt(type, name)('field', 'another property differs from it in letter case alone, which clients ignore.');
        ids.add(name.toLowerCase());
        if (field) shape.fields.push(this.bindField(type, name, field.type, field.options, marks));
        else shape.others.push(name);
      }
      shapes.set(type, shape);
      return shape;
    } finally {
      this.#underWay.delete(type);
    }
  }

  /** @internal */
  rowsOf(type: Class, fail: Fail): Shape {
    return this.#underWay.has(type)
      ? fail('field', `the columns of ${type.name} would hold themselves without end.`)
      : this.shapeOf(type);
  }

  /** @internal The component that the class is or extends, registered or not. */
  baseOf(type: Class, fail: Fail): Class | undefined {
    const lineage = lineageOf(type);
    const level = lineage.findIndex(
      (each) =>
        this.#components.has(each) ||
        marksOfKind(classMarks(each), 'component').some(({ category }) => category === this.category),
    );
    if (level > 1)
      fail(
        'derived-component',
        `${type.name} extends a derived component. It must extend ${lineage[level]!.name} itself.`,
      );
    return lineage[level];
  }

  #bindOf(type: unknown, fail: Fail): Bind {
    const base = isClass(type) ? this.baseOf(type, fail) : undefined;
    const component = this.#components.get(base ?? (type as string));
    if (component) return bindCustom(component, type as Class);
    const builtIn = this.#builtIns.get(isList(type) ? 'table' : type === Date ? 'datetime' : (type as string));
    if (builtIn) return isList(type) ? (options, context) => builtIn({ ...options, rows: type[0] }, context) : builtIn;
    if (type === undefined)
      return fail('unbound-type', `its type is not known. Decorate it with ${this.category}(type) or notField().`);
    const advice = base
      ? `Register the module that exports ${base.name}.`
      : `The built-in types are ${[...this.#builtIns.keys()].filter((name) => !name.endsWith('?')).join(', ')}.`;
    return fail('unbound-type', `no ${this.category} component is bound to ${nameOf(type)}. ${advice}`);
  }

  /** @internal */
  bindField(owner: Class, property: string, type: unknown, options: Properties, marks: readonly Mark[]): BoundField {
    const fail = failAt(owner, property);
    try {
      const context = { binder: this.#binder, category: this.category, owner, property };
      const binding = this.#bindOf(type, fail)(options, { ...context, fail });
      const metadata = this.#describe(
        property,
        binding,
        options,
        marks,
        isClass(type) ? lineageOf(type).slice(0, 2).map(classMarks) : [],
        fail,
      );
      return { id: property, binding, metadata: this.#binder.configuration.field?.(metadata, context) ?? metadata };
    } catch (error) {
      if (error instanceof BindingError && error.property !== undefined) throw error;
      return fail(error instanceof BindingError ? error.code : 'configuration', causeOf(error), error);
    }
  }

  /** `presets` are the marks on the field's type, and then on the class that it extends. */
  #describe(
    id: string,
    binding: Binding,
    options: FieldOptions & { required?: boolean },
    marks: readonly Mark[],
    presets: Mark[][],
    fail: Fail,
  ): FieldMetadata {
    const binder = this.#binder;
    const { category } = this;
    const { name, field: fallback = {} } = binding;
    const entries = marksOfKind([...marks, ...presets.flat()], 'configuration').map(({ entry }) => entry);
    const settings = configurationOf(binding, entries, fail);
    const isGeneration1 = binder.configuration.generation === 1;
    const fromType = { ...(isGeneration1 && settings), ...binding.properties };
    const inOptions = Object.entries({ ...fromType, ...options.customProperties }).filter(
      ([, value]) => value !== undefined,
    );
    const twice = Object.keys(options.customProperties ?? {}).find((key) => fromType[key] !== undefined);
    if (twice) fail('custom-property', `the custom property "${twice}" is set by the component "${name}" already.`);
    const declared = propertiesOf(
      [...inOptions.map(([key, value]): Mark => ({ kind: 'property', name: key, value: () => value })), ...marks],
      binder,
      fail,
    );
    const inherited = presets.map((preset) => propertiesOf(preset, binder, fail)).reverse();
    const also = marksOfKind(marks, 'field').find((mark) => mark.category !== category)?.category;

    return {
      id,
      label: options.label ?? fallback.label ?? id,
      ...(isGeneration1 ? { type: name } : { component: { type: name, configuration: orNull(settings, binder) } }),
      ...(category === 'input' && { required: binding.required ?? options.required ?? fallback.required ?? false }),
      hidden: !!binding.alwaysHidden || (options.hidden ?? fallback.hidden ?? false),
      orderIndex: options.orderIndex ?? fallback.orderIndex ?? 0,
      customProperties: orNull(Object.assign({}, fallback.customProperties, ...inherited, declared), binder),
      eventHandlers: handlersOf(marks, category, binder, fail, also),
    };
  }
}
