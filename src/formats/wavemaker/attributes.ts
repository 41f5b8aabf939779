/** Reads the members of a WaveMaker field, with the `bind:` expressions among them worked out. */
import { asText, isList, own, type Data } from '../../definition/data.js';
import { causeOf } from '../../definition/diagnostics.js';
import type { Node } from '../../model/expression/parse.js';
import type { Reading } from '../format.js';
import { MetadataEntry } from '../shared/entry.js';
import { BIND, missingName, parseBinding, parseItemBinding, resolve } from './binding.js';

/** The texts that turn a flag off, in lower case. Any other turns it on. */
const OFF_WORDS = ['false', '0', 'no', ''];

/** The entries of a list with commas, trimmed, and without empty ones. */
export const splitList = (text: string): string[] =>
  text
    .split(',')
    .map((part) => part.trim())
    .filter(Boolean);

/**
 * The members of a WaveMaker field. WaveMaker turns them into the attributes of a widget, so any of them may be text,
 * or a `bind:` expression over the form's context.
 */
export class WidgetAttributes extends MetadataEntry {
  /** The value of each expression, so that it is worked out, and reported on, once. */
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

  /** Whether the member is a `bind:` expression. */
  isBound(key: string): boolean {
    const value = own(this.data, key);
    return typeof value === 'string' && BIND.test(value);
  }

  /** The member's text, unless that is empty: WaveMaker takes an empty attribute for none. */
  filled(key: string): string | undefined {
    return this.text(key) || undefined;
  }

  override flag(key: string): boolean | undefined {
    const value = this.take(key);
    // A written `null` leaves the default, but a condition that comes out as `null` is not met.
    if (value === undefined) return this.#bound.get(key) === null ? false : undefined;
    return !OFF_WORDS.includes(asText(value).trim().toLowerCase());
  }

  /** The entries of an array, or of text with commas. Any other value is a list of one. */
  items(key: string): unknown[] | undefined {
    const value = this.take(key);
    if (value === undefined || value === '') return undefined;
    if (isList(value)) return Array.from(value);
    return typeof value === 'string' ? splitList(value) : [value];
  }

  /** As `items`, each as text. */
  names(key: string): string[] | undefined {
    return this.items(key)?.map(asText);
  }

  /** Turns an expression over a dataset's item into a function. With `bind:`, it sees the context too. */
  itemExpression(key: string): ((item: unknown, index: number) => unknown) | undefined {
    const source = asText(super.take(key));
    const tree = source.trim() ? this.#parse(key, source, parseItemBinding) : undefined;
    if (!tree) return undefined;
    const context = this.isBound(key) ? this.reading.context : undefined;
    return (item, index) => resolve(tree, { $item: item, $i: index }, item, context);
  }

  /** Warns about a member that is set, such as a handler, without working out its expression. */
  skip(key: string, text: string): void {
    if (super.take(key)) this.warn(key, text);
  }

  #parse(key: string, source: string, parse: (source: string) => Node): Node | undefined {
    try {
      return parse(source);
    } catch (error) {
      this.fail(key, `in ${key} "${source.slice(0, 80)}": ${causeOf(error)}`);
      return undefined;
    }
  }

  #resolve(key: string, source: string): unknown {
    const tree = this.#parse(key, source, parseBinding);
    if (!tree) return undefined;
    const { context } = this.reading;
    // Outside a list, WaveMaker takes `[$i]` for the first item.
    const value = missingName(tree, context) ? undefined : resolve(tree, { $i: 0 }, context);
    if (value === undefined)
      this.warn(key, `"${key}" waits for "${source.trim().slice(0, 80)}" in the form's context.`);
    return value;
  }
}
