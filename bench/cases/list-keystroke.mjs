import assert from 'node:assert/strict';

const metadata = {
  fields: [
    { name: 'total', type: 'number', label: 'Total', compute: 'sum(lines.cost)' },
    {
      name: 'lines',
      type: 'list',
      label: 'Lines',
      fields: [
        { name: 'article', label: 'Article', required: true },
        { name: 'quantity', type: 'integer', label: 'Quantity', min: 1 },
        { name: 'price', type: 'number', label: 'Price' },
        { name: 'cost', type: 'number', label: 'Cost', compute: 'round(quantity * price, 2)' },
      ],
    },
  ],
};

export default {
  title: 'A keystroke in a list with a computed total',
  sizes: [10, 1000],
  most: 3,
  repeats: 30,

  async prepare(page, size) {
    const lines = Array.from({ length: size }, (_, index) => ({
      article: `Article ${index}`,
      quantity: 1,
      price: 2.5,
    }));
    await page.evaluate(
      async (properties) => {
        await Object.assign(window.form, properties).updateComplete;
        await window.form.focusOn('/lines/2/quantity');
      },
      { metadata, value: { lines } },
    );
    await page.keyboard.press('End');
  },

  // Every key changes the row's cost and the total, both of which are on screen.
  act: (page, run) => page.keyboard.press(run % 2 ? 'Backspace' : '1'),

  async verify(page, size, runs) {
    assert.equal(await page.evaluate('form.value.total'), 2.5 * (size + (runs % 2) * 10));
    assert.equal(await page.evaluate("form.querySelectorAll('input').length"), 4 * size + 1);
  },
};
