import type { CheckedField } from '../../definition/check.js';
import { asText, isComposite, isList, isRecord, own, put, type Data } from '../../definition/data.js';
import type { Option } from '../../definition/types.js';
import { exactly, isNumeric, shift } from '../../model/rules/decimal.js';
import { Shape } from '../shape.js';
import type { Limits } from './limits.js';
import { indexOf, type Posted } from './names.js';
import { holdsMany } from '../../field-types/built-in.js';

const NUMBER = /^-?(\d{1,400}(\.\d{0,400})?|\.\d{1,400})(e[+-]?\d{1,3})?$/;

function toNumber(text: string): unknown {
  const digits = NUMBER.test(text) ? shift(text) : undefined;
  return !isNumeric(digits) ? text : text.includes('e') && Number.isFinite(+text) ? +text : exactly(digits as string);
}

/** Entries carry no types, so an option is known by its text. A list of one looks like its item. */
const spelled = (value: unknown): string =>
  JSON.stringify(value ?? null, (_, inner: unknown) =>
    isList(inner) && inner.length === 1 && !isComposite(inner[0])
      ? asText(inner[0])
      : isComposite(inner)
        ? inner
        : asText(inner),
  );

const optionFor = (options: readonly Option[] = [], value: unknown): Option | undefined =>
  options.find((option) => option.value === value) ??
  options.find((option) =>
    isComposite(value) ? spelled(option.value) === spelled(value) : asText(option.value) === value,
  );

/** Reads entries in plain spelling, as the element and hand-written forms post them, into a value of the definition's types. */
export class PlainReader {
  /** How badly what has been read fits; a variant takes the branch that adds least. */
  #misfits = 0;
  readonly #chosen = new Map<Shape[], Map<Posted, [value: unknown, misfits: number]>>();

  constructor(readonly limits: Limits) {}

  /** What can't be read as its field's type stays as it came, for the rules to report. */
  read(posted: Posted, shape?: Shape): unknown {
    const leaf = shape?.leaf;
    if (!shape || leaf?.fault) return this.#untyped(posted);
    const inner = shape.all((spec) => spec.type !== 'group' && spec.type !== 'variant')[0];
    if (leaf || inner?.valueFormat) return this.#leaf(posted, leaf ?? inner!, shape);
    const parts = shape.variants.map((branches) => this.#branch(posted, branches));
    if (parts.some((part) => !isRecord(part)) && !shape.members.size) return parts.find((part) => !isRecord(part));
    if (shape.ofType('list') || shape.isIndexed)
      return this.#rows(posted, (index) => shape.members.get(`${index}`) ?? shape.item);
    if (!posted.inner.size) return this.#misfit(this.#untyped(posted));

    const value: Data = {};
    for (const [key, child] of posted.inner) {
      const member = shape.members.get(key) ?? (parts.length ? undefined : shape.item);
      const ofBranch = parts.map((part) => own(part, key)).filter((part) => part !== undefined);
      if (!member && !parts.length) this.#misfits++;
      const read =
        member || !parts.length
          ? this.read(child, member)
          : (ofBranch.find((part) => typeof part !== 'string') ?? ofBranch[0]);
      if (read !== undefined) put(value, key, read);
    }
    return Object.keys(value).length ? value : undefined;
  }

  #misfit(value: unknown): unknown {
    if (value !== undefined) this.#misfits += 1000;
    return value;
  }

