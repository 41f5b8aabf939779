/** The element of the `range` type. */
import { Control } from '../../controls/control.js';
import { holdsFocus, setAttributes, showText } from '../../controls/dom.js';
import { asText, isEmpty, isRecord, own } from '../../definition/data.js';
import { pickerWords } from '../../i18n/en/pickers.js';
import { ENDS, endType } from '../../model/features/answers/range.js';
import { error } from '../../model/issue.js';
import { readTime } from '../../model/rules/time.js';
import { plainNumberText, readPlainNumber } from '../../view/plain-number.js';
import { shortYearIssue, withoutZeroSeconds } from '../../view/time-text.js';
import { isUnreadableTime, nativeType, needsSeconds, timeLimits } from '../date-time/attributes.js';
import styles from './range.css';
import { drawRange, endAttributes } from './template.js';

/** What stands in the input of one end; `null` where it has not been typed in. */
type TypedEnd = { text: string; isUnreadable: boolean } | null;

/** Two numbers, dates or times. */
export default class RangeControl extends Control {
  static override sheets = [styles];

  protected override readonly isGroup = true;
  /** Once seconds are shown they stay during an edit, so that an input does not change under a person's hands. */
  #hasSeconds = false;

  /** The type of each end. */
  get #type(): string {
    return endType(this.field.spec);
  }

  get #isNumber(): boolean {
    return this.#type === 'number';
  }

  /** A field keeps one typed text, so that of a range is the JSON of both ends. */
  get #typedEnds(): TypedEnd[] {
    const { typed } = this.field;
    return typed ? (JSON.parse(typed.text) as TypedEnd[]) : [null, null];
  }

  get #ends(): unknown[] {
    return ENDS.map((key) => own(this.field.value, key));
  }

  #format(end: unknown): string {
    if (this.#isNumber) return plainNumberText(end, this.services.locale.value.lang);
    const time = readTime(this.#type, end);
    if (time === undefined) return asText(end);
    return this.#hasSeconds ? time : withoutZeroSeconds(time);
  }

  /** Nothing for text that is blank or can't be read. */
  #parse(text: string): unknown {
    if (!this.#isNumber) return shortYearIssue(text) ? undefined : readTime(this.#type, text);
    const parsed = readPlainNumber(text, this.services.locale.value.lang);
    return 'value' in parsed ? parsed.value : undefined;
  }

  /** The value with one end changed. Members that are no end are kept. */
  #valueWith(key: string, end: unknown): unknown {
    const { value } = this.field;
    const range: Record<string, unknown> = { ...(isRecord(value) && value), [key]: end };
    if (end === undefined) delete range[key];
    return Object.values(range).every(isEmpty) ? undefined : range;
  }

  #take(index: number, event: Event): void {
    const { value: text, validity } = event.target as HTMLInputElement;
    const typedEnds = this.#typedEnds;
    const end = this.#parse(text);
    const isHalfTyped = validity.badInput;
    const isUnreadable = isHalfTyped || (end === undefined && !!text.trim());
    const untouched = { text: this.#format(this.#ends[index]), isUnreadable: isUnreadable && !isHalfTyped };
    const before = typedEnds[index] ?? untouched;
    const isNews = event.type === 'input' || text !== before.text || isUnreadable !== before.isUnreadable;
    if (!this.field.editable || !isNews) return;
    typedEnds[index] = { text, isUnreadable };
    const unreadable = typedEnds.find((typed) => typed?.isUnreadable);
    const issue = unreadable ? (shortYearIssue(unreadable.text) ?? error(this.#type)) : undefined;
    this.field.edit(this.#valueWith(ENDS[index]!, end), { text: JSON.stringify(typedEnds), issue });
  }

  protected override drawAnswer(): string {
    const { value, spec } = this.field;
    const [from, to] = this.#ends.map((end) => {
      const time = !this.#isNumber && readTime(this.#type, end);
      return time ? this.services.locale.value.time(time, spec.dateFormat) : this.#format(end);
    });
    if (from) return this.t(to ? pickerWords.between : pickerWords.onlyFrom, { from, to });
    if (to) return this.t(pickerWords.onlyTo, { from, to });
    return isRecord(value) ? '' : asText(value);
  }

  protected drawInput(): unknown {
    return drawRange(this.field, this.services.locale.value, this.uid, (index, event) => this.#take(index, event));
  }

  protected override syncInput(group: HTMLElement): void {
    const ends = this.#ends;
    const typedEnds = this.#typedEnds;
    if (!this.field.typed && !holdsFocus(this)) this.#hasSeconds = false;
    this.#hasSeconds ||= !this.#isNumber && needsSeconds(this.#type, this.field.spec, ...ends);
    group.querySelectorAll('input').forEach((input, index) => this.#syncEnd(input, ends[index], typedEnds[index]));
  }

  #syncEnd(input: HTMLInputElement, end: unknown, typed?: TypedEnd): void {
    const type = this.#type;
    // An input that shows an unreadable date stays a text input until it has been emptied.
    const isText = this.#isNumber || (typed ? input.type === 'text' && !!typed.text : isUnreadableTime(type, end));
    setAttributes(input, {
      type: isText ? 'text' : nativeType(type),
      ...endAttributes(this.field),
      'data-empty': !isText && isEmpty(end) && !typed?.isUnreadable,
      ...(!this.#isNumber && { ...timeLimits(type, this.field.spec), step: this.#hasSeconds && 1 }),
    });
    // To WebKit a half-typed date is empty already, so it goes only if a whole one replaces it first.
    if (!typed && input.validity.badInput && !input.matches(':focus')) input.valueAsNumber = 0;
    showText(input, typed?.text ?? this.#format(end));
  }
}
