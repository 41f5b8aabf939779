import { html, nothing } from 'lit';
import { asText, isEmpty, isRecord, own } from '../../definition/data.js';
import { pickerWords } from '../../i18n/en/pickers.js';
import { readNumber, signsOf } from '../../i18n/numbers.js';
import { ENDS, endType } from '../../model/features/answers/range.js';
import { error } from '../../model/issue.js';
import { exactly, isNumeric, shift } from '../../model/rules/decimal.js';
import { readTime } from '../../model/rules/time.js';
import { Control } from '../../controls/control.js';
import { setAttributes, showText } from '../../controls/dom.js';
import styles from './range.css';

/** What stands in the input of one end; nothing where it has not been typed in. */
type Entry = { text: string; isUnreadable: boolean } | null;

/** Two numbers, dates or times. */
export default class RangeControl extends Control {
  static override sheets = [styles];

  protected override readonly isGroup = true;
  /** Once seconds are shown they stay, so that an input does not change under a person's hands. */
  #hasSeconds = false;

  get #type(): string {
    return endType(this.field.spec);
  }

  get #entries(): Entry[] {
    return JSON.parse(this.field.typed?.text ?? '[null,null]') as Entry[];
  }

  get #ends(): unknown[] {
    return ENDS.map((key) => own(this.field.value, key));
  }

  #textOf(end: unknown): string {
    if (this.#type === 'number')
      return isNumeric(end) ? shift(end).replace('.', signsOf(this.services.locale.value.lang).decimal) : asText(end);
    const time = readTime(this.#type, end);
    return time === undefined ? asText(end) : this.#hasSeconds ? time : time.replace(/(:\d\d):00$/, '$1');
  }

  #read(text: string): unknown {
    if (this.#type !== 'number') return readTime(this.#type, text);
    const digits = readNumber(text, this.services.locale.value.lang);
    return isNumeric(digits) ? exactly(digits) : undefined;
  }

  /** A half-typed date fires no `input`, so keys and blur are watched too. */
  #take(index: number, { target, type }: Event): void {
    const { field } = this;
    const {
      value: text,
      validity: { badInput },
    } = target as HTMLInputElement;
    const entries = this.#entries;
    const end = this.#read(text);
    const isUnreadable = badInput || (end === undefined && !!text.trim());
    const before = entries[index] ?? { text: this.#textOf(this.#ends[index]), isUnreadable: isUnreadable && !badInput };
    if (!field.editable || (type !== 'input' && text === before.text && isUnreadable === before.isUnreadable)) return;
    entries[index] = { text, isUnreadable };
    const range: Record<string, unknown> = { ...(isRecord(field.value) && field.value), [ENDS[index]!]: end };
    if (end === undefined) delete range[ENDS[index]!];
    const issue = entries.some((entry) => entry?.isUnreadable) ? error(this.#type) : undefined;
    field.edit(Object.values(range).every(isEmpty) ? undefined : range, { text: JSON.stringify(entries), issue });
  }

  protected override drawAnswer(): string {
    const { value, spec } = this.field;
    const [from, to] = this.#ends.map((end) => {
      const time = this.#type !== 'number' && readTime(this.#type, end);
      return time ? this.services.locale.value.time(time, spec.dateFormat) : this.#textOf(end);
    });
    if (!from && !to) return isRecord(value) ? '' : asText(value);
    return this.t(!to ? pickerWords.onlyFrom : !from ? pickerWords.onlyTo : pickerWords.between, { from, to });
  }

  protected drawInput(): unknown {
    const {
      uid,
      field: { value, spec },
    } = this;
    return html`
      <div class="df-control df-range" role="group" data-ends=${this.#type}>
        ${ENDS.map((key, index) => {
          const take = (event: Event): void => this.#take(index, event);
          return html`
            <div>
              <label for="${uid}-${key}">${asText(spec.captions?.[index]) || this.t(pickerWords[key])}</label>
              <div class="df-box"><input id="${uid}-${key}" class="df-control" dir="ltr" autocomplete="off" aria-describedby="${uid}-n" @input=${take} @change=${take} @keyup=${take} @blur=${take}></div>
            </div>`;
        })}
      </div>
      ${isEmpty(value) || isRecord(value) ? nothing : html`<p class="df-hint">${asText(value)}</p>`}`;
  }

  protected override syncInput(group: HTMLElement): void {
    const {
      readonly,
      disabled,
      required,
      invalid,
      spec: { min, max, step = 60 },
    } = this.field;
    const [type, ends, entries] = [this.#type, this.#ends, this.#entries];
    const isNumber = type === 'number';
    const limit = (written: unknown, clock: string): string | undefined =>
      readTime(
        type,
        type === 'datetime' && /^(today|\d+-\d+-\d+)$/.test(asText(written))
          ? `${readTime('date', written)}T${clock}`
          : written,
      )?.replace(/(:\d\d):\d\d$/, '$1');
    this.#hasSeconds ||=
      type.endsWith('time') && (step < 60 || ends.some((end) => readTime(type, end)?.endsWith(':00') === false));
    group.querySelectorAll('input').forEach((input, index) => {
      const [end, entry] = [ends[index], entries[index]];
      // A native input would show a stored value that it can't read as no value at all.
      const isText =
        isNumber || (entry ? input.type === 'text' && !!entry.text : !isEmpty(end) && !readTime(type, end));
      setAttributes(input, {
        type: isText ? 'text' : type.replace('datetime', '$&-local'),
        readonly: readonly && '',
        disabled: disabled && '',
        'aria-required': required,
        'aria-invalid': invalid,
        'data-empty': !isText && isEmpty(end) && !entry?.isUnreadable,
        // A phone's number pad has no minus.
        inputmode: isNumber && +min! >= 0 && 'decimal',
        // With a limit, the year takes four digits and moves on.
        ...(!isNumber && {
          min: limit(min, '00:00'),
          max: limit(max ?? (type === 'time' ? undefined : '9999-12-31'), '23:59'),
          step: this.#hasSeconds && 1,
        }),
      });
      // To WebKit a half-typed date is empty already, so it goes only if a whole one replaces it first.
      if (!entry && input.validity.badInput && !input.matches(':focus')) input.valueAsNumber = 0;
      showText(input, entry?.text ?? this.#textOf(end));
    });
  }
}
