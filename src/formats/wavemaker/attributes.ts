import { asText, isList, own, type Data } from '../../definition/data.js';
import { causeOf } from '../../definition/diagnostics.js';
import type { Node } from '../../model/expression/parse.js';
import type { Reading } from '../format.js';
import { MetadataEntry } from '../shared/entry.js';
import { BIND, missingName, parseBinding, parseItemBinding, resolve } from './binding.js';

export const splitList = (text: string): string[] =>
  text
    .split(',')
    .map((part) => part.trim())
    .filter(Boolean);

/** The members of a WaveMaker field. They are attributes there, so any of them may be text, or a `bind:` expression. */
export class WidgetAttributes extends MetadataEntry {
  readonly #bound = new Map<string, unknown>();

  constructor(
    data: Data,
    at: string,
    readonly reading: Reading,
  ) {
    super(data, at, reading.report);
  }

  override take(key: string): unknown {
    const value = super.take(key);
    if (!this.isBound(key)) return value;
    if (!this.#bound.has(key)) this.#bound.set(key, this.#resolve(key, (value as string).replace(BIND, '')));
    return this.#bound.get(key) ?? undefined;
  }

  isBound(key: string): boolean {
    const value = own(this.data, key);
    return typeof value === 'string' && BIND.test(value);
  }

  /** An empty attribute is no attribute. */
  filled(key: string): string | undefined {
    return this.text(key) || undefined;
  }

  override flag(key: string): boolean | undefined {
    const value = this.take(key);
    // A written `null` leaves the default, but a condition that comes out as `null` is not met.
    return value === undefined && this.#bound.get(key) !== null
      ? undefined
      : !/^(false|0|no|)$/i.test(asText(value).trim());
  }

  /** An array, or text with commas. */
  items(key: string): unknown[] | undefined {
    const value = this.take(key);
    return value === undefined || value === ''
      ? undefined
      : isList(value)
        ? Array.from(value)
        : typeof value === 'string'
          ? splitList(value)
          : [value];
  }

  names(key: string): string[] | undefined {
    return this.items(key)?.map(asText);
  }

  /** A function of a dataset's item, from an expression over it. */
  itemExpression(key: string): ((item: unknown, index: number) => unknown) | undefined {
    const source = asText(super.take(key));
    const tree = source.trim() ? this.#parse(key, source, parseItemBinding) : undefined;
    const context = tree && this.isBound(key) ? this.reading.context : undefined;
    return tree && ((item, index) => resolve(tree, { $item: item, $i: index }, item, context));
  }

  /** An expression that is never worked out, such as a handler. */
  skip(key: string, text: string): void {
    if (super.take(key)) this.warn(key, text);
  }

  #parse(key: string, source: string, parse: (source: string) => Node): Node | undefined {
    try {
      return parse(source);
    } catch (error) {
      return this.fail(key, `in ${key} "${source.slice(0, 80)}": ${causeOf(error)}`);
    }
  }

  #resolve(key: string, source: string): unknown {
    const tree = this.#parse(key, source, parseBinding);
    if (!tree) return undefined;
    const { context } = this.reading;
    // Outside a list, WaveMaker takes `[$i]` for the first item.
    const value = missingName(tree, context) ? undefined : resolve(tree, { $i: 0 }, context);
    return value !== undefined
      ? value
      : this.warn(key, `"${key}" waits for "${source.trim().slice(0, 80)}" in the form's context.`);
  }
}
