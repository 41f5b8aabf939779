/** Works out, from a definition alone, what can keep a person from editing each field. */
import type { CheckedField } from '../../definition/check.js';
import type { Compiled } from '../../model/compile.js';
import { nodesOf } from '../../model/expression/parse.js';
import type { FieldState } from '../../model/field-state.js';

/** What keeps a person from editing a field, from its own members and those of the fields around it. */
export interface Lock {
  /** It can never be edited. */
  isFixed: boolean;
  /** A condition can make it read-only or disabled. */
  canFreeze: boolean;
  /** It can be closed by a condition that the person's answers don't decide, such as one on `$context`. */
  isUpToHost: boolean;
}

const FIXED: Lock = { isFixed: true, canFreeze: false, isUpToHost: false };

/** The names by which an expression reads the host's data, and those by which it reads answers of any name. */
const HOST_NAMES = ['$context', '$record'];
const ANSWER_NAMES = ['$root', '$this', '$value'];

/** The locks of one definition's fields. It holds no answers, so requests share it. */
export class Locks {
  /** Whether a value outside a variant can pick its branch. */
  readonly hasChosenBranches: boolean;
  /** Whether an expression gives rich text, which may then hold a client's plain text. */
  readonly hasDerivedRichText: boolean;
  /** The names by which an expression reads what a person can edit. */
  readonly #answerNames = new Set<unknown>(ANSWER_NAMES);
  readonly #decidedByAnswers = new Map<string, boolean>();

  constructor(readonly compiled: Compiled) {
    const specs = [...compiled.places.keys()];
    for (const spec of specs) {
      if (!this.#isNeverEditable(spec) && !spec.fault) this.#answerNames.add(spec.path?.[0] ?? spec.name);
    }
    this.hasDerivedRichText = specs.some((spec) => spec.type === 'richtext' && (spec.compute ?? spec.defaultFrom));
    this.hasChosenBranches =
      compiled.definition.schema === undefined && specs.some(({ branches }) => branches?.some(({ when }) => when));
  }

  of(field: FieldState): Lock {
    // A faulty container still draws its fields, so only the field's own fault counts.
    if (field.spec.fault) return FIXED;
    const lock = { isFixed: false, canFreeze: false, isUpToHost: false };
    let isKeptWhenHidden = false;
    for (let current: FieldState | undefined = field; current; current = current.parent) {
      const { spec } = current;
      if (this.#isNeverEditable(spec) || (current !== field && spec.compute)) return FIXED;
      isKeptWhenHidden ||= !!spec.keepWhenHidden;
      lock.canFreeze ||= !!(spec.readonlyWhen || spec.disabledWhen);
      // Hiding a field is a lock only if its answer then stays in the value.
      lock.isUpToHost ||=
        this.#isUpToHost(spec.readonlyWhen) ||
        this.#isUpToHost(spec.disabledWhen) ||
        (isKeptWhenHidden && this.#isUpToHost(spec.visibleWhen));
    }
    return lock;
  }

  #isNeverEditable(spec: CheckedField): boolean {
    return !!(spec.readonly || spec.disabled || spec.hidden || this.compiled.typeOf(spec).isOutput);
  }

  #isUpToHost(condition: string | undefined): boolean {
    return !!condition && !this.#isDecidedByAnswers(condition);
  }

  #isDecidedByAnswers(condition: string): boolean {
    let isDecided = this.#decidedByAnswers.get(condition);
    if (isDecided === undefined) {
      const tree = this.compiled.trees.get(condition);
      const nodes = tree ? [...nodesOf(tree)] : [];
      const names = nodes.flatMap((node) => (node.kind === 'name' ? node.name : []));
      isDecided = names.some((name) => this.#answerNames.has(name)) && !names.some((name) => HOST_NAMES.includes(name));
      this.#decidedByAnswers.set(condition, isDecided);
    }
    return isDecided;
  }
}
