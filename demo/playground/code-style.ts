/** How code looks in the editor and in the views of generated code. */
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { Decoration, EditorView, lineNumbers, MatchDecorator, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { tags } from '@lezer/highlight';

/** The colours are the page's properties, so they follow its light and dark themes. */
const colours = HighlightStyle.define([
  { tag: [tags.propertyName, tags.tagName, tags.typeName], color: 'var(--code-key)' },
  { tag: [tags.string, tags.attributeValue], color: 'var(--code-string)' },
  { tag: [tags.number, tags.bool, tags.null, tags.atom, tags.attributeName], color: 'var(--code-literal)' },
  { tag: tags.keyword, color: 'var(--code-keyword)' },
  { tag: [tags.comment, tags.punctuation, tags.meta], color: 'var(--muted)' },
]);

const POP_UP = {
  color: 'var(--text)',
  background: 'var(--surface)',
  border: '1px solid var(--line)',
  borderRadius: '8px',
  boxShadow: 'var(--shadow)',
};

const theme = EditorView.theme({
  '&': { height: '100%', fontSize: '0.78rem' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.6' },
  '.cm-content': { padding: '0.6rem 0', caretColor: 'var(--text)' },
  '.cm-gutters': { color: 'var(--muted)', background: 'var(--surface)', border: 'none' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '2.25em' },
  '.cm-gutter-lint': { width: '1em' },
  '.cm-gutter-lint .cm-gutterElement': { padding: '0.4em 0.1em' },
  '.cm-lint-marker': { width: '0.8em', height: '0.8em' },
  '.cm-activeLine': { background: 'none' },
  '&.cm-focused .cm-activeLine': { background: 'color-mix(in srgb, var(--accent) 6%, transparent)' },
  '&.cm-focused .cm-matchingBracket, .cm-searchMatch': {
    background: 'color-mix(in srgb, var(--accent) 20%, transparent)',
  },
  '.cm-tooltip': { ...POP_UP, maxWidth: 'min(28rem, 90vw)' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': { padding: '4px', fontFamily: 'var(--mono)', maxHeight: '16em' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '4px 8px', borderRadius: '5px', lineHeight: '1.3' },
  '.cm-tooltip-autocomplete ul li[aria-selected]': { color: 'var(--on-accent)', background: 'var(--accent)' },
  '.cm-completionDetail': { marginLeft: '1em', fontStyle: 'normal', fontSize: '0.85em' },
  '.cm-tooltip.cm-completionInfo': { padding: '0.5em 0.75em' },
  '.cm-completionMatchedText': { textDecoration: 'none', fontWeight: '700' },
  '.cm-panels': { color: 'var(--text)', background: 'var(--subtle)', borderColor: 'var(--line)' },
  '.cm-button, .cm-textfield': {
    color: 'var(--text)',
    background: 'var(--surface)',
    border: '1px solid var(--border)',
    borderRadius: '6px',
    fontSize: '0.9em',
  },
});

const indents = new MatchDecorator({
  regexp: /^ {0,24}./g,
  decorate(add, from, to) {
    const width = to - from + 1;
    const style = `padding-left: calc(${width}ch + 6px); text-indent: -${width}ch`;
    add(from, from, Decoration.line({ attributes: { style } }));
  },
});

/** The rest of a wrapped line stands under its start, so that the nesting can still be read. */
const hangingIndent = ViewPlugin.define(
  (view) => ({
    lines: indents.createDeco(view),
    update(update: ViewUpdate) {
      if (update.docChanged || update.viewportChanged) this.lines = indents.createDeco(update.view);
    },
  }),
  { decorations: ({ lines }) => lines },
);

/** What the editor and the views of generated code share. Lines wrap, as the panes are narrow. */
export const codeStyle = (label: string): Extension => [
  theme,
  syntaxHighlighting(colours),
  lineNumbers(),
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
  hangingIndent,
];
