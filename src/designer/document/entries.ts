/** What the palette offers, and the new item that each of its entries adds. */
import { registrations } from '../../controls/registry.js';
import { copy, type Data } from '../../definition/data.js';
import { holdsValue } from '../../definition/kinds.js';
import { kindNamed, typeNamed } from '../../field-types/built-in.js';
import type { PaletteGroup, PalettePlace, StartWords } from '../../field-types/shared/type-design.js';
import { designerWords as words } from '../../i18n/en/designer.js';
import { toItem } from './definition.js';
import type { DesignEditor } from './editor.js';
import type { Item } from './item.js';
import { nameFrom } from './names.js';
import { builtInDesigns, designNamed } from './type-designs.js';

/** One thing that the palette offers. */
export interface PaletteEntry {
  /** The name of its type or, for a preset of a type, the preset's key. */
  key: string;
  type: string;
  label: string;
}

/** The entries of the palette that stand under one heading. */
export type EntryGroup = [heading: string, entries: PaletteEntry[]];

type PlacedEntry = PalettePlace & Omit<PaletteEntry, 'label'>;

/** In the order of the palette. */
const HEADINGS: Record<PaletteGroup, string> = {
  layout: words.groupLayout,
  form: words.groupForm,
  design: words.groupDesign,
  html: words.groupHtml,
};

const BUILT_IN_ENTRIES: readonly PlacedEntry[] = [...builtInDesigns]
  .flatMap(([type, { palette, presets }]) => [
    { key: type, type, ...palette },
    ...Object.entries(presets).map(([key, preset]) => ({ key, type, ...preset.palette })),
  ])
  .sort((first, second) => first.place - second.place);

/** The types that the host has added. Those that start with `df-` are the designer's own. */
function registeredEntries(): PlacedEntry[] {
  return [...registrations.value.keys()]
    .filter((type) => !typeNamed(type) && !type.startsWith('df-'))
    .map((type) => ({ key: type, type, ...designNamed(type).palette }));
}

/** The palette's groups: the built-in types that the dialect can save, and then the host's own. */
export function entriesOf(editor: DesignEditor): EntryGroup[] {
  const { dialect } = editor.design.peek();
  const offered = [...BUILT_IN_ENTRIES, ...registeredEntries()].filter(({ type }) => dialect.hasType(type));
  return Object.entries(HEADINGS).map(([group, heading]) => {
    const inGroup = offered.filter((entry) => entry.group === group);
    return [editor.t(heading), inGroup.map(({ key, type }) => ({ key, type, label: editor.typeName(key) }))];
  });
}

/** The defaults of the members that the host has declared for its control. */
function registeredDefaults(type: string): Data {
  const metaFields = registrations.peek().get(type)?.metaFields ?? [];
  const withDefault = metaFields.filter((field) => field.name && field.default !== undefined);
  return Object.fromEntries(withDefault.map((field) => [field.name, copy(field.default)]));
}

function startWords(editor: DesignEditor, label: string): StartWords {
  return {
    label,
    sampleText: editor.t(words.sampleText),
    numbered: (what, count) =>
      Array.from({ length: count }, (_, index) => editor.t(words[what], { position: index + 1 })),
  };
}

/** The members that a new field starts with, so that it is of use at once. */
function startMembers(editor: DesignEditor, { type, label }: PaletteEntry): Data {
  const start = designNamed(type).start(startWords(editor, label));
  const kind = kindNamed(type);
  if (kind && !holdsValue(kind)) return start;
  const defaults = registeredDefaults(type);
  if (!kind && registrations.peek().get(type)?.container) return { label, ...defaults, fields: [] };
  return { name: nameFrom(label) || 'field', label, ...defaults, ...start };
}

/** A new item for an entry of the palette. Its name follows its label until somebody chooses one. */
export function itemFor(editor: DesignEditor, entry: PaletteEntry): Item {
  const { key, type } = entry;
  const preset = key === type ? undefined : designNamed(type).presets[key];
  const members = { type, ...startMembers(editor, entry), ...preset?.members };
  return { ...toItem(members, 'field'), isUnnamed: true };
}
