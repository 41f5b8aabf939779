/** The buttons that metadata asks for, as a server draws them. */
import { html, type TemplateResult } from 'lit-html';
import type { Action } from '../../definition/types.js';
import { actionName, drawActions } from '../../view/templates/layout/actions.js';
import type { ActionButton, ActionEffects } from '../../view/templates/layout/button.js';
import type { ServedPage } from './page.js';

/** A submit button posts the answers alone. Any other adds a command that says which was pressed. */
export function postedEffects(page: ServedPage): ActionEffects {
  return (action: Action) => {
    if (action.type === 'submit') return { type: 'submit' };
    return page.posts(action.type === 'reset' ? 'reset:' : `action:${actionName(action)}`);
  };
}

/** A line of the form's own buttons, if there are any. */
export function serveActions(page: ServedPage, buttons: ActionButton[]): TemplateResult | undefined {
  return buttons.length ? html`<df-actions>${drawActions(page, buttons, postedEffects(page))}</df-actions>` : undefined;
}
