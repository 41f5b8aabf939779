/** The shape of a form's value, worked out from the definition alone, for code that has no answers and no model. */
import type { CheckedField } from '../definition/check.js';
import type { Compiled } from '../model/compile.js';

/** A field that is bound to a place in the value, with what the fields around it mean for its answer. */
export interface BoundField {
  spec: CheckedField;
  /** A condition can take its answer out of the value. */
  isConditional: boolean;
  /** It is not validated, either never or only at times. */
  isUnchecked: boolean;
}

const canEscapeChecks = (spec: CheckedField): boolean =>
  !!(spec.hidden || spec.readonly || spec.disabled || spec.readonlyWhen || spec.disabledWhen || spec.fault);

const isSound = (spec: CheckedField, type: string): boolean => spec.type === type && !spec.fault;

/** One place in a form's value. Its parts are made only when they are asked for, so a form may be recursive. */
export class ValueShape {
  /** The fields whose answer this is. Groups may add to them until `members` has been read. */
  readonly bound: BoundField[] = [];
  readonly #members = new Map<string, ValueShape>();
  /** The groups whose fields have yet to be placed. */
  #unopened: BoundField[] = [];
  #item?: ValueShape;
  #variants?: ValueShape[][];
  #isIndexed = false;

  constructor(
    readonly compiled: Compiled,
    spec?: CheckedField,
  ) {
    if (spec) this.#bind({ spec, isConditional: false, isUnchecked: !!spec.readonly });
  }

  /** The places inside this one, by their keys. */
  get members(): ReadonlyMap<string, ValueShape> {
    this.#openGroups();
    return this.#members;
  }

  /** Whether its members are the items of an array. */
  get isIndexed(): boolean {
    this.#openGroups();
    return this.#isIndexed;
  }

  /** All the fields whose answer this is. */
  get specs(): CheckedField[] {
    this.#openGroups();
    return this.bound.map(({ spec }) => spec);
  }

  /** The first of its fields that has this type and no fault. */
  ofType(type: string): CheckedField | undefined {
    return this.specs.find((spec) => isSound(spec, type));
  }

  /** The field that holds the whole of this value in one control. One that can be edited comes first. */
  get leaf(): CheckedField | undefined {
    const { compiled, specs } = this;
    const leaves = specs.filter((spec) => spec.fault || compiled.typeOf(spec).kind !== 'structure');
    const input = leaves.find((spec) => !spec.fault && !compiled.typeOf(spec).isOutput);
    return input ?? (leaves.length === specs.length ? leaves[0] : undefined);
  }

  /** Each row of a list, or each value of a map. */
  get item(): ValueShape | undefined {
    const holder = this.ofType('list') ?? this.ofType('map');
    if (!holder) return undefined;
    const { item, fields, ref } = holder;
    const isGroup = fields || ref !== undefined;
    this.#item ??= new ValueShape(this.compiled, item ?? (isGroup ? { type: 'group', fields, ref } : { type: 'text' }));
    return this.#item;
  }

  /** For each variant on this value, its branches. */
  get variants(): ValueShape[][] {
    this.#variants ??= this.specs
      .filter((spec) => isSound(spec, 'variant'))
      .map(({ branches = [] }) => branches.map(({ fields }) => this.groupOf(fields)));
    return this.#variants;
  }

  /** The name of the entry in `definitions` whose fields are all that this value holds. */
  get ref(): string | undefined {
    const [only, other] = this.bound;
    return only && !other && isSound(only.spec, 'group') ? only.spec.ref : undefined;
  }

  /** Whether every valid value has an answer here. */
  get isRequired(): boolean {
    // Only the paths of other fields lead through such a place.
    if (!this.bound.length) return [...this.members.values()].some((member) => member.isRequired);
    return this.bound.some(
      ({ spec, isConditional, isUnchecked }) =>
        spec.required && !isConditional && !isUnchecked && !this.compiled.typeOf(spec).isOutput,
    );
  }

  /** The shape of an object that holds these fields, in the same form. */
  groupOf(fields: CheckedField[]): ValueShape {
    return new ValueShape(this.compiled, { type: 'group', fields });
  }

  #bind(bound: BoundField): void {
    this.bound.push(bound);
    if (isSound(bound.spec, 'group')) this.#unopened.push(bound);
  }

  #openGroups(): void {
    const openedRefs = new Set<string>();
    // A group may hold another on the same value, which joins the queue while the loop runs.
    for (const group of this.#unopened) this.#open(group, openedRefs);
    this.#unopened = [];
  }

  /** Places the fields of a group or a container. Each `ref` is followed once, so that a circle ends. */
  #open(outer: BoundField, openedRefs: Set<string>): void {
    const { ref, fields } = outer.spec;
    if (ref !== undefined) {
      if (openedRefs.has(ref)) return;
      openedRefs.add(ref);
    }
    const specs = ref === undefined ? fields : this.compiled.definition.definitions?.[ref]?.fields;
    for (const spec of specs ?? []) this.#place(spec, outer, openedRefs);
  }

  #place(spec: CheckedField, outer: BoundField, openedRefs: Set<string>): void {
    const { kind } = this.compiled.typeOf(spec);
    const bound = {
      spec,
      isConditional: outer.isConditional || !!spec.visibleWhen,
      isUnchecked: outer.isUnchecked || canEscapeChecks(spec),
    };
    if (kind === 'container') return this.#open(bound, openedRefs);
    const keys = spec.path ?? (spec.name === undefined ? undefined : [spec.name]);
    if (kind === 'content' || !keys) return;
    const place = keys.reduce((shape: ValueShape, key) => shape.#member(key), this);
    place.#bind(bound);
  }

  #member(key: string | number): ValueShape {
    this.#isIndexed ||= typeof key === 'number';
    const member = this.#members.get(`${key}`) ?? new ValueShape(this.compiled);
    this.#members.set(`${key}`, member);
    return member;
  }
}
