/** Attributes as data, which an element sets on its DOM and a server writes into its HTML. */

/** By name. `false` and `undefined` leave one out, `true` is written as "true", and `''` is one with no value. */
export type Attributes = Record<string, string | number | boolean | undefined>;
