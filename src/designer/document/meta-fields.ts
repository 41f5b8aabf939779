import { registrations } from '../../controls/registry.js';
import { own, type Data } from '../../definition/data.js';
import type { Field } from '../../definition/types.js';
import { choiceWords, designerWords as words, memberWords } from '../../i18n/en/designer.js';
import type { Editor } from './editor.js';
import { keysOf, kindOf, typeOf, withKeys, type Item } from './item.js';
import { builtInTypes, holdsMany, kindNamed, typeNamed } from '../../field-types/built-in.js';

/** The type of the panel's own control for conditions and expressions. */
export const EXPRESSION_TYPE = 'df-expression';

export type Section = 'main' | 'sectionLogic' | 'sectionValidation' | 'sectionMore';

/** The members of each built-in type: those shown first, its limits, and the rest. */
const OWN: Record<string, [main: string, limits?: string, more?: string]> = {
  text: ['placeholder', 'format minLength maxLength pattern mask', 'counter trim clearable autocomplete'],
  password: ['placeholder', 'minLength maxLength pattern', 'autocomplete'],
  'textarea markdown-editor': ['placeholder rows', 'minLength maxLength', 'counter'],
  'richtext json': ['rows'],
  number: ['placeholder', 'min max step decimals', 'increment'],
  integer: ['placeholder', 'min max step', 'increment'],
  currency: ['currency placeholder', 'min max decimals', 'increment'],
  slider: ['min max step'],
  rating: ['max'],
  'checkbox switch': ['', '', 'caption'],
  'select autocomplete': ['options multiple placeholder', '', 'allowCustom source'],
  'radio segmented': ['options', '', 'columns source'],
  checkboxes: ['options', 'min max', 'columns source'],
  tags: ['options placeholder', 'min max', 'source'],
  'date time datetime duration': ['', 'min max'],
  range: ['format', 'min max'],
  file: ['multiple', 'accept maxSize'],
  display: ['text'],
  group: ['', '', 'columns'],
  list: ['itemLabel', 'min max', 'lock'],
  map: ['itemLabel keyLabel', 'min max'],
  'section card': ['label description', '', 'icon columns'],
  panel: ['label description collapsed', '', 'icon columns'],
  tabs: ['label'],
  steps: ['label review'],
  heading: ['text level', '', 'icon'],
  'paragraph markdown html': ['text'],
  image: ['url text description'],
  icon: ['icon text'],
  link: ['text url variant', '', 'icon'],
  button: ['label name variant', '', 'icon validates confirm'],
  iframe: ['url label rows'],
};

/** The members that a plain field of each type edits. */
const CONTROLS: Record<string, string> = {
  checkbox:
    'required readonly disabled hidden keepWhenHidden counter trim clearable multiple allowCustom collapsed review validates schemaOnly inListView searchable',
  integer: 'span minLength maxLength rows decimals maxSize columns',
  number: 'step increment',
  'icon-picker': 'icon',
  json: 'schema',
};

const CHOICES: Record<string, string> = {
  variant: 'primary secondary quiet danger',
  severity: 'error warning info',
  labelEdge: 'top start inside none',
  validateOn: 'blur input submit',
  lock: 'add remove move duplicate',
};

/** What decides the shape and the look of an answer, and so of a default. */
const ANSWER_MEMBERS =
  'type options multiple allowCustom format mask unmask currency numberFormat valueFormat checkedValue uncheckedValue compareBy props'.split(
    ' ',
  );

function defaultField(editor: Editor, item: Item): Field[] {
  const type = typeOf(item);
  const registration = registrations.peek().get(type);
  if (
    !(registration || kindOf(item)) ||
    kindOf(item) === 'structure' ||
    (item.members.source !== undefined && holdsMany(item.members)) ||
    /^(file|signature|designer|display|password)$/.test(type)
  )
    return [];
  const members = [
    ...ANSWER_MEMBERS,
    ...(/^(slider|rating)$/.test(type) ? ['min', 'max', 'step'] : []),
    ...(registration?.metaFields ?? []).map(({ name = '' }) => name),
  ];
  const shape = withKeys({}, Object.fromEntries(members.map((member) => [member, own(item.members, member)])));
  // Options from a source are not at hand here.
  return [{ ...(item.members.source === undefined && shape), name: 'default', label: editor.t(memberWords.default!) }];
}

