/** The contract between the form and a format of metadata, whether built in or registered by the host. */
import type { Report } from '../definition/diagnostics.js';
import type { Definition } from '../definition/types.js';

/** What a reader is given besides the metadata. */
export interface Reading {
  /** The host's data. The metadata is read again when it changes. */
  context: unknown;
  report: Report;
  /** Whether the host has registered a control for this type. */
  hasControl(type: string): boolean;
}

/** Turns metadata into a definition, without changing it. Throws only when nothing can be made of it. */
export type Reader = (metadata: unknown, reading: Reading) => Definition;

/** A format of metadata: a cheap test that recognises it, and a way to load its reader. */
export interface Format {
  /** Tells from its shape whether the metadata is in this format. */
  detect(metadata: unknown): boolean;
  /** A reader that has parts of its own to fetch may return a promise. */
  load(): Promise<{ read: Reader | ((metadata: unknown, reading: Reading) => Promise<Definition>) }>;
}
