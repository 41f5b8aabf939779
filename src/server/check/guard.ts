/**
 * Takes out of a client's value whatever no person could have entered in the form:
 * changes to locked fields, keys that no field declares, and unsound answers in fields that are closed.
 */
import { copy, equal, fromPointer, isComposite, isList, isRecord, own, toPointer } from '../../definition/data.js';
import type { Cell } from '../../model/cell.js';
import type { RowCells } from '../../model/features/structure/row-cells.js';
import type { FieldState } from '../../model/field-state.js';
import type { Finding } from '../../model/findings.js';
import type { FormModel } from '../../model/form-model.js';
import { error, type Issue } from '../../model/issue.js';
import { locate } from '../../model/notes.js';
import { childrenOf, everyField, isComputed, isDeclared, isLeaf, isOpen, isTag } from './cells.js';
import { choosesDisabledOption, errorsIfOpen, isUnproven } from './closed-answers.js';
import type { Locks } from './locks.js';
import { isRichText, sanitized, sanitizeDerived } from './rich-text.js';
import { matchRows, valueAt, type KeyPath } from './rows.js';
import { tidied } from './tidy.js';
import { inZoneOf } from './time-zone.js';
import { isBareFileName, standsForStored } from './untyped.js';

/** How far a value is believed, and what stands in for the parts that are not. */
export interface Trust {
  /** The stored record. What a person can't edit stays as it is there; without one, it takes its default. */
  record?: unknown;
  /** The value comes from no client, so its locked fields count, and are checked like the others. */
  trusted?: boolean;
  /** Whether defaults fill the editable fields that the value lacks. */
  defaults?: boolean;
}

/** How a value has come. */
export interface Provenance {
  /** As the entries of a plain form post, in which everything but a file is text. */
  isUntyped?: boolean;
}

/** A place in the posted value, beside the same place in the record. */
interface PostedPlace {
  cell: Cell;
  posted: unknown;
  stored: unknown;
  /** Its pointer in the record; none in a new row, or without a record. */
  storedAt?: string;
}

const mayOfferDisabledOption = ({ remote, spec }: FieldState): boolean =>
  !!(remote ?? spec.options?.some(({ disabled }) => disabled));

const hasEditableDefault = (field: FieldState): boolean =>
  (field.spec.default ?? field.default) !== undefined && !field.readonly && !field.disabled;

/** No default fills a group that is `null`, so none can have been emptied there. */
const isInNull = ({ parent }: Cell): boolean => !!parent?.parent && (parent.stored === null || isInNull(parent));

/** Guards one model that holds a client's value. Call `sift`, let the model settle, and then call `checkClosed`. */
export class Guard {
  /** What no field's own rules would find. */
  readonly findings: Finding[] = [];
  /** Whether a stored value has been put back. The choice of a variant's branch may have rested on the posted one. */
  hasRestored = false;
  /** The changes that the model may not check, left for `checkClosed`. */
  readonly #changed: PostedPlace[] = [];
  /** The record's keys that no field declares. */
  readonly #undeclared: { cell: Cell; keys: string[] }[] = [];
  /** The changes that are held back, since their fields were closed. Other answers may still open them. */
  #heldBack: PostedPlace[] = [];

  /** `storedModel` gives a model of the record, in which conditions are worked out as they stood. */
  constructor(
    readonly model: FormModel,
    readonly locks: Locks,
    readonly trust: Trust & Provenance,
    readonly storedModel: () => FormModel,
  ) {}

