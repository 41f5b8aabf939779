import assert from 'node:assert/strict';

const TYPES = ['text', 'number', 'select', 'checkbox', 'date'];

export default {
  title: 'A keystroke in a label in the designer',
  sizes: [20, 500],
  most: 3,
  repeats: 30,

  async prepare(page, size) {
    const fields = Array.from({ length: size }, (_, index) => ({
      name: `field${index}`,
      type: TYPES[index % 5],
      label: `Field ${index}`,
      ...(index % 5 === 2 && { options: ['A', 'B'] }),
      ...(index % 10 === 5 && { visibleWhen: `field${index - 2}` }),
    }));
    await page.evaluate(
      async (value) => {
        await import('/dist/designer.js');
        const designer = Object.assign(document.createElement('df-designer'), { value });
        // A host that keeps the value, as most do.
        designer.addEventListener('change', ({ detail }) => {
          window.kept = detail.value;
        });
        window.form.replaceWith(designer);
        window.form = designer;
        await designer.updateComplete;
      },
      { fields },
    );
    await page.getByRole('tab', { name: 'Outline' }).click();
    await page.locator('df-design-node[aria-label^="Field 5,"]').click();
    await page.locator('[data-panel=properties]').getByLabel('Label', { exact: true }).press('End');
  },

  // Every key changes the label on the canvas and in the outline, both of which are on screen.
  act: (page, run) => page.keyboard.press(run % 2 ? 'Backspace' : 'x'),

  async verify(page, size, runs) {
    const label = runs % 2 ? 'Field 5x' : 'Field 5';
    assert.equal(await page.evaluate('kept.fields[5].label'), label);
    assert.equal(await page.locator('df-design-node[aria-current] label').textContent(), label);
    assert.equal(await page.locator('df-design-node .df-control').count(), size);
  },
};
