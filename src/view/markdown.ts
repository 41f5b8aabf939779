/** Turns Markdown into HTML, in a browser and on a server. */
import { Marked } from 'marked';
import { readMarkdown } from './markdown-lexer.js';

// The sanitiser allows no inputs, so a task's box is a character.
const marked = new Marked({ renderer: { checkbox: ({ checked }) => (checked ? '☑ ' : '☐ ') } });

/** GitHub's Markdown as HTML that is NOT yet safe: hand this function to `drawProse`, or its result to `sanitize`. */
export function markdownToHtml(text: string): string {
  try {
    return marked.parser(readMarkdown(text));
  } catch {
    // It takes too much work, or its nested quotes overflow the parser's stack.
    return `<pre>${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</pre>`;
  }
}
