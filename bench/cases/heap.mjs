import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';

// Every control, and so every library, but no other page.
const metadata = JSON.parse(
  readFileSync(new URL('../../demo/forms/gallery.json', import.meta.url), 'utf8'),
  (_, value) => (Array.isArray(value) ? value.filter((field) => field?.type !== 'iframe') : value),
);
metadata.fields.push({
  name: 'crew',
  type: 'list',
  label: 'Crew',
  fields: [{ name: 'who', label: 'Who', required: true }],
});

export default {
  title: 'The heap after mounting, editing and removing a form with every control',
  sizes: [10, 100],
  mostBytes: 1_000_000,

  async prepare(page, size) {
    for (let run = 0; run < size; run++) {
      await page.evaluate(async (metadata) => {
        const form = Object.assign(document.createElement('dynamic-form'), {
          metadata,
          value: { crew: [{}, {}] },
          action: '/save',
          draftKey: 'heap',
        });
        document.body.append(form);
        await form.updateComplete;
        Object.assign(form.querySelector('input'), { value: 'Summer night' }).dispatchEvent(new Event('input'));
        await form.submit();
        window.removed ??= [];
        window.removed.push([form.value.title, form.messages.length]);
        form.remove();
        localStorage.clear();
      }, metadata);
    }
  },

  async verify(page, size) {
    assert.deepEqual(await page.evaluate('removed'), Array(size).fill(['Summer night', 4]));
  },
};
