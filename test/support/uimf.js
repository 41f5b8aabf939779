// For e2e tests of <uimf-form>: a small UIMF server on the loopback address, and the metadata that it serves.
import { text } from 'node:stream/consumers';
import { openPage } from './page.js';

/** A field of generation 1, in camel case. */
export const field = (id, type, customProperties = null, more = {}) => ({
  id,
  label: id,
  type,
  hidden: false,
  orderIndex: 0,
  eventHandlers: [],
  customProperties,
  ...more,
});

export const component = (Type, Configuration = null) => ({ Type, Configuration });

/** A field of generation 2, in Pascal case. */
export const field2 = (Id, Type, Configuration, more = {}) => ({
  Id,
  Label: Id,
  Hidden: false,
  OrderIndex: 0,
  Component: component(Type, Configuration),
  ...more,
});

export const boundTo = (outputFieldId) => ({
  eventHandlers: [{ id: 'bind-to-output', runAt: 'form:responseHandled', customProperties: { outputFieldId } }],
});

export const sendJson = (response, body, status = 200) =>
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));

/** A promise with its `open` function, for a reply that must come late. */
export function gate() {
  let open;
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  return Object.assign(opened, { open });
}

/**
 * Opens a page with a `<uimf-form>` that shows the first of `forms`.
 * A form is its metadata and `run(inputs, {response, count})`, which returns the data unless it has answered by itself.
 * Resolves with the page, and the posts as `{form, inputs, headers}`.
 */
export async function openUimf(t, forms, { attributes = '', routes = {}, context, before } = {}) {
  const posts = [];
  const described = Object.entries(forms).map(([id, { run: _, ...metadata }]) => [
    `/api/form/metadata/${id}`,
    metadata.InputFields ? { Id: id, ...metadata } : { id, inputFields: [], outputFields: [], ...metadata },
  ]);

  async function run(request, response) {
    const [entry] = JSON.parse(await text(request));
    const [form, inputs] = [entry.form ?? entry.Form, entry.inputFieldValues ?? entry.InputFieldValues];
    posts.push({ form, inputs, headers: request.headers });
    const data = await forms[form].run?.(inputs, {
      response,
      count: posts.filter((post) => post.form === form).length,
    });
    if (!response.headersSent && !response.destroyed) sendJson(response, [{ data: data ?? {} }]);
  }

  const page = await openPage(t, {
    head: '',
    body: '',
    context,
    routes: { ...Object.fromEntries(described), '/api/form/run': run, ...routes },
  });
  await before?.(page);
  await page.evaluate(
    async (markup) => {
      window.uimf = await import('/dist/uimf.js');
      document.querySelector('main').innerHTML = markup;
      window.el = document.querySelector('uimf-form');
    },
    `<uimf-form form="${Object.keys(forms)[0]}" ${attributes}></uimf-form>`,
  );
  return {
    page,
    posts,
    settled: () => page.evaluate('el.updateComplete'),
    press: (name) => page.getByRole('button', { name, exact: true }).click(),
    shows: (words) =>
      page
        .getByText(words, { exact: typeof words === 'string' })
        .first()
        .waitFor(),
    sent: (form) => posts.filter((post) => post.form === form).map(({ inputs }) => inputs),
  };
}
