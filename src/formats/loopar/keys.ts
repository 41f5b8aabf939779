import { asText, isEmpty, own } from '../../definition/data.js';
import { isOn, unpacked, type LooparNode } from './node.js';

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

const READ =
  words(`name label description placeholder class hidden disabled readonly read_only required display_on default_value default
  format type options no_validate_type not_validate_type min max step rows accept multiple maxSize min_date max_date disable_past_dates
  disable_future_dates length precision scale unique index in_list_view key_label value_label writable layout col title collapsible
  collapsed text level value variant action action_text document render_response slide slide_text to tag inner_text icon src alt
  video_url __META__`);

/** For Loopar's editor, lists and server. */
const NOT_FOR_FORMS = words('id key searchable set_only_time droppable draggable slide_confirmed_text');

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

/** These only adjust one of the others. */
const STYLING_DETAILS = words('animation_duration animation_delay background_blend_mode background_size');

export const hidesItself = ({ hidden, style }: LooparNode['data']): boolean =>
  isOn(hidden) || /(^|;)\s*display\s*:\s*none\s*(;|!|$)/i.test(asText(style));

function isChosen(key: string, value: unknown): boolean {
  const read = unpacked(value);
  // Older editors wrote black into every node's colours.
  const isUsualColor =
    /color/.test(key) && (/^(#000000)?$/.test(asText(own(read, 'color') ?? 'none')) || own(read, 'a') === 0);
  return !isEmpty(read) && read !== 0 && read !== false && !isUsualColor && !STYLING.get(key)!.includes(read);
}

/** The keys of a node that are not honoured: those of appearance that someone has set, and those that Loopar does not have. */
export function unhonouredKeys({ kind, data, isHidden }: LooparNode): { styling: string[]; unknown: string[] } {
  const keys = Object.keys(data).filter(
    (key) => !READ.has(key) && !NOT_FOR_FORMS.has(key) && !STYLING_DETAILS.has(key) && !isEmpty(data[key]),
  );
  return {
    styling: keys.filter(
      (key) =>
        !isHidden && STYLING.has(key) && !(kind === 'image' && key === 'background_image') && isChosen(key, data[key]),
    ),
    unknown: keys.filter((key) => !STYLING.has(key)),
  };
}
