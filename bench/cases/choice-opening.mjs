import assert from 'node:assert/strict';

export default {
  title: 'Opening a choice',
  sizes: [200, 20_000],
  most: 3,
  // The first opening is the one that a person waits for, so it counts.
  warmUps: 0,
  repeats: 3,

  prepare: (page, size) =>
    page.evaluate(async (length) => {
      const options = Array.from({ length }, (_, value) => ({ value, label: `Part ${value}` }));
      await Object.assign(window.form, {
        metadata: { fields: [{ name: 'part', type: 'select', label: 'Part', options }] },
      }).updateComplete;
      await window.form.focusOn('part');
    }, size),

  act: (page) => page.keyboard.press('ArrowDown'),

  async restore(page) {
    assert.ok(await page.evaluate("form.querySelector('[role=option]').checkVisibility()"), 'the options are shown');
    await page.keyboard.press('Escape');
  },

  async verify(page) {
    assert.equal(await page.getByRole('combobox').getAttribute('aria-expanded'), 'false');
  },
};
