import { asText, isRecord, own, type Data } from '../../definition/data.js';
import { kindOf, typeOf, withKeys, type Item } from './item.js';
import { shownMembers } from './meta-fields.js';
import { fromLines, toLines } from './options.js';
import { delocalize, localize } from './wording.js';

/** An item's members as the property panel shows them. `custom` are those of a host's control, which it shows as they are. */
export function toPanel(item: Item, lang: string, custom: ReadonlySet<unknown>): Data {
  const { options, source } = item.members;
  const shown = Object.fromEntries(
    Object.entries(shownMembers(item)).map(([member, value]) => [member, localize(member, value, lang)]),
  );
  return withKeys(shown, {
    ...(item.role !== 'form' && item.role !== 'branch' && { type: typeOf(item) }),
    ...(!custom.has('options') && { options: toLines(options, lang) || undefined }),
    ...(!custom.has('source') && { source: isRecord(source) ? source.name : source }),
  });
}

/** The way back, for one member that was edited. */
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
