import { registrations } from '../../controls/registry.js';
import { copy, own, type Data } from '../../definition/data.js';
import { designerWords as words } from '../../i18n/en/designer.js';
import { toItem } from './definition.js';
import type { Editor } from './editor.js';
import type { Item } from './item.js';
import { nameFrom } from './names.js';
import { kindNamed, typeNamed } from '../../field-types/built-in.js';

/** One thing that the palette offers. */
export interface Entry {
  /** Its type or, for a preset of one, a name of its own. */
  key: string;
  type: string;
  label: string;
}

const GROUPS = {
  groupLayout: 'row section card panel tabs steps column',
  groupForm: `text textarea number integer currency checkbox switch select radio checkboxes date list email tel url password segmented autocomplete tags
    time datetime duration slider rating range file signature color icon-picker richtext markdown-editor json display group map variant designer`,
  groupDesign: 'heading paragraph image icon link button',
  groupHtml: 'html markdown divider iframe',
};

const PRESETS: Record<string, Data> = {
  email: { type: 'text', format: 'email' },
  tel: { type: 'text', format: 'tel' },
  url: { type: 'text', format: 'url' },
  divider: { type: 'html', text: '<hr>' },
};

/** The widths that a row can be given at a press. */
export const ROW_PRESETS = [
  [100],
  [50, 50],
  [33, 67],
  [67, 33],
  [25, 75],
  [75, 25],
  [33, 33, 33],
  [25, 50, 25],
  [50, 25, 25],
  [25, 25, 25, 25],
  [20, 20, 20, 20, 20],
  [16, 16, 16, 16, 16, 16],
];

/** The palette's groups: what the dialect can save, and the host's own controls. */
export function entriesOf(editor: Editor): [heading: string, entries: Entry[]][] {
  const { dialect } = editor.design.peek();
  const registered = [...registrations.value].filter(([type]) => !typeNamed(type) && !type.startsWith('df-'));
  const registeredTypes = (isContainer: boolean): string[] =>
    registered.filter(([, { container }]) => !!container === isContainer).map(([type]) => type);
  return Object.entries(GROUPS).map(([group, keys]) => {
    const builtIn = keys
      .split(/\s+/)
      .map((key) => ({ key, type: String(own(own(PRESETS, key), 'type') ?? key), label: editor.typeName(key) }));
    const added = (
      group === 'groupLayout' || group === 'groupForm' ? registeredTypes(group === 'groupLayout') : []
    ).map((type) => ({ key: type, type, label: editor.typeName(type) }));
    return [
      editor.t(words[group as keyof typeof GROUPS]),
      [...builtIn, ...added].filter(({ type }) => dialect.hasType(type)),
    ];
  });
}

/** What a type starts with, so that it is of use at once. */
function startOf(editor: Editor, type: string, label: string): Data {
  const counted = (key: string, count: number): string[] =>
    Array.from({ length: count }, (_, index) => editor.t(key, { position: index + 1 }));
  const registration = registrations.peek().get(type);
  const defaults = Object.fromEntries(
    (registration?.metaFields ?? []).flatMap((field) =>
      field.name && field.default !== undefined ? [[field.name, copy(field.default)]] : [],
    ),
  );
  const bound = { name: nameFrom(label) || 'field', label, ...defaults };
  if (registration?.container && !typeNamed(type)) return { label, ...defaults, fields: [] };
  switch (type) {
    case 'row':
      return {
        weights: [50, 50],
        fields: [
          { type: 'column', fields: [] },
          { type: 'column', fields: [] },
        ],
      };
    case 'column':
      return { fields: [] };
    case 'section':
    case 'card':
    case 'panel':
      return { label, fields: [] };
    case 'tabs':
    case 'steps':
      return { fields: counted(words.page, 2).map((page) => ({ type: 'section', label: page, fields: [] })) };
    case 'group':
    case 'list':
      return { ...bound, fields: [] };
    case 'map':
      return { ...bound, item: { type: 'text' } };
    case 'variant':
      return { ...bound, branches: counted(words.branch, 2).map((branch) => ({ label: branch, fields: [] })) };
    case 'heading':
    case 'link':
      return { text: label };
    case 'paragraph':
    case 'markdown':
    case 'html':
      return { text: editor.t(words.sampleText) };
    case 'button':
      return { label };
    case 'icon':
      return { icon: 'star' };
    case 'image':
    case 'iframe':
      return {};
    default:
      return kindNamed(type) === 'choice' && type !== 'tags' ? { ...bound, options: counted(words.option, 3) } : bound;
  }
}

export function itemFor(editor: Editor, { key, type, label }: Entry): Item {
  const preset = key === type ? undefined : PRESETS[key];
  return { ...toItem({ type, ...startOf(editor, type, label), ...preset }, 'field'), isUnnamed: true };
}
