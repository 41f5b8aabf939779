import { copy, equal, fromPointer, isComposite, isList, isRecord, own, toPointer } from '../../definition/data.js';
import type { Cell } from '../../model/cell.js';
import type { FieldState } from '../../model/field-state.js';
import type { Finding } from '../../model/findings.js';
import type { FormModel } from '../../model/form-model.js';
import { error, isError, type Issue } from '../../model/issue.js';
import { locate } from '../../model/notes.js';
import { checkField } from '../../model/rules/check-field.js';
import type { Lock, Locks } from './locks.js';
import { matchRows } from './rows.js';
import { tidied } from './tidy.js';

export interface Trust {
  /** The stored record. What a person can't edit stays as it is there; without one, it takes its default. */
  record?: unknown;
  /** The value comes from no client, so its locked fields count, and are checked like the others. */
  trusted?: boolean;
  /** Whether defaults fill the editable fields that the value lacks. */
  defaults?: boolean;
}

/** A place in the posted value, beside the same place in the record. */
interface Pair {
  cell: Cell;
  posted: unknown;
  stored: unknown;
  /** Its pointer in the record; none in a new row, or without a record. */
  at?: string;
}

const isLeaf = ({ kind, spec }: FieldState): boolean => kind !== 'structure' || !!spec.fault;
const isDeclared = (cell: Cell | undefined): boolean =>
  !!cell && (cell.fields.length > 0 || [...(cell.children?.values() ?? [])].some(isDeclared));
const isComputed = ({ spec }: FieldState): unknown => spec.compute && !spec.fault;
const offersBarred = ({ remote, spec }: FieldState): unknown =>
  remote ?? spec.options?.some(({ disabled }) => disabled);
const isShutByHost = ({ isFixed, isHosts }: Lock): unknown => isFixed || isHosts;
const canBeShut = (lock: Lock): unknown => isShutByHost(lock) || lock.canFreeze;
const isOpen = (cell: Cell): boolean => cell.fields.some((field) => field.editable);

/** Whether all fields of a cell pass a test, and for a structure all those below it. */
function everyField(cell: Cell, test: (field: FieldState) => unknown): boolean {
  if (!cell.fields.every(test)) return false;
  if (!cell.fields.some(isLeaf))
    for (const child of cell.children?.values() ?? []) if (!everyField(child, test)) return false;
  return true;
}

/** Takes out of a model that holds a client's value whatever no person could have entered. */
export class Guard {
  /** What no field's own rules would find. */
  readonly findings: Finding[] = [];
  /** Whether a value has been put back, on which the choice of a variant's branch may have rested. */
  hasRestored = false;
  readonly #changed: Pair[] = [];
  readonly #undeclared: [Cell, string[]][] = [];
  #held: Pair[] = [];

  /** `stored` gives a model of the record, in which conditions are worked out as they stood. */
  constructor(
    readonly model: FormModel,
    readonly locks: Locks,
    readonly trust: Trust,
    readonly stored: () => FormModel,
  ) {}

