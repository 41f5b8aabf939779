/** The formats that the designer can save, which it calls dialects, and a form together with its dialect. */
import type { Item } from './item.js';

/** A format that the designer saves, and what it has room for. */
export interface DesignDialect {
  /** The format's name, as the `format` of a form takes it. */
  readonly name: string;
  /** The form in this format. The result shares its parts with the items, so it must not be changed. */
  write(root: Item): unknown;
  hasType(type: string): boolean;
  hasMember(item: Item, member: string): boolean;
  /** Whether the expression can be saved. */
  canSay(expression: string): boolean;
  /** Turns a new or pasted item into one of this format, without the members that it has no room for. */
  adopt(item: Item, parent: Item): Item;
}

/** A form that is being designed, and the format that it is saved in. */
export interface Design {
  readonly root: Item;
  readonly dialect: DesignDialect;
}

/** The form as it is saved. The result shares its parts with the items, so it must not be changed. */
export const savedFrom = ({ root, dialect }: Design): unknown => dialect.write(root);
