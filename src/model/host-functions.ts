/** The functions that a host supplies to a form by name: sources of options, and validators. */
import type { Option } from '../definition/types.js';

/** What a source of options is asked. */
export interface SourceRequest {
  /** What was typed to search; empty for the whole list. */
  query: string;
  /** The values of the source's `params`, which are expressions in the definition. */
  params: Record<string, unknown>;
  /** Aborted when the form no longer wants the reply. */
  signal: AbortSignal;
  /** From 1. A later page is asked for only after a reply with `more`. */
  page: number;
  /** Set when the form asks for the labels of answers that no reply has held yet. */
  values?: unknown[];
}

/** Options or bare values. `more` says that there is a further page. */
export type SourceReply = readonly (Option | unknown)[] | { options: readonly (Option | unknown)[]; more?: boolean };

/** Gives the options of the fields that name it as their `source`. */
export type OptionSource = (request: SourceRequest) => SourceReply | Promise<SourceReply>;

/** Checks an answer, and gives the message of its error, if it has one. `values` is the form's whole value. */
export type Validator = (
  value: unknown,
  more: { values: unknown; signal: AbortSignal },
) => string | undefined | Promise<string | undefined>;

/** Fetches the JSON at an address. */
export type FetchJson = (url: string, signal: AbortSignal) => Promise<unknown>;
