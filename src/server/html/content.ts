import { safeAddress } from '../../definition/address.js';
import { asText } from '../../definition/data.js';
import type { Action } from '../../definition/types.js';
import { contentWords } from '../../i18n/en/content.js';
import { surroundWords } from '../../i18n/en/surround.js';
import type { FieldState } from '../../model/field-state.js';
import { classes, h, icon, type Content, type Markup } from './markup.js';
import type { Page } from './page.js';
import { sanitize } from './sanitize.js';

/** A button of the metadata, or a link that looks like one. All but a submit post a command. */
export function drawButton(page: Page, action: Action, label: string, disabled: boolean): Markup {
  const {
    type = 'button',
    variant = type === 'submit' ? 'primary' : 'secondary',
    tooltip,
    accessKey,
    name = label,
  } = action;
  const attributes = {
    class: classes('df-button', action.class),
    'data-variant': variant,
    title: tooltip,
    accesskey: accessKey,
  };
  const address = !disabled && safeAddress(action.url);
  const content = [icon(action.icon), label];
  if (address) return h('a', { ...attributes, href: address }, content);
  return type === 'submit'
    ? h('button', { type, ...attributes, disabled }, content)
    : page.button(type === 'reset' ? 'reset:' : `action:${name}`, { ...attributes, disabled }, content);
}

function drawItself(page: Page, field: FieldState, text: string): Content {
  const { spec, disabled, form } = field;
  const {
    type,
    url,
    variant,
    tooltip,
    accessKey,
    label = text,
    name = label,
    level = form.compiled.definition.title ? 3 : 2,
  } = spec;
  const address = safeAddress(url, type === 'image' ? type : 'link');
  switch (type) {
    case 'html':
      return h('div', { class: 'df-prose' }, sanitize(text, !spec.compute));
    case 'markdown':
      return h('div', { class: 'df-prose' }, sanitize(page.toHtml!(text), !spec.compute));
    case 'heading':
      return (
        !!text && h(`h${Math.min(Math.max(Math.round(level), 1), 6)}`, { class: 'df-heading' }, icon(spec.icon), text)
      );
    case 'image':
      return address
        ? h('img', { class: 'df-image', loading: 'lazy', src: address, alt: text })
        : h('p', { class: 'df-hint' }, text);
    case 'icon':
      return h(
        'span',
        { class: 'df-lone-icon', role: !!text && 'img', 'aria-label': text || undefined },
        icon(spec.icon),
      );
    case 'button':
      return drawButton(
        page,
        { variant, icon: spec.icon, url, tooltip, accessKey, name },
        label || (spec.validates ? page.t(surroundWords.submit) : name),
        disabled,
      );
    case 'iframe':
      if (!address || /^\s*(mailto|tel):/i.test(address)) return h('p', { class: 'df-hint' }, text);
      return h('iframe', {
        class: 'df-iframe',
        'data--rows': spec.rows || undefined,
        sandbox: 'allow-scripts allow-forms allow-popups',
        referrerpolicy: 'strict-origin-when-cross-origin',
        loading: 'lazy',
        title: label || page.t(contentWords.frame),
        src: address,
      });
  }
  if (type !== 'link' || !address || disabled) return h('p', { class: 'df-paragraph' }, icon(spec.icon), text);
  const target = !/^\s*(#|mailto:|tel:)/i.test(address) && '_blank';
  return h(
    'a',
    { class: variant ? 'df-button' : 'df-lone-link', 'data-variant': variant, href: address, target, rel: 'noopener' },
    icon(spec.icon),
    text || address,
  );
}

export function drawContent(page: Page, field: FieldState): Markup {
  const { spec } = field;
  const text = spec.compute ? asText(field.value) : (spec.text ?? spec.label ?? '');
  return page.wrap(
    spec.type,
    field,
    'df-content',
    { title: spec.tooltip },
    drawItself(page, field, text),
    [spec.description, spec.help].map((hint) => !!hint && h('p', { class: 'df-hint' }, hint)),
  );
}
