/** The live form, and the panes that show its value and events and call its methods. */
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
const LONGEST_DETAIL = 160;
const FIRST_INVALID = '@firstInvalidShown';

const describeFiles = (_: string, value: unknown): unknown =>
  value instanceof File ? `File ${value.name}, ${value.size} bytes` : value;

/** The top-level places in the value, as `[pointer, label]`. Containers have none of their own. */
function targetsIn(fields: readonly Field[] = []): [string, string][] {
  return fields.flatMap(({ name, path, label, hidden, fields, type }): [string, string][] => {
    if (hidden) return [];
    // A button's name is that of its action.
    const keys = path ?? (name && type !== 'button' ? [name] : []);
    return keys.length ? [[toPointer(...keys), label || keys.join('.')]] : targetsIn(fields);
  });
}

function log(name: string, detail: string, className = ''): void {
  const list = part('log');
  const brief = detail.length > LONGEST_DETAIL ? `${detail.slice(0, LONGEST_DETAIL)}…` : detail;
  list.prepend(make('li', { className }, make('b', {}, name), ' ', brief));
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

  /** Replaces the form with a new one, which has no answers but those given. */
  restart(answers: unknown): void {
    const form = document.createElement('dynamic-form');
    this.form = form;
    if (answers !== undefined) form.value = answers;
    for (const type of EVENTS) {
      form.addEventListener(type, (event) => {
        if (event.target === this.form) this.#logEvent(event as CustomEvent);
      });
    }
    this.setAppearance(this.#appearance);
    part('sheet').replaceChildren(form);
    part('stage').scrollTo(0, 0);
    for (const id of ['log', 'target', 'value', 'valid']) part(id).replaceChildren();
  }

  /** Gives the form new metadata. It keeps its answers. */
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

  /** Applies the settings, in the place of the earlier ones. */
  setAppearance(appearance: Appearance): void {
    const { form } = this;
    for (const name of Object.keys(this.#appearance.attributes)) {
      if (!(name in appearance.attributes)) form.removeAttribute(name);
    }
    for (const name of Object.keys(this.#appearance.styles)) form.style.removeProperty(name);
    for (const [name, value] of Object.entries(appearance.attributes)) form.setAttribute(name, value);
    for (const [name, value] of Object.entries(appearance.styles)) form.style.setProperty(name, value);
    this.#appearance = appearance;
  }

  #showValue(): void {
    const { value, valid } = this.form;
    part('value').textContent = JSON.stringify(value, describeFiles, 2);
    part('valid').textContent = valid;
    part('valid').dataset.state = valid;
  }

  #logEvent({ type, detail }: CustomEvent<Record<string, unknown>>): void {
    const brief = detail.path ?? detail.valid ?? detail.name ?? detail.status;
    log(type, type === 'beforerender' ? '' : String(brief ?? JSON.stringify(detail.value, describeFiles)));
    if (type === 'submit') toast('The form is valid, and has fired “submit” with its value.');
    if (type !== 'beforerender') this.#showValue();
  }

  /** Does what the button with this `value` stands for. */
  async #call(method: string): Promise<void> {
    const target = part<HTMLSelectElement>('target').value;
    switch (method) {
      case 'validate':
        return this.#validate();
      case 'focusOn':
        return this.#focusOn(target);
      case 'serverError':
        return this.#showServerError(target);
      case 'showMessages':
      case 'reset':
        log(`${method}()`, '', 'call');
        this.form[method]();
    }
  }

  async #validate(): Promise<void> {
    const isValid = await this.form.validate();
    log('validate()', `→ ${isValid}`, 'call');
    toast(isValid ? 'validate() gave true: the answers are valid.' : 'validate() gave false: the form shows why.');
  }

  async #focusOn(target: string): Promise<void> {
    const { form } = this;
    log(`focusOn('${target}')`, '', 'call');
    await form.focusOn(target);
    if (form.matches(':focus-within')) return;
    if (target === FIRST_INVALID) toast('No error is shown. Try validate() first.');
    else toast('That field can’t take the focus now.');
  }

  #showServerError(target: string): void {
    const messages = [{ path: target === FIRST_INVALID ? '' : target, text: 'The server did not accept this.' }];
    log('showMessages', JSON.stringify(messages), 'call');
    this.form.showMessages(messages);
  }
}