const SCALAR_KINDS = /^(text|number|toggle|choice|time)$/;

/** The types that a field can become without losing its sense. */
function relatives(item: Item): string[] {
  const type = typeOf(item);
  const kind = kindNamed(type);
  const family = ['section card panel', 'tabs steps', 'paragraph markdown html']
    .map((types) => types.split(' '))
    .find((types) => types.includes(type));
  const isAkin = (other: string): boolean => (item.role === 'item' ? SCALAR_KINDS.test(other) : other === kind);
  return (
    family ??
    (SCALAR_KINDS.test(kind ?? '')
      ? [...builtInTypes.byName].filter(([, other]) => isAkin(other.kind)).map(([other]) => other)
      : [])
  );
}

function fieldsFor(editor: Editor, item: Item, name: string): Field[] {
  const t = (key: string | undefined): string => editor.t(key!);
  const type = typeOf(item);
  const one = (field: Field = {}): Field[] => [{ name, label: t(memberWords[name]), ...field }];
  const inner = (names: string): Field[] => names.split(' ').flatMap((member) => fieldsFor(editor, item, member));
  const options = (values: string): Field['options'] =>
    values.split(' ').map((value) => ({ value, label: t(choiceWords[value]) }));
  const control = Object.keys(CONTROLS).find((key) => CONTROLS[key]!.split(' ').includes(name));
  if (control) return one({ type: control, ...(control === 'integer' && { min: name === 'decimals' ? 0 : 1 }) });
  if (CHOICES[name]) return one({ type: name === 'lock' ? 'checkboxes' : 'select', options: options(CHOICES[name]) });
  if (/When$|^(assert|when|compute)$/.test(name)) return one({ type: EXPRESSION_TYPE });
  switch (name) {
    case 'type':
      return relatives(item).length
        ? one({
            type: 'select',
            required: true,
            options: relatives(item).map((value) => ({ value, label: editor.typeName(value) })),
          })
        : [];
    case 'name':
      return one({ spellcheck: false, autocomplete: 'off', help: keysOf(item) && t(words.nameHelp) });
    case 'default':
      return defaultField(editor, item);
    case 'description':
      return one({ type: 'textarea', rows: 1, maxRows: 6, resize: 'none' });
    case 'text':
      return one(
        /^(paragraph|html|markdown)$/.test(type)
          ? { type: type === 'markdown' ? 'markdown-editor' : 'textarea', rows: 5 }
          : {},
      );
    case 'options':
      return one({ type: 'textarea', rows: 4, maxRows: 12, help: t(words.optionsHelp) });
    case 'format':
      return one({ type: 'select', options: options(type === 'range' ? 'date time datetime' : 'email url tel') });
    case 'level':
      return one({ type: 'select', options: [1, 2, 3, 4, 5, 6] });
    case 'min':
    case 'max':
      if (/^date/.test(type)) return one({ help: t(words.dateHelp) });
      return one({
        type:
          kindOf(item) === 'time'
            ? type
            : type === 'range' && item.members.format
              ? String(item.members.format)
              : 'number',
      });
    case 'column':
      return [{ path: ['column', 'unique'], type: 'checkbox', label: t(memberWords.unique) }];
    case 'layout':
      return [
        {
          path: ['layout', 'labelEdge'],
          type: 'select',
          label: t(memberWords.labelEdge),
          options: options('top start inside'),
        },
        {
          path: ['layout', 'maxColumns'],
          type: typeof own(item.members.layout, 'maxColumns') === 'string' ? 'text' : 'integer',
          label: t(memberWords.maxColumns),
        },
      ];
    case 'rules':
      return one({
        type: 'list',
        itemLabel: t(words.rule),
        lock: ['duplicate', 'move'],
        fields: inner('assert message severity'),
      });
    case 'actions': {
      const kinds = ['submit', 'reset', 'button'].map((value) => ({ value, label: t(choiceWords[`${value}Button`]) }));
      const buttonName: Field = {
        name: 'name',
        label: t(memberWords.name),
        visibleWhen: '$this.type != "submit" && $this.type != "reset"',
        keepWhenHidden: true,
      };
      return one({
        type: 'list',
        itemLabel: t(words.action),
        lock: ['duplicate'],
        fields: [
          { name: 'type', type: 'select', label: t(memberWords.type), options: kinds },
          ...inner('label'),
          buttonName,
        ],
      });
    }
    default:
      return one();
  }
}

