/** How an edit says that it can't be made. */

/** Each is the name of a message in the designer's catalogue. */
type RefusalReason =
  'intoItself' | 'notHere' | 'nameTaken' | 'nameEmpty' | 'nameOdd' | 'nameHides' | 'noSuchType' | 'tooDeep';

/** Thrown by an edit that is not allowed. `params` fill the tokens of the reason's message. */
export class Refusal extends Error {
  constructor(
    readonly reason: RefusalReason,
    readonly params: Record<string, string> = {},
  ) {
    super(reason);
  }
}

/** Runs `attempt`, and returns the refusal that it throws, if any. Other errors pass through. */
export function refusalOf(attempt: () => unknown): Refusal | undefined {
  try {
    attempt();
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}