  /** Puts the record's values back wherever the client could not have changed them, and tidies the others. */
  sift(posted: unknown): void {
    const { root, record } = this.model;
    const storedAt = this.trust.record === undefined ? undefined : '';
    inZoneOf(this.model, () => {
      this.model.write(() => this.#visit({ cell: root, posted, stored: record, storedAt }));
      this.#acceptOpened();
    });
  }

  /**
   * The model checks no field that is closed. An answer that was given before its field closed stays if it is sound,
   * and else the stored one comes back. Returns whether any did.
   */
  checkClosed(): boolean {
    const unsound = this.#changed.filter((place) => !this.#mayStay(place));
    if (unsound.length) this.model.write(() => unsound.forEach((place) => this.#restore(place)));
    return unsound.length > 0;
  }

  /** The model's value, as a copy that holds declared keys alone. */
  get value(): unknown {
    const value = copy(this.model.value);
    for (const { cell, keys } of this.#undeclared) {
      const holder = cell.pointer === undefined ? undefined : valueAt(value, fromPointer(cell.pointer));
      if (!isComposite(holder)) continue;
      for (const key of keys) delete holder[key];
    }
    if (!this.trust.trusted && this.locks.hasDerivedRichText) sanitizeDerived(this.model, value);
    return value;
  }

  /** A definition's own schema decides which keys and which branches a value may have. */
  get #hasSchema(): boolean {
    return this.model.compiled.definition.schema !== undefined;
  }

  readonly #isFixed = (field: FieldState): boolean => this.locks.of(field).isFixed;

  readonly #canHostClose = (field: FieldState): boolean => {
    const { isFixed, isUpToHost } = this.locks.of(field);
    return isFixed || isUpToHost;
  };

  readonly #canClose = (field: FieldState): boolean => {
    const { isFixed, isUpToHost, canFreeze } = this.locks.of(field);
    return isFixed || isUpToHost || canFreeze;
  };

  readonly #isAlwaysChecked = (field: FieldState): boolean =>
    !field.isConditional && !this.#canClose(field) && !mayOfferDisabledOption(field);

