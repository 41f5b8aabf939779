/** The catalogue parts that word a lazy feature's issues. The model can't import them, so a feature names its own. */
const PARTS: Record<string, () => Promise<unknown>> = {
  answers: () => import('./en/answer-errors.js'),
  schema: () => import('./en/schema.js'),
};

/** Loads the words of a compiled definition's features. */
export const loadWords = (features: readonly { words?: string }[]): Promise<unknown> =>
  Promise.all(features.map(({ words }) => PARTS[words!]?.()));
