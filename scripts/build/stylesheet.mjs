// The stylesheet of server-rendered forms, made from the element's own, so that nothing moves when the element takes over.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transform } from 'esbuild';
import { root } from '../lib/paths.mjs';

const SHEETS =
  `form/theme/tokens form/theme/form form/theme/fields form/theme/inputs form/summary layout/header layout/button layout/columns layout/labels layout/look
  layout/containers/part layout/containers/row layout/containers/panel layout/list/collection layout/list/table layout/map/map layout/variant/variant
  layout/content/content controls/html/prose controls/text/count controls/text/affix field-types/display/display field-types/choices/choices field-types/toggle/switch field-types/range/range
  controls/toolbar/toolbar field-types/richtext/richtext field-types/json/json field-types/color/color field-types/file/file field-types/signature/signature`.split(
    /\s+/,
  );
/** Where the element turns pages with buttons, a served form has links. */
const PAGE_SHEETS = ['layout/pages/tabs', 'layout/pages/steps'];
const withLinks = (css) =>
  css.replace(/(?<![-.\w])button\b/g, 'a').replaceAll("[aria-selected='true']", '[aria-current]');
const read = (sheet) => readFileSync(join(root, 'src', `${sheet}.css`), 'utf8');

const TIERS = ['xs', 'sm', 'md', 'lg'];
const tiered = (name) => TIERS.map((tier) => `${name}-${tier}`);
const upTo = (most) => Array.from({ length: most }, (_, index) => index + 1);

/** The properties that the element sets by script. A page gives them as `data--name`, since a policy may forbid `style`. */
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

const properties = () => `
  ${USUAL.flatMap(([name, values]) => values.map((value) => `.df-served [data--${name}='${value}'][data--${name}] { --_${name}: ${value}; }`)).join('\n')}
  @supports (x: attr(x type(*))) {
    ${PROPERTIES.map((name) => `:is(.df-served, .df-served *)[data--${name}][data--${name}] { --_${name}: attr(data--${name} type(*)); }`).join('\n')}
  }`;

export async function stylesheet() {
  const own = [
    ...SHEETS.map(read),
    ...PAGE_SHEETS.map(read).map(withLinks),
    read('server/html/served'),
    read('server/html/pages'),
  ].join('\n');
  // A page has `<served-fields>` where the element has `<df-fields>`. `df-form` and `df-fit` name containers.
  const rules = own.replace(/(?<![-.\w])df-(?!form\b|fit\b)/g, 'served-');
  return (
    await transform(`:is(dynamic-form, .df-theme) {${rules}${properties()}}`, {
      loader: 'css',
      minify: true,
      charset: 'utf8',
    })
  ).code;
}
