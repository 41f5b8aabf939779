/** Loopar's words for our types and members. A type or a member that is not here can't be saved in a Loopar tree. */

/** The element that a new field of each type becomes. */
export const ELEMENTS = new Map(
  Object.entries({
    text: 'input',
    password: 'password',
    textarea: 'textarea',
    richtext: 'text_editor',
    'markdown-editor': 'markdown_input',
    color: 'color_picker',
    'icon-picker': 'icon_input',
    number: 'decimal',
    integer: 'integer',
    currency: 'currency',
    checkbox: 'checkbox',
    switch: 'switch',
    select: 'select',
    autocomplete: 'select',
    radio: 'radio_group',
    date: 'date',
    time: 'time',
    datetime: 'date_time',
    file: 'file_input',
    designer: 'designer',
    list: 'form_table',
    section: 'section',
    card: 'card',
    panel: 'panel',
    row: 'row',
    column: 'col',
    tabs: 'tabs',
    heading: 'title',
    paragraph: 'paragraph',
    markdown: 'markdown',
    html: 'html_block',
    image: 'image',
    icon: 'icon',
    link: 'link',
    button: 'button',
  }),
);

/** Loopar's word for each format of a text field. */
export const FORMATS = new Map(Object.entries({ email: 'email', url: 'url', tel: 'phone' }));

/** Loopar's word for the styles of a button that it names otherwise. */
export const VARIANTS = new Map(Object.entries({ quiet: 'ghost', danger: 'destructive' }));

/**
 * By member, the keys of a node's `data` that may hold it. An edit writes the first key and removes the others,
 * which would contradict it.
 */
export type DataKeys = Readonly<Record<string, readonly string[]>>;

/** For members that Loopar keeps under our name. */
export const sameKeys = (...members: string[]): DataKeys =>
  Object.fromEntries(members.map((member) => [member, [member]]));

/** The members of every node. */
export const KEYS_OF_ALL: DataKeys = { ...sameKeys('class', 'hidden', 'disabled'), visibleWhen: ['display_on'] };

/** The members of every node that holds a value. */
export const KEYS_OF_FIELDS: DataKeys = {
  ...sameKeys('name', 'label', 'description', 'placeholder', 'required', 'searchable'),
  readonly: ['readonly', 'read_only'],
  default: ['default_value', 'default'],
  column: ['unique'],
  inListView: ['in_list_view'],
};

const NUMBER_KEYS = { ...sameKeys('min', 'max'), increment: ['step'] };
const DATE_KEYS = { min: ['min_date', 'disable_past_dates'], max: ['max_date', 'disable_future_dates'] };
const TITLE_KEYS = { label: ['label', 'title'] };
const FRAME_KEYS = { ...TITLE_KEYS, ...sameKeys('description', 'icon') };

/** Further members, by the type that a node is read as. */
export const KEYS_BY_TYPE = new Map(
  Object.entries<DataKeys>({
    text: sameKeys('format'),
    textarea: sameKeys('rows'),
    number: NUMBER_KEYS,
    integer: NUMBER_KEYS,
    currency: NUMBER_KEYS,
    date: DATE_KEYS,
    datetime: DATE_KEYS,
    file: sameKeys('accept', 'multiple', 'maxSize'),
    row: { weights: ['layout'] },
    tabs: TITLE_KEYS,
    section: FRAME_KEYS,
    card: FRAME_KEYS,
    panel: { ...FRAME_KEYS, ...sameKeys('collapsed') },
    heading: sameKeys('text', 'level'),
    paragraph: sameKeys('text'),
    markdown: { text: ['value'] },
    html: { text: ['value'] },
    image: { url: ['src', 'background_image'], text: ['alt'] },
    icon: sameKeys('icon'),
    link: { ...sameKeys('variant'), text: ['label'], url: ['to'] },
    button: { ...sameKeys('label', 'variant'), name: ['action'] },
  }),
);

/** Further members by a node's element, which win over those by its type. */
export const KEYS_BY_ELEMENT = new Map(
  Object.entries<DataKeys>({
    generic: { text: ['inner_text'] },
    video_embed: { url: ['video_url'] },
    form_table: { itemLabel: ['options'] },
    radio_group: sameKeys('options'),
  }),
);
