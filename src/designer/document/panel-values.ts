/** Converts between an item's members and the value of the property panel's form. */
import { asText, isRecord, own, type Data } from '../../definition/data.js';
import { kindOf, typeOf, withKeys, withoutKeys, type Item } from './item.js';
import { fromLines, toLines } from './options.js';
import { delocalize, localize } from './wording.js';

/** The members that hold children or a record, which the panel's form has no use for. */
const NOT_SHOWN = ['fields', 'item', 'branches', 'definitions', 'value'];

/**
 * An item's members as the panel shows them: texts in one language, options as lines, and a source by its name.
 * `custom` are the members that a control of the host's has its own fields for, which keep their shape.
 */
export function toPanel(item: Item, lang: string, custom: ReadonlySet<unknown>): Data {
  const { options, source } = item.members;
  const members = Object.entries(withoutKeys(item.members, NOT_SHOWN));
  const localized = Object.fromEntries(members.map(([member, value]) => [member, localize(member, value, lang)]));
  const converted: Data = {};
  if (item.role !== 'form' && item.role !== 'branch') converted.type = typeOf(item);
  if (!custom.has('options')) converted.options = toLines(options, lang) || undefined;
  if (!custom.has('source')) converted.source = isRecord(source) ? source.name : source;
  return withKeys(localized, converted);
}

/** The change to the item's members for one member that was edited in the panel. A flag that is off is removed. */
export function fromPanel(
  item: Item,
  member: string,
  edited: unknown,
  lang: string,
  custom: ReadonlySet<unknown>,
): Data {
  const old = own(item.members, member);
  if (custom.has(member)) return { [member]: delocalize(member, old, edited, lang) };
  switch (member) {
    case 'type':
      return edited === undefined ? {} : { type: edited };
    case 'options':
      return { options: edited === undefined ? undefined : fromLines(asText(edited), old, lang) };
    case 'source':
      return { source: isRecord(old) ? withKeys(old, { name: edited }) : edited };
    case 'default':
      return { default: edited === false && kindOf(item) === 'toggle' ? undefined : edited };
    default:
      return { [member]: edited === false ? undefined : delocalize(member, old, edited, lang) };
  }
}
