/** Reads entries with plain names, as the element and hand-written forms post them, into a typed value. */
import type { CheckedField } from '../../definition/check.js';
import { asText, isRecord, own, put, type Data } from '../../definition/data.js';
import { holdsMany } from '../../field-types/built-in.js';
import { ENDS, endType } from '../../model/features/answers/range.js';
import type { FieldType } from '../../model/field-type.js';
import { isTrimmed } from '../../view/page/texts.js';
import { tidyAddress } from '../../view/text-format.js';
import { ValueShape } from '../shape.js';
import type { Limits } from './limits.js';
import { indexOf, treeOf, type PostedTree } from './names.js';
import { findPostedOption, fromJson, NUMBER, toNumber, toToggleValue } from './plain-text.js';

/** How much each way of not fitting counts against a variant's branch. */
const PENALTY = {
  wrongType: 1000,
  unknownKey: 1,
  /** Text fits anything, and so loses to a branch that reads it as more. */
  plainText: 0.001,
};

/** What one branch of a variant makes of the entries. */
interface BranchReading {
  value: unknown;
  penalty: number;
}

/** The value of entries that no field describes: texts, in arrays and objects as their names tell. */
function untyped({ values, inner }: PostedTree): unknown {
  if (!inner.size) return values.length > 1 ? values : values[0] || undefined;
  const isArray = [...inner.keys()].every((key, index) => key === `${index}`);
  if (isArray) return [...inner.values()].map((child) => untyped(child) ?? '');
  return Object.fromEntries([...inner].map(([key, child]) => [key, untyped(child) ?? '']));
}

/** A range as a group of its two ends. */
const endsOf = (spec: CheckedField): CheckedField[] => ENDS.map((name) => ({ name, type: endType(spec) }));

/** Whether a field's entries are the items of a list. JSON text is one entry, until it has a file among its items. */
function postsItems(spec: CheckedField, { values, inner }: PostedTree): boolean {
  if (spec.valueFormat !== 'json') return holdsMany(spec);
  return spec.type === 'file' && (inner.size > 0 || values.some((value) => value instanceof Blob));
}

/** A member as the variants' branches have read it. A branch that made more than text of it wins. */
function memberOfBranches(branchValues: unknown[], key: string): unknown {
  const readings = branchValues.map((value) => own(value, key)).filter((member) => member !== undefined);
  return readings.find((member) => typeof member !== 'string') ?? readings[0];
}

/** Reads the entries of one request. */
export class PlainReader {
  /** The files that were posted to fields which store data URLs. */
  readonly filesToEncode = new Set<File>();
  /** How badly all that has been read fits its fields. A variant takes the branch that adds least. */
  #penalty = 0;
  /** By variant and entries. Without it, each level of nested variants would multiply the work. */
  readonly #bestBranches = new Map<ValueShape[], Map<PostedTree, BranchReading>>();

  constructor(readonly limits: Limits) {}

  /** What can't be read as its field's type stays as it came, for the rules to report. */
  read(posted: PostedTree, shape?: ValueShape): unknown {
    const leaf = shape?.leaf;
    if (!shape || leaf?.fault) return untyped(posted);
    if (leaf) return this.#leaf(posted, leaf, shape);
    // A list or a map may be stored as one text.
    const collection = shape.specs.find(({ type }) => type !== 'group' && type !== 'variant');
    if (collection?.valueFormat) return this.#leaf(posted, collection, shape);

    const branchValues = shape.variants.map((branches) => this.#variant(posted, branches));
    const nonObjects = branchValues.filter((value) => !isRecord(value));
    if (nonObjects.length && !shape.members.size) return nonObjects[0];
    if (shape.ofType('list') || shape.isIndexed) {
      return this.#rows(posted, (index) => shape.members.get(`${index}`) ?? shape.item);
    }
    return posted.inner.size ? this.#object(posted, shape, branchValues) : this.#misfit(untyped(posted));
  }

  /** Passes on a value that is not of its field's type, and counts it against the branch that is being tried. */
  #misfit(value: unknown): unknown {
    if (value !== undefined) this.#penalty += PENALTY.wrongType;
    return value;
  }

