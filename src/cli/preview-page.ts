/** The page that `serve` shows. Its script and styles are separate files, as its policy allows nothing inline. */
import { escape } from '../server/html/stringify.js';

/** The HTML for the form in the file `name`. */
export const previewPage = (name: string, lang = 'en'): string => `<!doctype html>
<html lang="${escape(lang)}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escape(name)}</title>
<link rel="stylesheet" href="/preview.css">
<script type="module" src="/preview.js"></script>
<main><dynamic-form></dynamic-form></main>
<aside lang="en">
  <h1>${escape(name)}</h1>
  <ul id="findings" aria-live="polite"></ul>
  <button type="button">Check the answers</button>
  <pre id="value" tabindex="0" role="group" aria-label="Value"></pre>
</aside>`;

/** Gives the form each version of the file that the server sends, and lists its findings. */
export const PREVIEW_SCRIPT = `import '/dist/dynamic-form.js';

const form = document.querySelector('dynamic-form');

function showValue() {
  document.querySelector('#value').textContent = JSON.stringify(form.value, undefined, 2);
}

function itemOf({ line, column, severity, text }) {
  const item = document.createElement('li');
  item.className = severity;
  item.textContent = line + ':' + column + ' ' + text;
  return item;
}

form.addEventListener('change', showValue);
document.querySelector('aside button').addEventListener('click', () => form.submit());
new EventSource('/events').addEventListener('message', async ({ data }) => {
  const { findings, ...properties } = JSON.parse(data);
  document.querySelector('#findings').replaceChildren(...findings.map(itemOf));
  // New metadata keeps the answers, and a file that is broken for the moment brings none.
  await Object.assign(form, properties).updateComplete;
  showValue();
});
`;

/** Puts the findings and the value beside the form, or below it where the window is narrow. */
export const PREVIEW_STYLES = `:root {
  color-scheme: light dark;
  font-family: system-ui, sans-serif;
}
body {
  display: flex;
  flex-wrap: wrap;
  align-items: start;
  gap: 2.5rem;
  max-width: 76rem;
  margin: 0 auto;
  padding: clamp(1rem, 4vw, 2.5rem);
}
main {
  flex: 2 1 28rem;
  min-width: 0;
}
aside {
  position: sticky;
  top: 1rem;
  flex: 1 1 16rem;
  min-width: 0;
  font-size: 0.875rem;
}
aside h1 {
  margin: 0;
  font-size: 1rem;
  overflow-wrap: anywhere;
}
aside ul {
  padding: 0;
  list-style: none;
}
aside li {
  margin-block: 0.5em;
  padding-inline-start: 0.75em;
  border-inline-start: 3px solid light-dark(#8a5300, #f2c063);
}
aside .error {
  border-color: light-dark(#bf2233, #ff9a9f);
}
aside button {
  padding: 0.4em 0.8em;
  font: inherit;
}
aside pre {
  max-height: 70vh;
  padding: 1em;
  overflow: auto;
  border-radius: 8px;
  background: light-dark(#f2f4f8, #262a36);
}
`;
