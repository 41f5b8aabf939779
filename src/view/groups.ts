/** A long run of fields is laid out in groups, so that the browser can skip those that are off screen. */

/** The usual number of fields in a group. It fills whole rows of 1, 2, 3, 4 or 6 columns. */
export const GROUP = 24;

/** Past this many fields, what the browser does for each group and each control at every key begins to count. */
export const HUGE = 100 * GROUP;

/** The size of the groups for a run of `count` fields. A short run stays whole, and a huge one gets fewer groups. */
export function groupSize(count: number): number {
  if (count > HUGE) return 3 * GROUP;
  return count > 2 * GROUP ? GROUP : 2 * GROUP;
}
