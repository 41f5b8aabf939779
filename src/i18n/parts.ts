/** Loads the English messages that only some of the model's features need. */

/** By the name that a feature gives as its `words`. The model may not import messages, so it can only name them. */
const PARTS: Record<string, () => Promise<unknown>> = {
  answers: () => import('./en/answer-errors.js'),
  schema: () => import('./en/schema.js'),
};

/** Loads the messages for the issues that these features can raise. */
export const loadWords = (features: readonly { words?: string }[]): Promise<unknown> =>
  Promise.all(features.map(({ words }) => PARTS[words!]?.()));
