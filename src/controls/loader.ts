import { signal } from '@preact/signals-core';
import { loadChunk } from '../definition/load-chunk.js';
import Select from './choice/select.js';
import NumberBox from './number/number.js';
import Text from './text/text.js';
import Textarea from './text/textarea.js';
import DateTime from './time/date-time.js';
import Checkbox from './toggle/checkbox.js';

/** Resolves with the class of an element. */
export type Load = () => Promise<CustomElementConstructor>;

/** Loads by type; `df-` and the type make the tag. Several types, with spaces between them, may share a line. */
export type Table = Record<string, Load>;

export const lazy =
  (load: () => Promise<{ default: CustomElementConstructor }>): Load =>
  async () =>
    (await loadChunk(load)).default;

export const CONTROLS: Table = {
  // Nearly every form needs one of these six. Coming with the element, they are smaller and a round of requests sooner.
  text: async () => Text,
  textarea: async () => Textarea,
  'number integer': async () => NumberBox,
  checkbox: async () => Checkbox,
  select: async () => Select,
  'date time datetime': async () => DateTime,
  password: lazy(() => import('./text/password.js')),
  currency: lazy(() => import('./number/amount.js')),
  switch: lazy(() => import('./toggle/switch.js')),
  slider: lazy(() => import('./number/slider.js')),
  rating: lazy(() => import('./number/rating.js')),
  'radio segmented checkboxes': lazy(() => import('./choice/choices.js')),
  'autocomplete tags': lazy(() => import('./combobox/combobox.js')),
  duration: lazy(() => import('./time/duration.js')),
  display: lazy(() => import('./display/display.js')),
  masked: lazy(() => import('./mask/masked.js')),
  richtext: lazy(() => import('./richtext/richtext.js')),
  'markdown-editor': lazy(() => import('./markdown/markdown-editor.js')),
  json: lazy(() => import('./json/json.js')),
  color: lazy(() => import('./color/color.js')),
  'icon-picker': lazy(() => import('./icon-picker/icon-picker.js')),
  range: lazy(() => import('./range/range.js')),
  signature: lazy(() => import('./signature/signature.js')),
  file: lazy(() => import('./file/file.js')),
  custom: lazy(() => import('./custom/custom.js')),
  'svg-icon': lazy(() => import('./icon/icon.js')),
  count: lazy(() => import('./text/count.js')),
  tooltip: lazy(() => import('./tooltip/tooltip.js')),
};

/** The tags whose last load failed. It also changes when any load ends. */
export const failed = signal<ReadonlySet<string>>(new Set());

/** Defines the element unless it is defined. Never rejects: see `failed`. */
export async function define(tag: string, load: Load): Promise<void> {
  if (customElements.get(tag)) return;
  const Base = await load().catch(() => undefined);
  // A class can have one tag only.
  if (Base && !customElements.get(tag)) customElements.define(tag, class extends Base {});
  failed.value = new Set([...failed.peek()].filter((other) => other !== tag).concat(Base ? [] : tag));
}