  #object(posted: PostedTree, shape: ValueShape, branchValues: unknown[]): Data | undefined {
    const object: Data = {};
    for (const [key, child] of posted.inner) {
      let value: unknown;
      if (branchValues.length && !shape.members.has(key)) {
        value = memberOfBranches(branchValues, key);
      } else {
        const member = shape.members.get(key) ?? shape.item;
        if (!member) this.#penalty += PENALTY.unknownKey;
        value = this.read(child, member);
      }
      if (value !== undefined) put(object, key, value);
    }
    return Object.keys(object).length ? object : undefined;
  }

  #variant(posted: PostedTree, branches: ValueShape[]): unknown {
    const known = this.#bestBranches.get(branches) ?? new Map<PostedTree, BranchReading>();
    this.#bestBranches.set(branches, known);
    const best = known.get(posted) ?? this.#tryBranches(posted, branches);
    known.set(posted, best);
    this.#penalty += best.penalty;
    return best.value;
  }

  /** The first of the readings that fit best. */
  #tryBranches(posted: PostedTree, branches: ValueShape[]): BranchReading {
    const penaltyBefore = this.#penalty;
    let best: BranchReading | undefined;
    for (const branch of branches) {
      this.#penalty = 0;
      const value = this.read(posted, branch);
      if (!best || this.#penalty < best.penalty) best = { value, penalty: this.#penalty };
    }
    this.#penalty = penaltyBefore;
    return best ?? { value: undefined, penalty: 0 };
  }

  /** Indexes give the order, and gaps between them are closed unless the form binds items by their index. */
  #rows(posted: PostedTree, shapeAt: (index: number) => ValueShape | undefined): unknown {
    const indexed = [...posted.inner].flatMap(([key, child]) => {
      const index = indexOf(key, this.limits);
      return index === undefined ? [] : { index, child };
    });
    if (indexed.length < posted.inner.size) return this.#misfit(untyped(posted));
    indexed.sort((a, b) => a.index - b.index);
    // A name without an index may be posted once for each row.
    const repeated = posted.values.map((value, index) => ({ index, child: treeOf(value) }));
    const hasOwnField = (index: number): boolean => shapeAt(index) !== shapeAt(Infinity);

    const rows: unknown[] = [];
    for (const { index, child } of [...repeated, ...indexed]) {
      const value = this.read(child, shapeAt(index));
      if (value === undefined) continue;
      while (rows.length < index && hasOwnField(rows.length)) rows.push(null);
      rows.push(value);
    }
    return rows.length ? rows : undefined;
  }

  #leaf(posted: PostedTree, spec: CheckedField, shape: ValueShape): unknown {
    const { compiled } = shape;
    if (spec.type === 'range') return this.read(posted, shape.groupOf(endsOf(spec)));
    if (postsItems(spec, posted)) {
      const item = new ValueShape(compiled, {
        ...spec,
        type: spec.type === 'file' ? 'file' : 'select',
        multiple: false,
        valueFormat: spec.valueFormat === 'data-url' ? spec.valueFormat : undefined,
      });
      return this.#rows(posted, () => item);
    }
    const type = compiled.typeOf(spec);
    // The last entry counts, so that a hidden "off" may stand before a checkbox.
    const value = posted.inner.size || type.kind === 'other' ? untyped(posted) : posted.values.at(-1);
    const option = findPostedOption(spec.options ?? [], value);
    if (option) return option.value;
    if (value instanceof File && spec.valueFormat === 'data-url') this.filesToEncode.add(value);
    if (value === '' || value === undefined) return undefined;
    if (typeof value === 'string') return this.#text(value, spec, type);
    return type.kind === 'other' || type.kind === 'choice' ? value : this.#misfit(value);
  }

  /** Reads a text that is not empty, and that is none of the field's options. */
  #text(text: string, spec: CheckedField, { kind, holdsJson }: FieldType): unknown {
    if (spec.implied !== undefined && (spec.hidden || spec.readonly)) {
      return asText(spec.implied) === text ? spec.implied : this.#misfit(text);
    }
    if (spec.valueFormat) return spec.valueFormat === 'timestamp' ? toNumber(text) : text;
    if (kind === 'toggle') {
      const value = toToggleValue(text, spec);
      return value === undefined ? this.#misfit(text) : value;
    }
    if (kind === 'number') return NUMBER.test(text.trim()) ? toNumber(text.trim()) : this.#misfit(text);
    if (holdsJson) return fromJson(text);
    if (kind === 'choice' && spec.options && !spec.allowCustom) return this.#misfit(text);
    this.#penalty += PENALTY.plainText;
    return isTrimmed(spec) ? tidyAddress(text.trim(), spec) || undefined : text;
  }
}
