/** The element of an `html` field. */
import proseStyles from '../../controls/html/prose.css';
import { drawProse, WITH_CLASSES } from '../../controls/html/prose.js';
import { contentText, drawProseContent, keepsClasses } from '../../view/templates/layout/content.js';
import { ContentElement } from './content.js';

/** Shows the field's text as sanitised HTML. */
export default class HtmlContentElement extends ContentElement {
  static override sheets = [...ContentElement.sheets, proseStyles];

  /** Turns the text into HTML, where it is written in something else. */
  protected readonly toHtml?: (text: string) => string;

  protected draw(): unknown {
    const { field } = this;
    const prose = drawProse(contentText(field), this.toHtml, keepsClasses(field) ? WITH_CLASSES : undefined);
    return drawProseContent(field, prose);
  }
}
