import type { Cell } from '../../model/cell.js';
import { escapeKey } from '../../definition/entries.js';
import type { Entries } from '../../model/features/structure/map.js';
import type { FieldState } from '../../model/field-state.js';

/** The entries that a page without scripts posts beside its answers. All but the first two go on with a field's name. */
export const OWN = {
  /** The answers that the page was drawn with: `{version: 1, lang, value}`. */
  state: 'df:state',
  /** The button that was pressed, as `add:lines`. */
  command: 'df:do',
  /** The index of each row that is drawn but is not in the value. */
  blank: 'df:blank:',
  /** A recursive part is open. */
  open: 'df:open:',
  /** The branch that was drawn and the one that is chosen, as `0:2`. */
  branch: 'df:branch:',
  /** A map entry's key. */
  key: 'df:key:',
};

export const joinName = (above: string, key: string): string => (above ? `${above}[${key}]` : key);

/** Names the places of a form as they are drawn: `lines[0][qty]`. A name stays once it is given, whatever is edited afterwards. */
export class Names {
  readonly #names = new Map<Cell, string>();

  #of(cell: Cell): string {
    const { parent, key } = cell;
    if (!parent) return '';
    if (!this.#names.has(cell)) {
      const above = this.#of(parent);
      if (key === undefined) {
        const offset = parent.fields.find(({ spec }) => spec.offset)?.spec.offset ?? 0;
        parent.rows?.cells
          .peek()
          .forEach((row, index) => this.#names.has(row) || this.#names.set(row, joinName(above, `${index + offset}`)));
      } else if (parent.children?.get(`${key}`) === cell) this.#names.set(cell, joinName(above, escapeKey(`${key}`)));
      else this.#unnamed(parent).forEach((entry, index) => this.#names.set(entry, joinName(above, `df:${index}`)));
    }
    return this.#names.get(cell) ?? '';
  }

  /** The entries of a map that have no key yet. */
  #unnamed(owner: Cell): Cell[] {
    const entries = owner.fields.flatMap(({ spec, structure }) =>
      spec.type === 'map' && structure ? (structure as Entries).entries.peek() : [],
    );
    return entries.map(({ cell }) => cell!).filter((cell) => owner.children?.get(`${cell.key}`) !== cell);
  }

  /** What stands before the keys of the value's parts; empty for the whole value. */
  prefix(field: FieldState): string {
    return this.#of(field.scope.cell!);
  }

  /** The name of a field's input. */
  input(field: FieldState): string {
    const { parent } = field;
    const index =
      parent?.spec.type === 'map' && field.cell!.key === undefined ? parent.children.peek().indexOf(field) : -1;
    return index < 0 ? this.prefix(field) || 'value' : OWN.key + this.prefix(parent!.children.peek()[index + 1]!);
  }

  /** Tells apart the lists, maps and variants that share one value. */
  part(field: FieldState): string {
    const twins = field.cell?.fields.filter(({ spec }) => spec.type === field.spec.type) ?? [];
    const place = twins.length > 1 ? `~${trailOf(field)}` : '';
    return this.prefix(field) + place;
  }
}

/** A field's place in the form as it is drawn: the indexes of the children that lead to it, as `2.0`. */
export const placeOf = (field: FieldState): string =>
  field.parent ? `${placeOf(field.parent)}.${field.parent.children.peek().indexOf(field)}` : '0';

/** A field's position below the first that is bound to another value. */
function trailOf(field: FieldState): string {
  const { parent } = field;
  return parent && parent.scope.cell === field.scope.cell
    ? `${trailOf(parent)}.${parent.children.peek().indexOf(field)}`
    : '';
}
