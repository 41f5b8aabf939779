// For browser tests: a form from the source, worked as a person would, by label and with real keys.
import { expect, waitUntil } from '@open-wc/testing';
import { resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';
import '../../src/entries/dynamic-form.js';

const EVENTS = ['input', 'change', 'beforesubmit', 'submit', 'action', 'validchange'];
const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
const mounted = [];
const logged = [];

// An element that fails to draw logs its error instead of throwing, which must still fail the test.
console.error = (...parts) => logged.push(parts.map((part) => part?.stack ?? part).join(' '));

// Tab out of the last field, or back from the first, would leave the page for the browser's own toolbar, where events
// stop.
const [, lastStop] = ['Start', 'End'].map((ariaLabel) =>
  document.body.appendChild(Object.assign(document.createElement('div'), { tabIndex: 0, role: 'group', ariaLabel })),
);

afterEach(() => {
  for (const holder of mounted.splice(0)) holder.remove();
  expect(takeLoggedErrors()).to.eql([]);
});

export const takeLoggedErrors = () => logged.splice(0);
export const until = (condition, message) =>
  waitUntil(condition, message ?? String(condition), { timeout: 15_000, interval: 15 });
const textOf = (node) => node?.textContent.replace(/\s+/g, ' ').trim() ?? '';
const referred = (node, attribute) =>
  (node.getAttribute(attribute) ?? '')
    .split(' ')
    .filter(Boolean)
    .map((id) => node.getRootNode().getElementById(id));

/** What a screen reader would call a control, less the mark of a required one. */
export const nameOf = (node) =>
  (
    node.getAttribute('aria-label') ??
    [...(node.hasAttribute('aria-labelledby') ? referred(node, 'aria-labelledby') : (node.labels ?? []))]
      .map(textOf)
      .join(' ')
  ).replace(/\s*\*$/, '');

export const descriptionOf = (node) => referred(node, 'aria-describedby').map(textOf).join(' ');

export class Form {
  /** Every event that the element has fired, as `{type, detail}`. */
  log = [];

  constructor(element) {
    this.element = element;
    for (const type of EVENTS) element.addEventListener(type, ({ detail }) => this.log.push({ type, detail }));
  }

  get value() {
    return this.element.value;
  }

  get text() {
    return this.element.innerText;
  }

  get focused() {
    return this.element.getRootNode().activeElement;
  }

  /** The details of the events of one type. */
  events(type) {
    return this.log.filter((event) => event.type === type).map(({ detail }) => detail);
  }

  /** The visible controls with this label. */
  fields(label) {
    return [
      ...this.element.querySelectorAll('input, select, textarea, output, [aria-labelledby], [aria-label]'),
    ].filter((node) => nameOf(node) === label && node.checkVisibility());
  }

  field(label, nth = 0) {
    return this.fields(label)[nth] ?? expect.fail(`No control is labelled "${label}".`);
  }

  /** The visible buttons and links whose name begins so. */
  buttons(name) {
    return [...this.element.querySelectorAll('button, a, summary')].filter(
      (node) => (nameOf(node) || textOf(node)).startsWith(name) && node.checkVisibility(),
    );
  }

  button(name, nth = 0) {
    return this.buttons(name)[nth] ?? expect.fail(`No button is named "${name}".`);
  }

  async set(properties) {
    await Object.assign(this.element, properties).updateComplete;
  }

  /** Presses keys one after another, such as `Tab` and `Shift+Tab`. */
  async press(...keys) {
    for (const chord of keys) {
      const [press, ...held] = chord.split(/\+(?=.)/).reverse();
      for (const down of held) await sendKeys({ down });
      await sendKeys({ press });
      for (const up of held) await sendKeys({ up });
    }
    await this.element.updateComplete;
  }

  /** Types where the focus is. */
  async keys(text) {
    await sendKeys({ type: text });
    await this.element.updateComplete;
  }

  /** Replaces a field's text, key by key. */
  async type(label, text, nth) {
    const input = this.field(label, nth);
    input.focus();
    if (input.value) await this.press('Control+a', 'Backspace');
    await this.keys(text);
  }

  async click(node) {
    node.scrollIntoView({ block: 'center' });
    const { x, y, width, height } = node.getBoundingClientRect();
    await sendMouse({ type: 'click', position: [Math.round(x + width / 2), Math.round(y + height / 2)] });
    await resetMouse();
    await this.element.updateComplete;
  }

  /** The paths of the errors that are shown now. */
  get shownErrors() {
    return this.element.messages.filter(({ severity }) => severity === 'error').map(({ path }) => path);
  }

  /** Validates, and returns the paths of the errors. */
  async errors() {
    expect(await this.element.validate(), 'validate() agrees with messages').to.equal(this.shownErrors.length === 0);
    return this.shownErrors;
  }

  /** Fails on any breach of WCAG 2.2 AA that axe can find. */
  async accessible() {
    await import('axe-core/axe.min.js');
    const { violations } = await window.axe.run(this.element, { runOnly: WCAG, resultTypes: ['violations'] });
    expect(
      violations
        .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`))
        .join('\n\n'),
    ).to.equal('');
  }
}

/** Puts markup into the page until the test ends, and returns the element that holds it. */
export function place(html) {
  const holder = document.body.insertBefore(document.createElement('main'), lastStop);
  holder.innerHTML = html;
  mounted.push(holder);
  return holder;
}

/**
 * Draws a form. An array of fields stands for `{fields}`; pass `format` with metadata that is an array itself.
 * `properties` are the element's, and also `width` in pixels and `html`, the markup around the element.
 */
export async function mount(metadata, { width, html = '<dynamic-form></dynamic-form>', ...properties } = {}) {
  const holder = place(html);
  const form = new Form(holder.querySelector('dynamic-form'));
  if (width) holder.style.width = `${width}px`;
  await form.set({
    ...properties,
    metadata: Array.isArray(metadata) && !properties.format ? { fields: metadata } : metadata,
  });
  return form;
}
