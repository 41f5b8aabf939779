/** The names of the inputs in a page that works without scripts. The server draws them, and both sides read them. */
import { getOrAdd } from '../../definition/data.js';
import { escapeKey } from '../../definition/entries.js';
import type { Cell } from '../../model/cell.js';
import type { Entries } from '../../model/features/structure/map.js';
import type { FieldState } from '../../model/field-state.js';

/** The entries that a page posts beside its answers. Those that end in a colon go on with a field's name. */
export const OWN = {
  /** The answers that the page was drawn with: `{version: 1, lang, value}`. */
  state: 'df:state',
  /** The button that was pressed, such as `add:lines`. */
  command: 'df:do',
  /** The index of each row that is drawn but is not in the value. */
  blank: 'df:blank:',
  /** A recursive part is open. */
  open: 'df:open:',
  /** The branch that was drawn and the one that is chosen, such as `0:2`. */
  branch: 'df:branch:',
  /** A map entry's key. */
  key: 'df:key:',
};

/** The name of a place inside another: `lines` and `0` give `lines[0]`. */
export const joinName = (above: string, key: string): string => (above ? `${above}[${key}]` : key);

/** The name of a map's entry that has no key yet. `index` counts such entries alone. */
export const keylessName = (above: string, index: number): string => joinName(above, `df:${index}`);

/** A browser posts each line end in a name as CRLF, which would make it another name. */
const withoutLineEnds = (key: string): string => key.replace(/[\r\n]/g, (end) => `df:${end.charCodeAt(0)}:`);

/** For each list of children. Without it, each key of a long map would search all. */
const indexesOf = new WeakMap<readonly FieldState[], Map<FieldState, number>>();

function indexIn(parent: FieldState, child: FieldState): number {
  const children = parent.children.peek();
  const indexes = getOrAdd(indexesOf, children, () => new Map(children.map((each, index) => [each, index])));
  return indexes.get(child) ?? -1;
}

/** A field's place in the form as it is drawn: the indexes of the children that lead to it, such as `0.2.1`. */
export function placeOf(field: FieldState): string {
  const { parent } = field;
  return parent ? `${placeOf(parent)}.${indexIn(parent, field)}` : '0';
}

/** The end of a field's place, from the outermost field that shares its value. */
function placeWithinValue(field: FieldState): string {
  const { parent } = field;
  if (!parent || parent.scope.cell !== field.scope.cell) return '';
  return `${placeWithinValue(parent)}.${indexIn(parent, field)}`;
}

const isMemberOf = (owner: Cell, cell: Cell): boolean => owner.children?.get(`${cell.key}`) === cell;

/** The entries of a map that have no key yet. */
function keylessEntriesOf(owner: Cell): Cell[] {
  const entries = owner.fields.flatMap(({ spec, structure }) =>
    spec.type === 'map' && structure ? (structure as Entries).entries.peek() : [],
  );
  return entries.map(({ cell }) => cell!).filter((cell) => !isMemberOf(owner, cell));
}

/**
 * Names the places of a form as they are drawn, such as `lines[0][qty]`.
 * A name stays once it is given, whatever is edited afterwards.
 */
export class Names {
  readonly #names = new Map<Cell, string>();

  /** The name of a field's value, which stands before the keys of its parts. It is empty for the whole value. */
  prefix(field: FieldState): string {
    return this.#nameOf(field.scope.cell!);
  }

  /** The name of a field's input. */
  input(field: FieldState): string {
    const { parent } = field;
    if (parent?.spec.type === 'map' && field.cell!.key === undefined) {
      // The box for a key stands right before the field of its entry, and is named after it.
      const index = indexIn(parent, field);
      if (index >= 0) return OWN.key + this.prefix(parent.children.peek()[index + 1]!);
    }
    return this.prefix(field) || 'value';
  }

  /** The name of a list, a map or a variant, which tells it apart from others that share its value. */
  part(field: FieldState): string {
    const twins = field.cell?.fields.filter(({ spec }) => spec.type === field.spec.type) ?? [];
    const suffix = twins.length > 1 ? `~${placeWithinValue(field)}` : '';
    return this.prefix(field) + suffix;
  }

  #nameOf(cell: Cell): string {
    if (!cell.parent) return '';
    if (!this.#names.has(cell)) this.#giveName(cell, cell.parent);
    return this.#names.get(cell) ?? '';
  }

  /** Rows and keyless entries are named by their position, so all of one parent are named at once. */
  #giveName(cell: Cell, parent: Cell): void {
    const above = this.#nameOf(parent);
    if (cell.key === undefined) {
      const offset = parent.fields.find(({ spec }) => spec.offset)?.spec.offset ?? 0;
      parent.rows?.cells.peek().forEach((row, index) => {
        if (!this.#names.has(row)) this.#names.set(row, joinName(above, `${index + offset}`));
      });
    } else if (isMemberOf(parent, cell)) {
      this.#names.set(cell, joinName(above, withoutLineEnds(escapeKey(`${cell.key}`))));
    } else {
      keylessEntriesOf(parent).forEach((entry, index) => this.#names.set(entry, keylessName(above, index)));
    }
  }
}
