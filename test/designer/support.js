import { signal } from '@preact/signals-core';
import { DesignEditor } from '../../src/designer/document/editor.ts';
import { entriesOf, itemFor } from '../../src/designer/document/entries.ts';
import { allOf } from '../../src/designer/document/item.ts';
import { openDesign } from '../../src/designer/document/open.ts';
import { Locale } from '../../src/i18n/locale.ts';
import { deepFreeze } from '../support/live-model.js';

/** An editor on this metadata, with a few short cuts for tests. */
export async function edit(metadata, lang = 'en') {
  const editor = new DesignEditor(signal(new Locale(lang)));
  editor.load((await openDesign(deepFreeze(metadata))).design);
  const entries = entriesOf(editor).flatMap(([, list]) => list);
  return Object.assign(editor, {
    entries,
    saved: () => editor.design.peek().dialect.write(editor.root),
    said: () => editor.announcement.peek().text,
    named: (name) => allOf(editor.root).find(({ members }) => members.name === name || members.label === name),
    put: (key, place) =>
      editor.add(
        itemFor(
          editor,
          entries.find((entry) => entry.key === key),
        ),
        place,
      ),
  });
}
