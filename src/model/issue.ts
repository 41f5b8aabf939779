/** What a check finds. Rules return codes, and the view puts them into words later. */
import type { Severity } from '../definition/types.js';

/** One error, warning or hint about an answer, before it is put into words. */
export interface Issue {
  severity: Severity;
  /** Names the rule, and the catalogue's message. */
  code?: string;
  /** Picks another wording of that message, such as `required` for a choice. */
  wording?: string;
  /** What the message's tokens stand for, such as `{min}`. */
  params?: Record<string, unknown>;
  /** Words from the metadata, a validator or the host, in the place of the catalogue's. */
  text?: string;
  /** Set where a request failed, and can be made again. */
  retry?: () => void;
  /** The key of the words on `retry`'s button, where it mends the issue in another way. */
  remedy?: string;
  /** Set on a host's error once another answer has been edited, which may have put it right. */
  isStale?: boolean;
}

/** Shared, so that a field that stays valid wakes nothing that watches it. */
export const NO_ISSUES: readonly Issue[] = [];

/** An issue that keeps the form from being submitted: `error('min', { min: 3 }, 'Count')`. */
export const error = (code: string, params?: Issue['params'], wording?: string): Issue => ({
  severity: 'error',
  code,
  params,
  wording,
});

/** False for warnings and hints, which block nothing. */
export const isError = ({ severity }: { severity: Severity }): boolean => severity === 'error';

/** Whether an issue keeps the form from being submitted now. */
export const blocks = (issue: Issue): boolean => isError(issue) && !issue.isStale;
