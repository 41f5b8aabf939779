// Compiled in a project that has the package and nothing else.
import { DynamicForm, registerControl, type Definition, type Message, type Validity } from 'dynamic-form-element';
import 'dynamic-form-element/uimf';

const form: DynamicForm = document.createElement('dynamic-form');
export const element: HTMLElement = form;
export const heard: [Validity?, Message[]?, string?, number?, string?] = [];

form.metadata = { fields: [{ name: 'age', type: 'integer', min: 0 }] } satisfies Definition;
form.validators = {
  free: async (value, { signal }) => ((await fetch(`/free/${value}`, { signal })).ok ? undefined : 'Taken'),
};
form.addEventListener('validchange', ({ detail }) => {
  [heard[0], heard[1]] = [detail.valid, form.messages];
});
form.addEventListener('change', ({ detail }) => {
  heard[2] = detail.path;
});
form.addEventListener('submitted', ({ detail }) => {
  heard[3] = detail.status;
});
form.addEventListener('keydown', ({ key }) => {
  heard[4] = key;
});
document.querySelector('uimf-form')?.addEventListener('form:loaded', ({ detail }) => {
  heard[4] = detail.metadata.id;
});
registerControl('stars', { tag: 'my-stars' });
export const isForm = (node: Node): boolean => node instanceof DynamicForm && node.dirty;

// @ts-expect-error There is no such mode.
form.mode = 'print';
// @ts-expect-error It is read-only.
form.valid = 'valid';
// @ts-expect-error That belongs to `validchange`.
form.addEventListener('change', ({ detail }) => detail.valid);
// @ts-expect-error A control needs a tag.
registerControl('stars', {});
// @ts-expect-error The model is not public.
export const { model } = form;
// @ts-expect-error Nor is how it draws.
form.requestUpdate();
