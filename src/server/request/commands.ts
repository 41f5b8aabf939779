/** The buttons of a page without scripts, which post the form so that the server adds, moves or removes a row. */
import type { List } from '../../model/features/structure/list.js';
import type { Entries } from '../../model/features/structure/map.js';
import type { Recursion } from '../../model/features/structure/recursion.js';
import type { FieldState } from '../../model/field-state.js';
import type { PageFill } from '../../view/page/fill.js';
import { OWN } from '../../view/page/names.js';
import { isAsked, textAt, type PagePost } from './page.js';

/** What a page's button asks, and the name of the part or the row that it is about. */
interface PageCommand {
  /** Such as `add`, `remove`, `moveUp`, `update`, `reset` or `action`. */
  verb: string;
  target: string;
}

/** The button that was pressed, unless it was a submit. */
export function commandOf({ entries }: PagePost): PageCommand | undefined {
  const [, verb, target = ''] = /^(\w+):([^]*)$/.exec(textAt(entries, OWN.command) ?? '') ?? [];
  return verb ? { verb, target } : undefined;
}

/** How far each of these verbs moves a row. */
const MOVES = new Map([
  ['moveUp', -1],
  ['moveDown', 1],
]);

const firstInput = (field: FieldState | undefined): FieldState | undefined => field?.inputs.find(isAsked);

function addTo(part: FieldState): FieldState | undefined {
  const { type } = part.spec;
  if (type === 'list') {
    const list = part.structure as List;
    return list.can('add') ? firstInput(list.add()) : part;
  }
  if (type === 'map') {
    const map = part.structure as Entries;
    return map.can('add') ? map.keyOf(map.add()) : part;
  }
  (part.structure as Recursion).add();
  return firstInput(part);
}

function changeRow(row: FieldState, verb: string): FieldState | undefined {
  const owner = row.parent!;
  // A map removes its entries by the same methods.
  const list = owner.structure as List;
  if (verb === 'remove' && list.can('remove')) {
    list.remove(row);
    return owner;
  }
  if (owner.spec.type !== 'list') return owner;
  if (verb === 'duplicate' && list.can('duplicate')) return firstInput(list.duplicate(row));
  const distance = MOVES.get(verb);
  if (distance && list.can('move')) list.move(row, owner.children.peek().indexOf(row) + distance);
  return firstInput(row);
}

/** Does what a button of a list, a map or a recursive part asks. Returns the field that should take the focus. */
export function runCommand({ seen, names }: PageFill, { verb, target }: PageCommand): FieldState | undefined {
  const live = [...seen].filter((field) => field.cell?.fields.includes(field) && field.editable);
  const parts = live.filter((field) => field.structure && names.part(field) === target);
  // The post itself has chosen the branch.
  if (verb === 'update') return parts.find(({ spec }) => spec.type === 'variant');
  const part = parts.find(({ spec }) => spec.type !== 'variant');
  if (verb === 'add' && part) return addTo(part);

  const isRow = (field: FieldState): boolean => !!field.parent?.type.hasRows && !names.input(field).startsWith(OWN.key);
  const row = live.find((field) => isRow(field) && names.prefix(field) === target);
  if (row) return changeRow(row, verb);

  const recursion = part?.structure as Recursion | undefined;
  if (verb === 'remove' && recursion?.isOptional) recursion.remove();
  return part;
}