  sift(posted: unknown): void {
    const { root, record } = this.model;
    this.model.write(() =>
      this.#visit({ cell: root, posted, stored: record, at: this.trust.record === undefined ? undefined : '' }),
    );
    // One answer may open a field whose answer opens the next.
    for (let opened; (opened = new Set(this.#held.filter(({ cell }) => isOpen(cell)))).size;) {
      this.#held = this.#held.filter((pair) => !opened.has(pair));
      this.model.write(() => opened.forEach((pair) => (pair.cell.load(pair.posted), this.#enter(pair))));
    }
  }

  readonly #isAlwaysChecked = (field: FieldState): boolean =>
    !field.isConditional && !this.#canBeShut(field) && !offersBarred(field);
  readonly #isFixed = (field: FieldState): unknown => this.locks.of(field).isFixed;
  readonly #isShutByHost = (field: FieldState): unknown => isShutByHost(this.locks.of(field));
  readonly #canBeShut = (field: FieldState): unknown => canBeShut(this.locks.of(field));

  #restore({ cell, stored }: Pair): void {
    this.hasRestored = true;
    cell.load(stored);
  }

  #visit(pair: Pair): void {
    const { cell, posted, stored, at } = pair;
    if (!isDeclared(cell) || cell.fields.some(isComputed)) return;
    if (this.trust.trusted) return this.#enter(pair);
    if (everyField(cell, this.#isFixed)) {
      // Such a value names a variant's branch, and so changes with it.
      const implied = cell.fields.find(({ spec, kind }) => spec.implied !== undefined && kind !== 'structure')?.spec
        .implied;
      if (implied !== undefined && (equal(posted, implied) || this.model.compiled.definition.schema !== undefined))
        return;
      return equal(posted, stored) ? undefined : this.#restore(pair);
    }
    // Only a stored answer can have been frozen.
    if (everyField(cell, at === undefined ? this.#isShutByHost : this.#canBeShut) && !this.#wasOpen(at)) {
      if (equal(posted, stored) && posted !== undefined) return;
      this.#held.push(pair);
      return this.#restore(pair);
    }
    this.#enter(pair);
  }

  #wasOpen(at: string | undefined): boolean {
    const found = at === undefined ? undefined : locate(this.stored().root, at);
    return !!found && !found.rest && isOpen(found.cell);
  }

  #enter(pair: Pair): void {
    const { cell, posted, stored, at } = pair;
    const leaf = cell.fields.find(isLeaf);
    const first = leaf ?? cell.fields[0];
    if (posted === undefined && this.trust.defaults === false) {
      // No page is given the stored password, so none can send it back.
      if (leaf?.spec.type === 'password') return cell.load(stored);
      // As if a person had emptied it, so that its default stays away.
      if (
        (leaf || cell.rows) &&
        cell.fields.some(
          (field) => (field.spec.default ?? field.default) !== undefined && !field.readonly && !field.disabled,
        )
      )
        cell.load(undefined, true);
    }
    if (!equal(posted, stored)) {
      const tidy = first && cell.parent && !this.model.compiled.definition.schemaOnly ? tidied(first, posted) : posted;
      if (!equal(tidy, posted)) cell.load(tidy, true);
      if (!cell.fields.every(this.#isAlwaysChecked)) this.#changed.push(pair);
    }
    if (leaf) return;
    if (this.model.compiled.definition.schema === undefined) this.#dropUndeclared(pair);
    for (const child of [...(cell.children?.values() ?? [])]) {
      const key = child.key!;
      this.#visit({
        cell: child,
        posted: own(posted, key),
        stored: own(stored, key),
        at: at === undefined ? at : at + toPointer(key),
      });
    }
    if (cell.rows) this.#enterRows(pair);
  }

  /** Expressions may read undeclared keys, so until the end they are those of the record. */
  #dropUndeclared({ cell, stored }: Pair): void {
    const value = cell.stored;
    const isOwn = (key: string): boolean => isDeclared(cell.children?.get(key));
    if (cell.rows || value == null) return;
    if (!cell.isShaped(value)) {
      if (cell.fields.every(({ spec }) => spec.type === 'variant'))
        this.findings.push({ path: cell.pointer ?? '', issue: error('type'), field: cell.fields[0] });
    } else if (isList(value)) {
      cell.stored = value
        .slice(0, value.findLastIndex((_, index) => isOwn(`${index}`)) + 1)
        .map((item, index) => (isOwn(`${index}`) ? item : null));
    } else {
      const others = Object.entries(isRecord(stored) ? stored : {}).filter(([key]) => !isOwn(key));
      if (others.length) this.#undeclared.push([cell, others.map(([key]) => key)]);
      if (others.length || !Object.keys(value).every(isOwn))
        cell.stored = Object.fromEntries([...Object.entries(value).filter(([key]) => isOwn(key)), ...others]);
    }
  }

  /** The paths, inside a row, of the values that nobody can edit. */
  #marksOf(cell: Cell, above: string[] = []): string[][] {
    return [...(cell.children ?? [])].flatMap(([key, child]) => {
      const isMark = child.fields.length && child.fields.every((field) => !field.spec.compute && this.#isFixed(field));
      return isMark ? [[...above, key]] : this.#marksOf(child, [...above, key]);
    });
  }

  #enterRows({ cell, stored, at }: Pair): void {
    const list = cell.fields.find(({ spec }) => spec.type === 'list')!;
    const { offset = 0, lock } = list.spec;
    const decoded = list.codec && stored != null ? list.codec.read(stored) : stored;
    const before = isList(decoded) ? decoded.slice(offset) : [];
    const rows = cell.rows!.cells.peek();
    const posted = rows.map((row) => row.stored);
    const marks = [
      ...new Map(
        (before.length ? rows : []).flatMap((row) => this.#marksOf(row)).map((keys) => [toPointer(...keys), keys]),
      ).values(),
    ];
    const isBlank = (index: number): boolean =>
      marks.every((keys) => {
        const value = keys.reduce(own, posted[index]);
        return value === undefined || equal(value, locate(rows[index]!, toPointer(...keys)).cell.fields[0]?.default);
      });
    const matches = before.length ? matchRows(posted, before, marks, isBlank) : [];
    if (
      at !== undefined &&
      isList(decoded) &&
      lock?.includes(rows.length > before.length ? 'add' : 'remove') &&
      rows.length !== before.length
    ) {
      const code = rows.length > before.length ? 'max' : 'min';
      this.findings.push({ path: list.path, issue: error(code, { [code]: decoded.length }, 'Count'), field: list });
    }
    rows.forEach((row, index) => {
      const match = matches[index];
      this.#visit({
        cell: row,
        posted: posted[index],
        stored: before[match!],
        at: match === undefined || at === undefined ? undefined : `${at}/${offset + match}`,
      });
    });
  }

