import type { Item } from './item.js';

/** A format that the designer saves, and what it has room for. */
export interface Dialect {
  /** The format's name. */
  readonly name: string;
  /** Shares its parts with the items, so it must not be changed. */
  write(root: Item): unknown;
  hasType(type: string): boolean;
  hasMember(item: Item, member: string): boolean;
  /** Whether the expression can be saved. */
  canSay(expression: string): boolean;
  /** Makes a new or pasted item one of its own, without the members that it has no room for. */
  adopt(item: Item, parent: Item): Item;
}

export interface Design {
  readonly root: Item;
  readonly dialect: Dialect;
}

/** Shares its parts with the items, so it must not be changed. */
export const savedFrom = ({ root, dialect }: Design): unknown => dialect.write(root);

/** An edit that is not made. `reason` names a message of the designer's catalogue. */
export class Refusal extends Error {
  constructor(
    readonly reason:
      'intoItself' | 'notHere' | 'nameTaken' | 'nameEmpty' | 'nameOdd' | 'nameHides' | 'noSuchType' | 'tooDeep',
    readonly params: Record<string, string> = {},
  ) {
    super(reason);
  }
}
