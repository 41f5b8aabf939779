// The API reference, as Markdown, from the manifest.

const oneLine = (text = '') => text.replace(/\s+/g, ' ').replaceAll('|', '\\|').trim();
const code = (text) => (text ? `\`${oneLine(text)}\`` : '');
const typeOf = (typed) => typed?.type?.text.replace(/ \| undefined$/, '');

/** A heading and its table, or nothing where there are no rows. */
function table(title, headings, rows) {
  if (rows.length === 0) return [];
  const lines = [headings, headings.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  return [`### ${title}`, lines.join('\n')];
}

function section({ tagName, description, members = [], events = [], cssProperties = [] }) {
  const signature = ({ name, parameters = [] }) =>
    `${name}(${parameters.map((parameter) => parameter.name + (parameter.optional ? '?' : '')).join(', ')})`;
  const ofKind = (kind) => members.filter((member) => member.kind === kind);
  return [
    `## \`<${tagName}>\``,
    description,
    ...table(
      'Properties',
      ['Property', 'Attribute', 'Type', 'Meaning'],
      ofKind('field').map((field) => [
        code(field.name),
        field.readonly ? 'read-only' : code(field.attribute),
        code(typeOf(field)),
        oneLine(field.description),
      ]),
    ),
    ...table(
      'Methods',
      ['Method', 'Returns', 'Meaning'],
      ofKind('method').map((method) => [
        code(signature(method)),
        code(typeOf(method.return)),
        oneLine(method.description),
      ]),
    ),
    ...table(
      'Events',
      ['Event', '`detail`', 'When'],
      events.map((event) => [
        code(event.name),
        code(typeOf(event)?.replace(/^CustomEvent<(.*)>$/, '$1')),
        oneLine(event.description),
      ]),
    ),
    ...table(
      'CSS properties',
      ['Property', 'Sets'],
      cssProperties.map((property) => [code(property.name), oneLine(property.description)]),
    ),
  ].join('\n\n');
}

export function reference({ modules }) {
  const elements = modules.flatMap(({ declarations }) => declarations).filter(({ tagName }) => tagName);
  const ordered = [
    ...elements.filter(({ tagName }) => tagName === 'dynamic-form'),
    ...elements.filter(({ tagName }) => tagName !== 'dynamic-form'),
  ];
  const parts = [
    '# API reference',
    'Written by `npm run generate` from `custom-elements.json`.',
    ...ordered.map(section),
  ];
  return `${parts.join('\n\n')}\n`;
}
