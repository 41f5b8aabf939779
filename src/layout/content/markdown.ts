/** The element of a `markdown` field. */
import { markdownToHtml } from '../../view/markdown.js';
import HtmlContentElement from './html.js';

/** Shows the field's Markdown as sanitised HTML. */
export default class MarkdownContentElement extends HtmlContentElement {
  protected override readonly toHtml = markdownToHtml;
}
