import type { Severity } from '../definition/types.js';

/** A finding, before it is put into words. */
export interface Issue {
  severity: Severity;
  /** Names the rule, and the catalogue's message. */
  code?: string;
  /** Picks another wording of that message, such as `required` for a choice. */
  wording?: string;
  params?: Record<string, unknown>;
  /** Words from the metadata, a validator or the host, in the place of the catalogue's. */
  text?: string;
  /** Set where a request failed, and can be made again. */
  retry?: () => void;
  /** The key of the words on `retry`'s button, where it mends the issue in another way. */
  remedy?: string;
}

/** Shared, so that a field that stays valid wakes nothing that watches it. */
export const NO_ISSUES: readonly Issue[] = [];

export const error = (code: string, params?: Issue['params'], wording?: string): Issue => ({
  severity: 'error',
  code,
  params,
  wording,
});

export const isError = ({ severity }: { severity: Severity }): boolean => severity === 'error';
