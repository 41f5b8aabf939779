import type { DynamicForm, Field } from 'dynamic-form-element';
import { toPointer } from '../../src/definition/data.js';
import { make, part, toast } from './page.js';
import type { Appearance } from './settings.js';

/** `input` is left out, as it only repeats `change`. */
const EVENTS = [
  'beforerender',
  'change',
  'validchange',
  'beforesubmit',
  'submit',
  'submitted',
  'submiterror',
  'action',
];
const MOST_ENTRIES = 100;
const FIRST_INVALID = '@firstInvalidShown';

const describeFiles = (_: string, value: unknown): unknown =>
  value instanceof File ? `File ${value.name}, ${value.size} bytes` : value;

/** The top-level places in the value, as `[pointer, label]`. Containers have none of their own. */
const targetsIn = (fields: readonly Field[] = []): [string, string][] =>
  fields.flatMap(({ name, path, label, hidden, fields, type }): [string, string][] => {
    const keys = path ?? (name && type !== 'button' ? [name] : undefined);
    return hidden ? [] : keys?.length ? [[toPointer(...keys), label || keys.join('.')]] : targetsIn(fields);
  });

function log(name: string, detail: string, kind = ''): void {
  const list = part('log');
  list.prepend(
    make(
      'li',
      { className: kind },
      make('b', {}, name),
      ' ',
      detail.length > 160 ? `${detail.slice(0, 160)}…` : detail,
    ),
  );
  list.children[MOST_ENTRIES]?.remove();
}

/** The live form, with its value, its events and the buttons that call its methods. */
export class Stage {
  form: DynamicForm = document.createElement('dynamic-form');
  #appearance: Appearance = { attributes: {}, styles: {} };

  /** `reveal` brings the form into view, for a method to act on. */
  constructor(reveal: () => void) {
    part('clear-log').addEventListener('click', () => part('log').replaceChildren());
    for (const button of part('methods').querySelectorAll('button')) {
      button.addEventListener('click', () => {
        reveal();
        void this.#call(button.value);
      });
    }
  }

  /** Another form starts with no answers but those given. */
  restart(answers: unknown): void {
    const form = (this.form = document.createElement('dynamic-form'));
    if (answers !== undefined) form.value = answers;
    for (const type of EVENTS)
      form.addEventListener(type, (event) => event.target === this.form && this.#heard(event as CustomEvent));
    this.dress(this.#appearance);
    part('sheet').replaceChildren(form);
    part('stage').scrollTo(0, 0);
    for (const id of ['log', 'target', 'value', 'valid']) part(id).replaceChildren();
  }

  /** New metadata keeps the answers. */
  async draw(metadata: unknown): Promise<void> {
    const { form } = this;
    form.metadata = metadata;
    await form.updateComplete;
    if (form !== this.form) return;
    const select = part<HTMLSelectElement>('target');
    const chosen = select.value;
    const targets = new Map([...targetsIn(form.definition?.fields), [FIRST_INVALID, 'The first error']]);
    select.replaceChildren(
      ...[...targets].map(([value, label]) => make('option', { value, selected: value === chosen }, label)),
    );
    this.#showValue();
  }

  dress(appearance: Appearance): void {
    const { form } = this;
    for (const name of Object.keys(this.#appearance.attributes))
      if (!(name in appearance.attributes)) form.removeAttribute(name);
    for (const name of Object.keys(this.#appearance.styles)) form.style.removeProperty(name);
    for (const [name, value] of Object.entries(appearance.attributes)) form.setAttribute(name, value);
    for (const [name, value] of Object.entries(appearance.styles)) form.style.setProperty(name, value);
    this.#appearance = appearance;
  }

  #showValue(): void {
    const { value, valid } = this.form;
    part('value').textContent = JSON.stringify(value, describeFiles, 2);
    part('valid').textContent = part('valid').dataset.state = valid;
  }

  #heard({ type, detail }: CustomEvent<Record<string, unknown>>): void {
    const brief = detail.path ?? detail.valid ?? detail.name ?? detail.status;
    log(type, type === 'beforerender' ? '' : String(brief ?? JSON.stringify(detail.value, describeFiles)));
    if (type === 'submit') toast('The form is valid, and has fired “submit” with its value.');
    if (type !== 'beforerender') this.#showValue();
  }

  async #call(method: string): Promise<void> {
    const { form } = this;
    const target = part<HTMLSelectElement>('target').value;
    if (method === 'validate') {
      const isValid = await form.validate();
      log('validate()', `→ ${isValid}`, 'call');
      toast(isValid ? 'validate() gave true: the answers are valid.' : 'validate() gave false: the form shows why.');
    } else if (method === 'focusOn') {
      log(`focusOn('${target}')`, '', 'call');
      await form.focusOn(target);
      if (!form.matches(':focus-within'))
        toast(
          target === FIRST_INVALID
            ? 'No error is shown. Try validate() first.'
            : 'That field can’t take the focus now.',
        );
    } else if (method === 'serverError') {
      const messages = [{ path: target === FIRST_INVALID ? '' : target, text: 'The server did not accept this.' }];
      log('showMessages', JSON.stringify(messages), 'call');
      form.showMessages(messages);
    } else if (method === 'showMessages' || method === 'reset') {
      log(`${method}()`, '', 'call');
      form[method]();
    }
  }
}
