/** The types of the icon sets. The JavaScript in this folder is written by scripts/build/icons.mjs. */

/** The SVG elements that one icon is made of. */
export type Shapes = [tag: string, attributes: Record<string, string>][];

/** In alphabetical order, each after its first key. A key is an icon's name in lower case, without dashes. */
export const SETS: [first: string, load: () => Promise<{ default: Record<string, Shapes> }>][];

/** Fetches the names of all icons, such as `arrow-up`. */
export const loadNames: () => Promise<{ default: string[] }>;