/** The members that each section offers. `*` is the place of a host's control's own. */
function membersOf(item: Item): Record<Section, string> {
  const type = typeOf(item);
  const none = { main: '', sectionLogic: '', sectionValidation: '', sectionMore: '' };
  if (item.role === 'part') return none;
  if (item.role === 'branch') return { ...none, main: 'label', sectionLogic: 'when' };
  if (item.role === 'form') {
    const schema = item.members.schema === undefined ? '' : 'schemaOnly schema';
    return {
      ...none,
      main: 'title description actions',
      sectionValidation: `validateOn rules ${schema}`,
      sectionMore: 'name layout icon class',
    };
  }
  const [main = '', limits = '', more = ''] =
    Object.entries(OWN).find(([types]) => types.split(' ').includes(type))?.[1] ?? [];
  const kind = kindOf(item);
  if (kind === 'container' || kind === 'content') {
    const logic =
      kind === 'container' ? 'disabledWhen' : /^(heading|paragraph|markdown|html)$/.test(type) ? 'compute' : '';
    return {
      ...none,
      main: `${typeNamed(type) ? main : 'label'} *`,
      sectionLogic: `visibleWhen ${logic}`,
      sectionMore: `type ${more} class hidden`,
    };
  }
  if (type === 'display')
    return {
      ...none,
      main: `label name ${main} * description`,
      sectionLogic: 'compute visibleWhen',
      sectionMore: 'tooltip labelEdge span class hidden',
    };
  const isStructure = kind === 'structure';
  return {
    main: `label ${item.role === 'item' ? 'type' : item.members.path ? '' : 'name'} required ${main} * description default`,
    sectionLogic: `visibleWhen requiredWhen disabledWhen ${isStructure ? '' : 'compute'}`,
    sectionValidation: `${limits} rules message`,
    sectionMore: `${item.role === 'item' ? '' : 'type'} ${more} tooltip labelEdge span class readonly disabled hidden keepWhenHidden column inListView searchable`,
  };
}

/** The member that a field of the panel edits. */
export const memberOf = ({ name, path }: Field): string | undefined => (path ? String(path[0]) : name);

/** The panel's fields for an item, by section: the common ones, and its control's own. */
export function metaFieldsOf(editor: Editor, item: Item): [Section, Field[]][] {
  const { dialect } = editor.design.peek();
  const registered = registrations.value.get(typeOf(item))?.metaFields ?? [];
  const replaced = new Set(registered.map(memberOf));
  const offers = (member: string): boolean => !!member && !replaced.has(member) && dialect.hasMember(item, member);
  const fieldsOf = (member: string): Field[] =>
    member === '*' ? registered : offers(member) ? fieldsFor(editor, item, member) : [];
  return Object.entries(membersOf(item))
    .map(([section, members]): [Section, Field[]] => [section as Section, members.split(' ').flatMap(fieldsOf)])
    .filter(([, fields]) => fields.length);
}

/** The members that the panel's form holds: all but those that hold children. */
export const shownMembers = (item: Item): Data =>
  withKeys(item.members, {
    fields: undefined,
    item: undefined,
    branches: undefined,
    definitions: undefined,
    value: undefined,
  });
