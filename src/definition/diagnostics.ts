/** How faults in metadata are told to the developer who wrote it. */

/** One thing that is wrong with the metadata, or not honoured. */
export interface Diagnostic {
  /** `error`: the metadata is wrong. `warning`: it is not honoured, or waits for something from the host. */
  severity: 'error' | 'warning';
  /** A JSON Pointer into the metadata. */
  at: string;
  text: string;
}

/** Takes one diagnostic. Whatever reads or checks metadata is handed such a function. */
export type Report = (severity: Diagnostic['severity'], at: string, text: string) => void;

/** Metadata that can't be read at all. */
export class MetadataError extends Error {
  constructor(
    message: string,
    readonly at = '',
  ) {
    super(message);
  }
}

/** The message of anything that was thrown. */
export const causeOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
