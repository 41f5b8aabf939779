import { toEntries, toFormData } from '../../src/definition/entries.ts';

export const ORDER = {
  title: 'Order',
  fields: [
    { name: 'email', format: 'email', label: 'Email', required: true },
    { name: 'gift', type: 'checkbox', label: 'This is a gift' },
    { name: 'note', type: 'textarea', label: 'Gift note', visibleWhen: 'gift' },
    {
      name: 'size',
      type: 'select',
      label: 'Box',
      options: [
        { value: 1, label: 'Small' },
        { value: 2, label: 'Large' },
      ],
    },
    { name: 'extras', type: 'checkboxes', label: 'Extras', options: ['bow', 'card'] },
    { name: 'post', type: 'group', label: 'Address', fields: [{ name: 'town', label: 'Town' }] },
    {
      name: 'lines',
      type: 'list',
      label: 'Lines',
      itemLabel: 'Line',
      fields: [
        { name: 'qty', type: 'integer', label: 'Quantity', min: 1, default: 1, required: true },
        { name: 'price', type: 'number', label: 'Price', step: 0.01 },
      ],
    },
    { name: 'total', type: 'number', label: 'Total', compute: 'sum(lines.price)' },
  ],
  actions: [{ type: 'submit', label: 'Order' }],
};

export const post = (body, type) =>
  new Request('http://localhost/', { method: 'POST', body, headers: type && { 'content-type': type } });
export const asJson = (value) => post(JSON.stringify(value), 'application/json');
export const asQuery = (text) => post(new URLSearchParams(text));
export const asMultipart = (value) => post(toFormData(toEntries(value)));

/** Each error as its path and code. */
export const errorsOf = ({ messages }) =>
  messages.filter(({ severity }) => severity === 'error').map(({ path, code }) => `${path} ${code}`);

const unescaped = (text) =>
  text.replace(/&(lt|gt|quot|amp|#13);/g, (_, name) => ({ lt: '<', gt: '>', quot: '"', amp: '&', '#13': '\r' })[name]);
const attributesOf = (tag) =>
  Object.fromEntries(
    [...tag.matchAll(/ ([\w-]+)(?:="([^"]*)")?/g)].map(([, name, value = '']) => [name, unescaped(value)]),
  );

/** The entries that a browser posts from rendered HTML that nobody has touched. */
export function entriesIn(html) {
  return [...html.matchAll(/<(input)( [^>]*)>|<(select|textarea)( [^>]*)>([^]*?)<\/\3>/g)].flatMap(
    ([, , own, tag, other, content]) => {
      const { name, type, value = '', checked, disabled } = attributesOf(own ?? other);
      if (name === undefined || disabled !== undefined || (/^(checkbox|radio)$/.test(type) && checked === undefined)) {
        return [];
      }
      if (tag === 'textarea') return [[name, unescaped(content.slice(1)).replaceAll('\n', '\r\n')]];
      const options = tag ? [...content.matchAll(/<option( [^>]*)>/g)].map(([, option]) => attributesOf(option)) : [];
      return [
        [
          name,
          tag
            ? (options.find((option) => 'selected' in option) ?? options[0]).value
            : value.replaceAll('\n', type === 'hidden' ? '\n' : ''),
        ],
      ];
    },
  );
}

/** The post of a page in which these inputs were given these texts. */
export function submitted(html, changes = {}) {
  const kept = entriesIn(html).filter(([name]) => !Object.hasOwn(changes, name));
  return post(
    toFormData([
      ...kept,
      ...Object.entries(changes).flatMap(([name, texts]) => [texts].flat().map((text) => [name, text])),
    ]),
  );
}
