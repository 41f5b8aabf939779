import type { CheckedField } from '../definition/check.js';
import type { Compiled } from '../model/compile.js';

/** A field where it stands, with what the fields around it mean for its value. */
export interface Bound {
  spec: CheckedField;
  /** A condition can take its answer out of the value. */
  isConditional: boolean;
  /** It is not checked, for good or at times. */
  isUnchecked: boolean;
}

/** One place in a form's value, as the definition alone tells it. Its parts are made when they are asked for, so a form may recurse. */
export class Shape {
  readonly bound: Bound[] = [];
  readonly #members = new Map<string, Shape>();
  #unopened: Bound[] = [];
  #item?: Shape;
  #branches?: Shape[][];
  /** Whether its members are the items of an array. */
  #isIndexed = false;

  constructor(
    readonly compiled: Compiled,
    ...specs: CheckedField[]
  ) {
    for (const spec of specs) this.#bind({ spec, isConditional: false, isUnchecked: !!spec.readonly });
  }

  #bind(bound: Bound): void {
    this.bound.push(bound);
    if (bound.spec.type === 'group' && !bound.spec.fault) this.#unopened.push(bound);
  }

  #fieldsOf({ ref, fields }: CheckedField): CheckedField[] | undefined {
    return ref === undefined ? fields : this.compiled.definition.definitions?.[ref]?.fields;
  }

  #place(specs: readonly CheckedField[] = [], outer: Bound, refs: Set<unknown>): void {
    for (const spec of specs) {
      const kind = this.compiled.typeOf(spec).kind;
      const keys = spec.path ?? (spec.name === undefined ? undefined : [spec.name]);
      const bound = {
        spec,
        isConditional: outer.isConditional || !!spec.visibleWhen,
        isUnchecked:
          outer.isUnchecked ||
          !!(spec.hidden || spec.readonly || spec.disabled || spec.readonlyWhen || spec.disabledWhen || spec.fault),
      };
      if (kind === 'container') this.#open(bound, refs);
      else if (kind !== 'content' && keys) keys.reduce((shape: Shape, key) => shape.#member(key), this).#bind(bound);
    }
  }

  #open(bound: Bound, refs: Set<unknown>): void {
    const { ref } = bound.spec;
    if (refs.has(ref)) return;
    if (ref !== undefined) refs.add(ref);
    this.#place(this.#fieldsOf(bound.spec), bound, refs);
  }

  #member(key: string | number): Shape {
    this.#isIndexed ||= typeof key === 'number';
    return this.#members.get(`${key}`) ?? this.#members.set(`${key}`, new Shape(this.compiled)).get(`${key}`)!;
  }

  get members(): ReadonlyMap<string, Shape> {
    // A group may hold another on the same value, which joins the queue.
    const refs = new Set();
    for (const bound of this.#unopened) this.#open(bound, refs);
    this.#unopened = [];
    return this.#members;
  }

  get isIndexed(): boolean {
    return this.members && this.#isIndexed;
  }

  all(test: (spec: CheckedField) => unknown): CheckedField[] {
    void this.members;
    return this.bound.map(({ spec }) => spec).filter(test);
  }

  ofType(type: string): CheckedField | undefined {
    return this.all((spec) => spec.type === type && !spec.fault)[0];
  }

  /** The field that holds the whole of this value in one control. */
  get leaf(): CheckedField | undefined {
    const leaves = this.all((spec) => spec.fault || this.compiled.typeOf(spec).kind !== 'structure');
    return (
      leaves.find(({ type, fault }) => type !== 'display' && !fault) ??
      (leaves.length === this.bound.length ? leaves[0] : undefined)
    );
  }

  /** Each row of a list, or each value of a map. */
  get item(): Shape | undefined {
    const holder = this.ofType('list') ?? this.ofType('map');
    if (!holder) return undefined;
    const { item, fields, ref } = holder;
    return (this.#item ??= new Shape(
      this.compiled,
      item ?? (fields || ref !== undefined ? { type: 'group', fields, ref } : { type: 'text' }),
    ));
  }

  /** For each variant on this value, its branches. */
  get variants(): Shape[][] {
    return (this.#branches ??= this.all(({ type, fault }) => type === 'variant' && !fault).map(({ branches = [] }) =>
      branches.map(({ fields }) => new Shape(this.compiled, { type: 'group', fields })),
    ));
  }

  /** The definition whose fields are all that this value holds. */
  get ref(): string | undefined {
    const [only, other] = this.bound;
    return !other && only?.spec.type === 'group' && !only.spec.fault ? only.spec.ref : undefined;
  }

  /** Whether every valid value has an answer here. */
  get isRequired(): boolean {
    return (
      this.bound.some(
        ({ spec, isConditional, isUnchecked }) =>
          spec.required && !isConditional && !isUnchecked && spec.type !== 'display',
      ) ||
      (!this.bound.length && [...this.members.values()].some((member) => member.isRequired))
    );
  }
}