  /** Remembered, as each level of nested variants would otherwise multiply the work. */
  #branch(posted: Posted, branches: Shape[]): unknown {
    const known = this.#chosen.get(branches) ?? this.#chosen.set(branches, new Map()).get(branches)!;
    const before = this.#misfits;
    if (!known.has(posted)) {
      const tries = branches.map(
        (branch): [unknown, number] => ((this.#misfits = 0), [this.read(posted, branch), this.#misfits]),
      );
      known.set(
        posted,
        tries.reduce((best, next) => (next[1] < best[1] ? next : best), tries[0] ?? [undefined, 0]),
      );
    }
    const [value, misfits] = known.get(posted)!;
    this.#misfits = before + misfits;
    return value;
  }

  /** Indexes give the order, and gaps between them are closed unless the form binds items by their index. */
  #rows(posted: Posted, shapeAt: (index: number) => Shape | undefined): unknown {
    const indexed = [...posted.inner].map(([key, child]) => [indexOf(key, this.limits), child] as const);
    if (indexed.some(([index]) => index === undefined)) return this.#misfit(this.#untyped(posted));
    const repeated = posted.values.map((value, index): [number, Posted] => [
      index,
      { values: [value], inner: new Map() },
    ]);
    const rows: unknown[] = [];
    for (const [index, child] of [...repeated, ...indexed.sort(([a], [b]) => a! - b!)]) {
      const shape = shapeAt(index!);
      const value = this.read(child, shape);
      if (value === undefined) continue;
      while (rows.length < index! && shapeAt(rows.length) !== shapeAt(Infinity)) rows.push(null);
      rows.push(value);
    }
    return rows.length ? rows : undefined;
  }

  #untyped(posted: Posted): unknown {
    const { values, inner } = posted;
    if (!inner.size) return values.length > 1 ? values : values[0] || undefined;
    if ([...inner.keys()].every((key, index) => key === `${index}`))
      return [...inner.values()].map((child) => this.#untyped(child) ?? '');
    return Object.fromEntries([...inner].map(([key, child]) => [key, this.#untyped(child) ?? '']));
  }

  #leaf(posted: Posted, spec: CheckedField, { compiled }: Shape): unknown {
    const { type, valueFormat, format } = spec;
    if (type === 'range')
      return this.read(
        posted,
        new Shape(compiled, {
          type: 'group',
          fields: ['from', 'to'].map((name) => ({ name, type: /^(date|time)/.test(format ?? '') ? 'text' : 'number' })),
        }),
      );
    if (holdsMany(spec) && !valueFormat) {
      const one = new Shape(compiled, { ...spec, type: type === 'file' ? type : 'select', multiple: false });
      return this.#rows(posted, () => one);
    }
    const kind = compiled.typeOf(spec).kind;
    // The last counts, so that a hidden "off" may stand before a checkbox.
    const value = posted.inner.size || kind === 'other' ? this.#untyped(posted) : posted.values.at(-1);
    const option = optionFor(spec.options, value);
    if (option) return option.value;
    if (value === '' || value === undefined) return undefined;
    if (typeof value !== 'string') return kind === 'other' || kind === 'choice' ? value : this.#misfit(value);
    if (spec.implied !== undefined && (spec.hidden || spec.readonly))
      return asText(spec.implied) === value ? spec.implied : this.#misfit(value);
    if (valueFormat) return valueFormat === 'timestamp' ? toNumber(value) : value;
    if (kind === 'toggle') {
      const { checkedValue = true, uncheckedValue = false } = spec;
      if (value === asText(uncheckedValue)) return uncheckedValue;
      return value === asText(checkedValue) || /^(on|true|1)$/i.test(value)
        ? checkedValue
        : /^(off|false|0)$/i.test(value)
          ? uncheckedValue
          : this.#misfit(value);
    }
    if (kind === 'number') return NUMBER.test(value.trim()) ? toNumber(value.trim()) : this.#misfit(value);
    if (/^(json|designer)$/.test(type)) return fromJson(value);
    if (kind === 'choice' && spec.options && !spec.allowCustom) return this.#misfit(value);
    // Text fits anything, and so loses to a branch that reads it as more.
    this.#misfits += 0.001;
    return spec.trim || /^(email|url|tel)$/.test(format ?? '') ? value.trim() || undefined : value;
  }
}

function fromJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** Puts the files of a post in the places where its JSON entry describes them. */
export function withFiles(value: unknown, posted: Posted): unknown {
  const files = posted.values.filter((part) => typeof part !== 'string');
  const describes = (entry: unknown): boolean =>
    !!files[0] && own(entry, 'size') === files[0].size && Object.keys(entry as object).join() === 'name,type,size';
  if (describes(value)) return files[0];
  if (isList(value)) value.forEach((entry, index) => describes(entry) && (value[index] = files.shift()));
  for (const [key, child] of posted.inner)
    if (own(value, key) !== undefined) put(value as object, key, withFiles(own(value, key), child));
  return value;
}
