/** Sorts the keys of a node's `data` into those that the form honours and those that it has to warn about. */
import { asText, isEmpty, own } from '../../definition/data.js';
import { isOn, unpacked, type LooparNode } from './node.js';

/** The keys that some reader looks at. */
const READ = new Set([
  // Any node
  ...['name', 'label', 'description', 'class', 'hidden', 'disabled', 'display_on'],
  // Fields
  ...['placeholder', 'readonly', 'read_only', 'required', 'default_value', 'default', 'format', 'type', 'options'],
  ...['no_validate_type', 'not_validate_type', 'min', 'max', 'step', 'rows', 'accept', 'multiple', 'maxSize'],
  ...['min_date', 'max_date', 'disable_past_dates', 'disable_future_dates', 'key_label', 'value_label', 'writable'],
  // Columns and tables
  ...['length', 'precision', 'scale', 'unique', 'index', 'in_list_view', '__META__'],
  // Containers
  ...['layout', 'col', 'title', 'collapsible', 'collapsed', 'action_text', 'document', 'render_response'],
  // Buttons and content
  ...['variant', 'action', 'slide', 'slide_text', 'to', 'icon'],
  ...['text', 'level', 'value', 'tag', 'inner_text', 'src', 'alt', 'video_url'],
]);

/** For Loopar's editor, lists and server. */
const NOT_FOR_FORMS = new Set([
  'id',
  'key',
  'searchable',
  'set_only_time',
  'droppable',
  'draggable',
  'slide_confirmed_text',
]);

/** Keys of appearance, each with the values that the editor writes when nobody has chosen one. */
const STYLING = new Map<string, unknown[]>(
  Object.entries({
    size: ['md', 12],
    spacing: [1, '1'],
    col_padding: ['p-0'],
    col_margin: ['m-0'],
    text_align: ['left'],
    horizontal_alignment: ['left'],
    vertical_alignment: ['top'],
    row_height: ['auto'],
    full_height: [],
    style: [],
    inline_css: [],
    animation: ['none'],
    background_image: [],
    background_color: [],
    color_overlay: [],
    aspect_ratio: [],
  }),
);

/** These only adjust another key of appearance, whose warning speaks for them. */
const STYLING_DETAILS = new Set(['animation_duration', 'animation_delay', 'background_blend_mode', 'background_size']);

const DISPLAY_NONE = /(^|;)\s*display\s*:\s*none\s*(;|!|$)/i;

/** Whether a node's own settings hide it, by `hidden` or by its `style`. */
export const hidesItself = ({ hidden, style }: LooparNode['data']): boolean =>
  isOn(hidden) || DISPLAY_NONE.test(asText(style));

/** Whether a colour is empty, transparent, or the black that older editors wrote into every node. */
function isUnchosenColor(value: unknown): boolean {
  const color = own(value, 'color');
  return color === '' || color === '#000000' || own(value, 'a') === 0;
}

/** Whether someone has set a key of appearance, which the editor writes whether they have or not. */
function isChosen(key: string, written: unknown): boolean {
  const value = unpacked(written);
  if (isEmpty(value) || value === 0 || value === false) return false;
  if (key.includes('color') && isUnchosenColor(value)) return false;
  return !STYLING.get(key)!.includes(value);
}

/** A node's keys that have no effect: those of appearance that someone has set, and those that Loopar does not have. */
export function unhonouredKeys({ kind, data, isHidden }: LooparNode): { styling: string[]; unknown: string[] } {
  const styling: string[] = [];
  const unknown: string[] = [];
  for (const [key, value] of Object.entries(data)) {
    if (READ.has(key) || NOT_FOR_FORMS.has(key) || STYLING_DETAILS.has(key) || isEmpty(value)) continue;
    // An image keeps its picture under this key.
    if (kind === 'image' && key === 'background_image') continue;
    if (!STYLING.has(key)) unknown.push(key);
    else if (!isHidden && isChosen(key, value)) styling.push(key);
  }
  return { styling, unknown };
}
