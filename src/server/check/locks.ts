import type { CheckedField } from '../../definition/check.js';
import type { Compiled } from '../../model/compile.js';
import { nodesOf } from '../../model/expression/parse.js';
import type { FieldState } from '../../model/field-state.js';

/** What keeps a person from editing a field, from its own members and those of the fields around it. */
export interface Lock {
  /** Nothing opens it. */
  isFixed?: boolean;
  /** A condition can make it read-only or disabled. */
  canFreeze?: boolean;
  /** A condition that no answer decides can close it. */
  isHosts?: boolean;
}

const FIXED: Lock = { isFixed: true };
const OPEN: Lock = {};

const isShut = ({ readonly, disabled, hidden, type }: CheckedField): boolean =>
  !!(readonly || disabled || hidden || type === 'display');

/** Works out the locks of one definition's fields. */
export class Locks {
  /** Whether a value outside a variant can pick its branch. */
  readonly hasChosenBranches: boolean;
  readonly #answers = new Set<unknown>(['$root', '$this', '$value']);
  readonly #personal = new Map<string, boolean>();

  constructor(readonly compiled: Compiled) {
    for (const spec of compiled.places.keys())
      if (!isShut(spec) && !spec.fault) this.#answers.add(spec.path?.[0] ?? spec.name);
    this.hasChosenBranches =
      compiled.definition.schema === undefined &&
      [...compiled.places.keys()].some(({ branches }) => branches?.some(({ when }) => when));
  }

  /** Whether a person's own answers decide a condition. */
  #isPersonal(condition: string): boolean {
    if (!this.#personal.has(condition)) {
      const tree = this.compiled.trees.get(condition);
      const names = [...(tree ? nodesOf(tree) : [])].flatMap((node) => (node.kind === 'name' ? node.name : []));
      this.#personal.set(
        condition,
        names.some((name) => this.#answers.has(name)) && !names.some((name) => /^\$(context|record)$/.test(name)),
      );
    }
    return this.#personal.get(condition)!;
  }

  readonly #isHosts = (condition?: string | false): unknown => condition && !this.#isPersonal(condition);

  of(field: FieldState): Lock {
    // A faulty container still draws its fields, so only the field's own fault counts.
    if (field.spec.fault) return FIXED;
    let lock = OPEN;
    let isKept = false;
    for (let at: FieldState | undefined = field; at; at = at.parent) {
      const { readonlyWhen, disabledWhen, visibleWhen, keepWhenHidden } = at.spec;
      if (isShut(at.spec) || (at !== field && at.spec.compute)) return FIXED;
      isKept ||= !!keepWhenHidden;
      if (!(readonlyWhen || disabledWhen || (isKept && visibleWhen))) continue;
      const isHosts = [readonlyWhen, disabledWhen, isKept && visibleWhen].some(this.#isHosts);
      lock = { canFreeze: lock.canFreeze || !!(readonlyWhen || disabledWhen), isHosts: lock.isHosts || isHosts };
    }
    return lock;
  }
}