  #report(field: FieldState, issue: Issue): void {
    this.findings.push({ path: field.path, issue, field });
  }

  #restore({ cell, stored }: PostedPlace): void {
    this.hasRestored = true;
    cell.load(stored);
  }

  /** Takes the changes whose fields are open by now. One answer may open a field whose answer opens the next. */
  #acceptOpened(): void {
    while (true) {
      const opened = new Set(this.#heldBack.filter(({ cell }) => isOpen(cell)));
      if (!opened.size) return;
      this.#heldBack = this.#heldBack.filter((place) => !opened.has(place));
      this.model.write(() => {
        for (const place of opened) {
          place.cell.load(place.posted);
          this.#accept(place);
        }
      });
    }
  }

  /** Decides whether the posted value of a place counts, or the stored one. */
  #visit(place: PostedPlace): void {
    const { cell, posted, stored } = place;
    if (!isDeclared(cell) || isComputed(cell)) return;
    if (this.trust.isUntyped && standsForStored(cell, posted, stored)) {
      cell.load(stored);
    } else if (this.trust.trusted) {
      this.#accept(place);
    } else if (everyField(cell, this.#isFixed)) {
      if (!this.#namesBranch(place) && !equal(posted, stored)) this.#restore(place);
    } else if (!this.#mayHaveBeenClosed(place)) {
      this.#accept(place);
    } else if (posted === undefined || !equal(posted, stored)) {
      this.#heldBack.push(place);
      this.#restore(place);
    }
  }

  /** Whether a fixed value names a variant's branch, and so changes with it. */
  #namesBranch({ cell, posted }: PostedPlace): boolean {
    const field = cell.fields.find(({ spec, kind }) => spec.implied !== undefined && kind !== 'structure');
    if (!field) return false;
    return this.#hasSchema ? isTag(field) : equal(posted, field.spec.implied);
  }

  /** Whether the person may have had no chance to edit a place. */
  #mayHaveBeenClosed({ cell, storedAt }: PostedPlace): boolean {
    // Only a stored answer can have been frozen from the start.
    if (storedAt === undefined) return everyField(cell, this.#canHostClose);
    if (!everyField(cell, this.#canClose)) return false;
    const found = locate(this.storedModel().root, storedAt);
    return !!found.rest || !isOpen(found.cell);
  }

  /** Takes the posted value of a place, and goes on to the places inside it. */
  #accept(place: PostedPlace): void {
    const { cell, posted, stored } = place;
    const leaf = cell.fields.find(isLeaf);
    const first = leaf ?? cell.fields[0];
    if (posted === undefined && this.trust.defaults === false) {
      // A form post has no way to say `null`.
      if (this.trust.isUntyped && stored === null && !leaf && !cell.rows) return cell.load(stored);
      // No page is given a stored secret, so none can send it back.
      if (leaf?.type.isSecret) return cell.load(stored);
      // As if a person had emptied it, so that its default stays away, also when the record is opened again.
      const withDefault = (leaf || cell.rows) && !isInNull(cell) && cell.fields.find(hasEditableDefault);
      // An entry that a map's own default has brought would be left with a key alone, which is an error.
      if (withDefault && withDefault.parent?.spec.type !== 'map') {
        // A schema tells an absent key from `""` or `[]`, and the element sends those itself.
        const isNullTheEmptyAnswer = withDefault.spec.emptyValue === null && withDefault.spec.default !== null;
        cell.isLeftOut = this.model.compiled.definition.schemaOnly && !isNullTheEmptyAnswer;
        cell.load(cell.key === undefined ? undefined : withDefault.emptied, true);
      }
    }
    if (!equal(posted, stored)) {
      if (first) this.#tidy(first, posted);
      if (!cell.fields.every(this.#isAlwaysChecked)) this.#changed.push(place);
    }
    if (leaf) return;
    if (!this.#hasSchema) this.#dropUndeclared(place);
    this.#visitMembers(place);
    if (cell.rows) this.#visitRows(place);
  }

  /** Brings a changed answer into the spelling that its control writes, and makes rich text safe. */
  #tidy(field: FieldState, posted: unknown): void {
    const cell = field.cell!;
    const mayTidy = cell.parent && !this.model.compiled.definition.schemaOnly;
    let tidy = mayTidy ? tidied(field, posted) : posted;
    const richText = cell.fields.find(isRichText);
    if (richText && !this.trust.trusted && posted !== richText.spec.default) tidy = sanitized(richText, tidy);
    if (!equal(tidy, posted)) cell.load(tidy, true);
    if (this.trust.isUntyped && isBareFileName(field, posted)) this.#report(field, error('type'));
  }

  #dropUndeclared({ cell, stored }: PostedPlace): void {
    const value = cell.stored;
    if (cell.rows || value == null) return;
    const isKnown = (key: string | number): boolean => isDeclared(cell.children?.get(`${key}`));

    if (!cell.isShaped(value)) {
      // Any other structure reports this itself.
      if (cell.fields.every(({ spec }) => spec.type === 'variant')) {
        this.findings.push({ path: cell.pointer ?? '', issue: error('type'), field: cell.fields[0] });
      }
    } else if (isList(value)) {
      const length = value.findLastIndex((_, index) => isKnown(index)) + 1;
      cell.stored = value.slice(0, length).map((item, index) => (isKnown(index) ? item : null));
    } else {
      // Expressions may read undeclared keys, so the record's own stand in for the client's until the end.
      const ofRecord = Object.entries(isRecord(stored) ? stored : {}).filter(([key]) => !isKnown(key));
      if (ofRecord.length) this.#undeclared.push({ cell, keys: ofRecord.map(([key]) => key) });
      if (ofRecord.length || !Object.keys(value).every(isKnown)) {
        const declared = Object.entries(value).filter(([key]) => isKnown(key));
        cell.stored = Object.fromEntries([...declared, ...ofRecord]);
      }
    }
  }

  #visitMembers({ cell, posted, stored, storedAt }: PostedPlace): void {
    for (const child of childrenOf(cell)) {
      const key = child.key!;
      this.#visit({
        cell: child,
        posted: own(posted, key),
        stored: own(stored, key),
        storedAt: storedAt === undefined ? undefined : storedAt + toPointer(key),
      });
    }
  }

  #visitRows({ cell, stored, storedAt }: PostedPlace): void {
    const list = cell.fields.find(({ spec }) => spec.type === 'list')!;
    const { offset = 0 } = list.spec;
    const storedList = list.codec && stored != null ? list.codec.read(stored) : stored;
    const storedRows = isList(storedList) ? storedList.slice(offset) : [];
    // The rows that a list opens with are not in the value until they are filled.
    const rows = cell.rows!.cells.peek().filter((row) => !(cell.rows as RowCells).isIdle(row));
    const postedRows = rows.map((row) => row.stored);
    const matches = storedRows.length ? this.#matchRows(rows, postedRows, storedRows) : [];

    if (storedAt !== undefined && isList(storedList)) {
      this.#checkRowCount(list, rows.length - storedRows.length, storedList.length);
    }
    rows.forEach((row, index) => {
      const match = matches[index];
      this.#visit({
        cell: row,
        posted: postedRows[index],
        stored: match === undefined ? undefined : storedRows[match],
        storedAt: match === undefined || storedAt === undefined ? undefined : `${storedAt}/${offset + match}`,
      });
    });
  }

  /** A list that locks adding or removing must keep the length that it has in the record. */
  #checkRowCount(list: FieldState, growth: number, storedLength: number): void {
    const { lock = [] } = list.spec;
    if (growth > 0 && lock.includes('add')) this.#report(list, error('max', { max: storedLength }, 'Count'));
    if (growth < 0 && lock.includes('remove')) this.#report(list, error('min', { min: storedLength }, 'Count'));
  }

  #matchRows(rows: readonly Cell[], postedRows: unknown[], storedRows: unknown[]): (number | undefined)[] {
    const ofAllRows = rows.flatMap((row) => this.#lockedPathsIn(row));
    const lockedPaths = [...new Map(ofAllRows.map((path) => [toPointer(...path), path])).values()];
    const lacksLockedValues = (index: number): boolean =>
      lockedPaths.every((path) => {
        const value = valueAt(postedRows[index], path);
        // A new row has its defaults.
        return value === undefined || equal(value, locate(rows[index]!, toPointer(...path)).cell.fields[0]?.default);
      });
    return matchRows(postedRows, storedRows, lockedPaths, lacksLockedValues);
  }

  /** The paths, inside a row, of the values that nobody can edit and that are not computed. */
  #lockedPathsIn(cell: Cell, above: KeyPath = []): KeyPath[] {
    return [...(cell.children ?? [])].flatMap(([key, child]) => {
      const { fields } = child;
      // A map's keys are the client's to choose, so they tell no row from another.
      if (fields.some(({ parent }) => parent?.spec.type === 'map')) return [];
      const isLocked = fields.length > 0 && fields.every((field) => !field.spec.compute && this.#isFixed(field));
      return isLocked ? [[...above, key]] : this.#lockedPathsIn(child, [...above, key]);
    });
  }

  /** Whether a changed answer stays in the value. One that stays although it is wrong is reported. */
  #mayStay({ cell, stored }: PostedPlace): boolean {
    const kept = cell.fields.filter((field) => field.kept);
    const [field] = kept;
    if (!field || field.spec.fault || cell.pointer === undefined) return true;
    const { trusted } = this.trust;
    const hasDisabledOption = !trusted && choosesDisabledOption(field, stored);
    if (kept.some(({ validated }) => validated)) {
      if (hasDisabledOption) this.#report(field, error('option'));
      return true;
    }
    const errors = errorsIfOpen(field);
    if (!trusted) return !errors.length && !isUnproven(field) && !hasDisabledOption;
    for (const issue of errors) this.#report(field, issue);
    return true;
  }
}
