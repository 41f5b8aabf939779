/** A variant, as a server draws it. */
import { html, nothing, type TemplateResult } from 'lit-html';
import { servedWords } from '../../i18n/en/served.js';
import type { FieldState } from '../../model/field-state.js';
import { OWN } from '../../view/page/names.js';
import { PART_CLASSES } from '../../view/templates/layout/frame.js';
import {
  chooserName,
  chosenBranch,
  drawBranchOptions,
  drawChooserBox,
  drawVariant,
} from '../../view/templates/layout/variant.js';
import { drawControl } from './control.js';
import type { ServedPage } from './page.js';

/** With no script, the fields of another branch come only with a new page. */
function drawUpdateButton(page: ServedPage, variant: FieldState): TemplateResult {
  const { type, name, value } = page.posts(`update:${page.names.part(variant)}`);
  const text = page.t(servedWords.update);
  return html`<button type=${type} name=${name} value=${value} class="df-link df-unscripted">${text}</button>`;
}

function drawChooser(page: ServedPage, variant: FieldState): unknown {
  // Each value also names the branch that was drawn, whose answers are the ones in the post.
  const options = drawBranchOptions(page, variant, (index) => `${chosenBranch(variant)}:${index}`);
  const name = OWN.branch + page.names.part(variant);
  const box = drawChooserBox(page, variant, html`<select class="df-control">${options}</select>`);
  return drawControl(page, variant, {
    tag: 'branch-chooser',
    name: chooserName(variant, page.locale),
    input: {
      template: [box, variant.editable ? drawUpdateButton(page, variant) : nothing],
      attributes: { name, disabled: !variant.editable },
    },
  });
}

/** The fields of the chosen branch under the select that chooses it, with the element around them. */
export function serveVariant(page: ServedPage, variant: FieldState): unknown {
  const inside = drawVariant(page.viewOf(variant), () => drawChooser(page, variant));
  return page.wrap('variant', variant, PART_CLASSES, {}, inside);
}
