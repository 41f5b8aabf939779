export const LAYOUT_PROPERTIES = [
  'labelEdge',
  'labelWidth',
  'labelAlign',
  'labelWrapping',
  'maxColumns',
  'direction',
] as const;

const FLAGS = ['readonly', 'disabled'];
const WITH_ATTRIBUTE = [
  'value',
  'metadata',
  'src',
  'format',
  'mode',
  'validateOn',
  'name',
  'action',
  'method',
  'enctype',
  'draftKey',
  ...LAYOUT_PROPERTIES,
  ...FLAGS,
];

export const PROPERTIES = [...WITH_ATTRIBUTE, 'context', 'sources', 'validators', 'headers'];
export const ATTRIBUTES = WITH_ATTRIBUTE.map((name) => name.replace(/[A-Z]/, '-$&').toLowerCase());

/** The property that an attribute sets, with its value. */
export function fromAttribute(attribute: string, text: string | null): Record<string, unknown> {
  const name = WITH_ATTRIBUTE[ATTRIBUTES.indexOf(attribute)]!;
  try {
    if (name === 'value') return { value: JSON.parse(text!) };
  } catch {
    // Text is a record too, where the form is one text field.
  }
  return { [name]: FLAGS.includes(name) ? text !== null : (text ?? undefined) };
}
