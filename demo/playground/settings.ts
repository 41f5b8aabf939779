/** The settings panel: layout, language, mode, theme and style. */
import type { DynamicForm } from 'dynamic-form-element';
import { LANGUAGES } from '../../src/i18n/languages/index.js';
import { recall, remember } from './drafts.js';
import { part } from './page.js';

/** What the settings come to, for the live form and for the snippet alike. */
export interface Appearance {
  attributes: Record<string, string>;
  styles: Record<string, string>;
}

type Settings = Partial<Record<'labelEdge' | 'maxColumns' | 'lang' | 'mode' | 'theme' | 'look', string>>;

const RIGHT_TO_LEFT = ['ar', 'he'];
const THEMES = { system: 'System', light: 'Light', dark: 'Dark' };
const MODES: Record<string, Record<string, string>> = {
  view: { mode: 'view' },
  readonly: { readonly: '' },
  disabled: { disabled: '' },
};
const LOOKS: Record<string, Record<string, string>> = {
  compact: {
    '--df-accent-color': 'light-dark(#0b6b52, #6fd3b0)',
    '--df-radius': '2px',
    '--df-font-size': '0.875rem',
    '--df-control-height': '2.25em',
    '--df-gap': '0.9em',
  },
  soft: { '--df-accent-color': 'light-dark(#a3287c, #f5a3d7)', '--df-radius': '18px', '--df-control-height': '2.75em' },
};

const names = new Intl.DisplayNames('en', { type: 'language' });
const languages = ['en', ...Object.keys(LANGUAGES)]
  .map((tag) => [tag, names.of(tag)!] as const)
  .sort(([, a], [, b]) => a.localeCompare(b));

const choice = (name: keyof Settings, label: string, options: Record<string, string>): object => ({
  name,
  label,
  type: 'select',
  required: true,
  options: Object.entries(options).map(([value, label]) => ({ value, label })),
});

const FIELDS = [
  choice('labelEdge', 'Labels', { auto: 'As written', top: 'On top', start: 'Beside', inside: 'Inside' }),
  choice('maxColumns', 'Columns', { auto: 'As written', 'xs-1': 'One', 'xs-2': 'Two', 'xs-3': 'Three' }),
  choice('lang', 'Language', Object.fromEntries(languages)),
  choice('mode', 'Mode', { edit: 'Edit', view: 'View', readonly: 'Read-only', disabled: 'Disabled' }),
  choice('theme', 'Theme', THEMES),
  choice('look', 'Style', { plain: 'Default', compact: 'Compact', soft: 'Soft' }),
];

const form = part<DynamicForm>('settings');

/** The attributes and styles that the present settings ask for. */
export function appearance(): Appearance {
  const { labelEdge = 'auto', maxColumns = 'auto', lang = 'en', mode = '', look = '' } = form.value as Settings;
  const attributes: Record<string, string> = {};
  if (labelEdge !== 'auto') attributes['label-edge'] = labelEdge;
  if (maxColumns !== 'auto') attributes['max-columns'] = maxColumns;
  if (lang !== 'en') attributes.lang = lang;
  if (RIGHT_TO_LEFT.includes(lang)) attributes.dir = 'rtl';
  return { attributes: { ...attributes, ...MODES[mode] }, styles: LOOKS[look] ?? {} };
}

/** Draws the settings, which are a form too, and calls back after each change. */
export function startSettings(changed: () => void): void {
  const theme = Object.keys(THEMES).find((name) => name === recall('theme')) ?? 'system';
  form.metadata = { fields: FIELDS };
  form.value = { labelEdge: 'auto', maxColumns: 'auto', lang: 'en', mode: 'edit', theme, look: 'plain' };
  document.documentElement.dataset.theme = theme;
  form.addEventListener('change', () => {
    const { theme: chosen = 'system' } = form.value as Settings;
    document.documentElement.dataset.theme = chosen;
    remember('theme', chosen);
    changed();
  });
}
