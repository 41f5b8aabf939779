import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { marked } from 'marked';
import { markdownToHtml } from '../../src/view/markdown.ts';

it('shows Markdown as plain text where reading it would take quadratic time', () => {
  for (const text of [
    `http://a.example/${')'.repeat(4000)}`,
    `${'*a '.repeat(1500)}a*`,
    `${'*a '.repeat(700)}${'a* '.repeat(700)}`,
    `${'a|'.repeat(500)}\n${'-|'.repeat(500)}\n${'a\n'.repeat(1000)}`,
    `[a]: /${'x'.repeat(4000)}\n\n${'[a]\n\n'.repeat(1000)}`,
    'a_'.repeat(4000),
  ])
    assert.equal(markdownToHtml(text), `<pre>${text}</pre>`);
});

it('reads long ordinary texts as the parser does', () => {
  const manual = readFileSync(new URL('../../docs/server.md', import.meta.url), 'utf8');
  const paragraph = 'A **bold** snake_case [note] with 2 * 3 < 7, `code` and https://a.example/b. '.repeat(300);
  for (const text of [manual.repeat(3), paragraph]) assert.equal(markdownToHtml(text), marked.parse(text));
});
