/** The fields that hold no answer, as a server draws them. */
import type { FieldState } from '../../model/field-state.js';
import { contentText, drawProseContent, keepsClasses } from '../../view/templates/layout/content.js';
import { drawPlainContent } from '../../view/templates/layout/plain-content.js';
import { postedEffects } from './actions.js';
import type { ServedPage } from './page.js';
import { sanitize } from './sanitize.js';

const drawSanitized = (field: FieldState, source: string): unknown =>
  drawProseContent(field, sanitize(source, keepsClasses(field)));

function drawInside(page: ServedPage, field: FieldState): unknown {
  switch (field.spec.type) {
    case 'html':
      return drawSanitized(field, contentText(field));
    case 'markdown':
      return drawSanitized(field, page.toHtml!(contentText(field)));
    default:
      return drawPlainContent(page, field, postedEffects(page));
  }
}

/** A field of the kind `content`, with the element around it. */
export function serveContent(page: ServedPage, field: FieldState): unknown {
  const { type, tooltip } = field.spec;
  return page.wrap(type, field, 'df-content', { title: tooltip }, drawInside(page, field));
}