  /**
   * The model checks no field that is closed. An answer that was given before its field closed stays if it is sound.
   * Returns whether any was not.
   */
  checkClosed(): boolean {
    const unsound = this.#changed.filter((pair) => !this.#mayStay(pair));
    if (unsound.length) this.model.write(() => unsound.forEach((pair) => this.#restore(pair)));
    return unsound.length > 0;
  }

  #mayStay({ cell, stored }: Pair): boolean {
    const kept = cell.fields.filter((field) => field.kept);
    const [field] = kept;
    if (!field || field.spec.fault || cell.pointer === undefined) return true;
    const { trusted } = this.trust;
    const report = (issue: Issue): unknown => this.findings.push({ path: field.path, issue, field });
    const isBarred = (value: unknown): unknown =>
      field.optionFor(value)?.disabled && ![stored, field.spec.default].flat().some((given) => equal(given, value));
    const hasBarred = field.kind === 'choice' && !trusted && field.chosen.some(isBarred);
    if (kept.some(({ validated }) => validated)) {
      if (hasBarred) report(error('option'));
      return true;
    }
    const issues = (field.check ?? checkField)(field);
    for (const check of field.checks ?? []) issues.push(...check(issues));
    const errors = issues.filter((issue) => isError(issue) && issue.code !== 'required');
    if (trusted) errors.forEach(report);
    const isUnproven =
      field.spec.validator ||
      (field.remote?.isAsked && !field.takesFreeText && !field.chosen.every((value) => field.optionFor(value)));
    return trusted || !(errors.length || isUnproven || hasBarred);
  }

  /** The model's value, as a copy that holds declared keys alone. */
  get value(): unknown {
    const value = copy(this.model.value);
    for (const [{ pointer }, keys] of this.#undeclared) {
      const holder = pointer === undefined ? undefined : fromPointer(pointer).reduce(own, value);
      if (isComposite(holder)) for (const key of keys) delete holder[key];
    }
    return value;
  }
}
