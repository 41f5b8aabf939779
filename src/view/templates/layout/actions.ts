/** A form's own buttons: which of them show, and the line that they stand in. */
import { html, type TemplateResult } from 'lit-html';
import type { CheckedField } from '../../../definition/check.js';
import type { Action } from '../../../definition/types.js';
import type { FieldState } from '../../../model/field-state.js';
import { actionText } from '../../action-text.js';
import { drawButton, type ActionButton, type ActionEffects } from './button.js';
import type { Surface } from './surface.js';

const submitsOrResets = ({ type = 'button' }: Action): boolean => type !== 'button';

function suitsMode(surface: Surface, action: Action): boolean {
  if (action.mode) return action.mode === (surface.isViewed ? 'view' : 'edit');
  return !(surface.isViewed && submitsOrResets(action));
}

function isVisible(surface: Surface, top: FieldState, action: Action, { fault, visibleWhen }: CheckedField): boolean {
  // With no script, nothing would work the condition out again, and the form could never be sent.
  if (surface.isServed && action.type === 'submit') return true;
  return !visibleWhen || !!fault || !!top.evaluate(visibleWhen);
}

function isDisabled(surface: Surface, top: FieldState, action: Action, { fault, disabledWhen }: CheckedField): boolean {
  if (fault || action.disabled || top.disabled) return true;
  if (submitsOrResets(action) && top.readonly && !surface.isViewed) return true;
  // With no script, nothing would enable it again.
  return !surface.isServed && !!disabledWhen && !!top.evaluate(disabledWhen);
}

/** The buttons that show at a position now. `top` is the form's own group, in which conditions are worked out. */
export function buttonsAt(surface: Surface, top: FieldState, position: Action['position']): ActionButton[] {
  const { actions, definition } = top.form.compiled;
  return actions.flatMap((checked, index) => {
    const action = definition.actions![index]!;
    const belongsHere = (action.position ?? 'footer') === position && suitsMode(surface, action);
    if (!belongsHere || !isVisible(surface, top, action, checked)) return [];
    return { action, text: actionText(action, surface.locale), isDisabled: isDisabled(surface, top, action, checked) };
  });
}

/** The name by which the host is told that a plain button was pressed. */
export const actionName = ({ name, label }: Action): string => name ?? label ?? '';

/** A line of buttons. */
export const drawActions = (surface: Surface, buttons: ActionButton[], effectOf: ActionEffects): TemplateResult =>
  html`<div class="df-actions">${buttons.map((button) => drawButton(surface, button, effectOf))}</div>`;
