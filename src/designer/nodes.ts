/** How the canvas and the outline mark their elements, for the code that starts from an event or a point. */

/** Selects a node of either tree, or the tab of a page. */
export const NODE_OR_TAB = '[data-page], [data-item]';

/** The id of the item that a node or a tab stands for. */
export const idOf = (nodeOrTab: Element): number =>
  Number(nodeOrTab.getAttribute('data-item') ?? nodeOrTab.getAttribute('data-page'));

/** The element that holds a node's children. */
export const slotOf = (node: Element): Element | null =>
  node.querySelector(':scope > .dfd-slot, :scope > .dfd-frame > .dfd-slot');
