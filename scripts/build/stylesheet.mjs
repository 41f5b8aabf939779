// Builds the stylesheet of served forms from the element's own, so that nothing moves when the element takes over.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transform } from 'esbuild';
import { root } from '../lib/paths.mjs';

/** The element's sheets that a served page needs, by their paths from `src/`. Their order is that of the cascade. */
const SHEETS = [
  'form/theme/tokens',
  'form/theme/form',
  'form/theme/fields',
  'form/theme/inputs',
  'controls/icon/icon',
  'form/summary',
  'layout/header',
  'layout/button',
  'layout/columns',
  'layout/labels',
  'layout/look',
  'layout/containers/part',
  'layout/containers/row',
  'layout/containers/panel',
  'layout/list/collection',
  'layout/list/table',
  'layout/map/map',
  'layout/variant/variant',
  'layout/content/content',
  'controls/html/prose',
  'controls/text/count',
  'controls/text/affix',
  'field-types/display/display',
  'field-types/choices/choices',
  'field-types/toggle/switch',
  'field-types/range/range',
  'controls/toolbar/toolbar',
  'field-types/richtext/richtext',
  'field-types/json/json',
  'field-types/color/color',
  'field-types/file/file',
  'field-types/signature/signature',
];
/** Where the element turns pages with buttons, a served form has links. */
const PAGE_SHEETS = ['layout/pages/tabs', 'layout/pages/steps'];
const withLinks = (css) =>
  css.replace(/(?<![-.\w])button\b/g, 'a').replaceAll("[aria-selected='true']", '[aria-current]');
const read = (sheet) => readFileSync(join(root, 'src', `${sheet}.css`), 'utf8');

const TIERS = ['xs', 'sm', 'md', 'lg'];
const tiered = (name) => TIERS.map((tier) => `${name}-${tier}`);
const upTo = (most) => Array.from({ length: most }, (_, index) => index + 1);

/** The properties that the element sets by script. A page gives them as `data--name`: a policy may forbid `style`. */
const PROPERTIES = [
  'span',
  'need',
  'cells',
  'tracks',
  'grip',
  'tools',
  'hue',
  'rows',
  'most-rows',
  ...['columns', 'per-row', 'label'].flatMap(tiered),
];
/** For browsers whose `attr()` gives text alone, the values that decide most of a layout. */
const USUAL = [
  ['span', upTo(6)],
  ['rows', upTo(12)],
  ...[...tiered('columns'), ...tiered('per-row')].map((name) => [name, upTo(4)]),
];

// Each selector names its attribute twice, to outweigh the rules that give the property a default.
const usualRule = (name, value) => `.df-served [data--${name}='${value}'][data--${name}] { --_${name}: ${value}; }`;
const generalRule = (name) =>
  `:is(.df-served, .df-served *)[data--${name}][data--${name}] { --_${name}: attr(data--${name} type(*)); }`;

/** The rules that turn each `data--name` into the property `--_name`. */
function propertyRules() {
  const usual = USUAL.flatMap(([name, values]) => values.map((value) => usualRule(name, value)));
  return `${usual.join('\n')} @supports (x: attr(x type(*))) { ${PROPERTIES.map(generalRule).join('\n')} }`;
}

/** A page has `<served-fields>` where the element has `<df-fields>`. `df-form` and `df-fit` name containers. */
const withServedTags = (css) => css.replace(/(?<![-.\w])df-(?!form\b|fit\b)/g, 'served-');

/** The whole stylesheet, minified. */
export async function stylesheet() {
  const sheets = [
    ...SHEETS.map(read),
    ...PAGE_SHEETS.map(read).map(withLinks),
    read('server/html/served'),
    read('server/html/pages'),
  ];
  const css = `:is(dynamic-form, .df-theme) {${withServedTags(sheets.join('\n'))}\n${propertyRules()}}`;
  const { code } = await transform(css, { loader: 'css', minify: true, charset: 'utf8' });
  return code;
}
