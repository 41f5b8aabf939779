/** The tabs that show code made from the form. This module loads when one of them is first opened. */
import { json } from '@codemirror/lang-json';
import { StreamLanguage } from '@codemirror/language';
import { typescript } from '@codemirror/legacy-modes/mode/javascript';
import { standardSQL } from '@codemirror/legacy-modes/mode/sql';
import { html } from '@codemirror/legacy-modes/mode/xml';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { CompiledForm, Dialect } from 'dynamic-form-element/server';
import { causeOf } from '../../src/definition/diagnostics.js';
import { loadChunk } from '../../src/definition/load-chunk.js';
import { codeStyle } from './code-style.js';
import { indentHtml } from './indent-html.js';
import { copyText, part, toast } from './page.js';
import { printJson } from './print.js';
import type { Appearance } from './settings.js';

/** What code is made from. */
export interface Subject extends Appearance {
  metadata: unknown;
}

/** The tabs that show code. */
export type OutputTab = 'snippet' | 'html' | 'sql' | 'types' | 'schema';

interface Output {
  about: string;
  language: Extension;
  write(subject: Subject): string | Promise<string>;
  /** Makes the code easier to read. What is copied stays as it was written. */
  layOut?(code: string): string;
}

async function compiled({ metadata, attributes: { lang } }: Subject): Promise<CompiledForm> {
  const { compileForm } = await loadChunk(() => import('dynamic-form-element/server'));
  return compileForm(metadata, { lang });
}

function snippet({ metadata, attributes, styles }: Subject): string {
  const rules = Object.entries(styles)
    .map(([name, value]) => `    ${name}: ${value};\n`)
    .join('');
  const style = rules ? `<style>\n  dynamic-form {\n${rules}  }\n</style>\n` : '';
  const written = Object.entries(attributes).map(([name, value]) => (value ? ` ${name}="${value}"` : ` ${name}`));
  // No text of the metadata may end the script that holds it.
  const data = printJson(metadata)
    .replace(/<(?=[/!])/g, '\\u003c')
    .replaceAll('\n', '\n    ');
  return `<script type="module" src="/dist/dynamic-form.js"></script>
${style}
<dynamic-form${written.join('')}>
  <script type="application/json">
    ${data}
  </script>
</dynamic-form>

<script type="module">
  document.querySelector('dynamic-form').addEventListener('submit', (event) => console.log(event.detail.value));
</script>
`;
}

const HTML = StreamLanguage.define(html);

const OUTPUTS: Record<OutputTab, Output> = {
  snippet: { about: 'Paste this into any page, and serve the package’s dist folder.', language: HTML, write: snippet },
  html: {
    about: 'As a server draws it, to work without JavaScript. Laid out here for reading; Copy gives it exactly.',
    language: HTML,
    write: async (subject) => (await compiled(subject)).render(),
    layOut: indentHtml,
  },
  sql: {
    about: 'Tables for the answers.',
    language: StreamLanguage.define(standardSQL),
    write: async (subject) =>
      (await compiled(subject)).toSql({ dialect: part<HTMLSelectElement>('dialect').value as Dialect }),
  },
  types: {
    about: 'The TypeScript type of a valid value.',
    language: StreamLanguage.define(typescript),
    write: async (subject) => (await compiled(subject)).toTypeScript(),
  },
  schema: {
    about: 'The JSON Schema of a valid value.',
    language: json(),
    write: async (subject) => printJson((await compiled(subject)).toJsonSchema()),
  },
};

const view = new EditorView({ parent: part('output-code') });
/** Counts the calls of `showOutput`, so that a slow one never replaces a later one. */
let latestCall = 0;
let shown: { output: Output; code: string } | undefined;

const replace = (insert: string): void => view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });

/** Writes the code of a tab, and shows it. It is only ever shown as text, so nothing in it loads or runs. */
export async function showOutput(tab: OutputTab, subject: Subject): Promise<void> {
  const output = OUTPUTS[tab];
  const call = ++latestCall;
  let { about } = output;
  let code = '';
  try {
    if (subject.metadata === undefined) about = 'There is no form yet.';
    else code = await output.write(subject);
  } catch (error) {
    about = `This could not be written: ${causeOf(error)}`;
  }
  if (call !== latestCall) return;
  part('output-about').textContent = about;
  part<HTMLButtonElement>('copy-output').disabled = !code;
  const doc = output.layOut?.(code) ?? code;
  const isSameTab = output === shown?.output;
  shown = { output, code };
  if (isSameTab) return replace(doc);
  view.setState(
    EditorState.create({
      doc,
      extensions: [codeStyle('Generated code'), output.language, EditorState.readOnly.of(true)],
    }),
  );
  view.scrollDOM.scrollTo(0, 0);
}

part('copy-output').addEventListener('click', async () => {
  const code = shown?.code ?? '';
  if (await copyText(code)) return toast('Copied.');
  replace(code);
  view.dispatch({ selection: { anchor: 0, head: view.state.doc.length } });
  view.focus();
  toast('The browser would not copy it. It is selected, for you to copy.');
});
