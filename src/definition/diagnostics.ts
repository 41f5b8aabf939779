export interface Diagnostic {
  /** `error`: the metadata is wrong. `warning`: it is not honoured, or waits for something from the host. */
  severity: 'error' | 'warning';
  /** A JSON Pointer into the metadata. */
  at: string;
  text: string;
}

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

export const causeOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
