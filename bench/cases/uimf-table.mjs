import assert from 'node:assert/strict';

export default {
  title: 'The first screen of a UIMF table',
  sizes: [100, 10_000],
  most: 3,
  repeats: 5,
  warmUps: 1,

  // The server is a function in the page, so that the time is the client's alone: it includes parsing the whole
  // response.
  prepare: (page, size) =>
    page.evaluate(async (length) => {
      await import('/dist/uimf.js');
      const columns = [
        ['Name', 'text'],
        ['Stock', 'number'],
        ['Packed', 'datetime'],
        ['Grower', 'formlink'],
      ].map(([id, type]) => ({ id, type }));
      const metadata = JSON.stringify({
        id: 'teas',
        postOnLoad: true,
        inputFields: [],
        outputFields: [{ id: 'Rows', type: 'table', customProperties: { columns } }],
      });
      const rows = Array.from({ length }, (_, index) => ({
        name: `Tea ${index}`,
        stock: index * 7,
        packed: '2031-04-09T07:00:00Z',
        grower: { form: 'grower', label: `Grower ${index % 40}` },
      }));
      const answer = new Blob([JSON.stringify([{ data: { rows } }])]);
      window.fetchTeas = async (_, { method }) => new Response(method ? answer : metadata);
    }, size),

  act: (page) =>
    page.evaluate(() => {
      const element = Object.assign(document.createElement('uimf-form'), { form: 'teas', fetch: window.fetchTeas });
      return document.querySelector('main').appendChild(element).updateComplete;
    }),

  async restore(page) {
    assert.ok(await page.getByRole('cell', { name: 'Tea 0', exact: true }).isVisible(), 'the first row is shown');
    await page.evaluate(
      "window.shown = document.querySelector('uimf-form').innerText, document.querySelector('uimf-form').remove()",
    );
  },

  async verify(page, size) {
    assert.match(await page.evaluate('window.shown'), size > 100 ? /of 10,000/ : /Tea 99/);
  },
};
