/** What the function that draws an output component is given. */
import type { OutputFieldMetadata } from '../../formats/uimf/metadata.js';
import type { Locale } from '../../i18n/locale.js';
import type { Session } from '../state.js';

/** One value to draw, with the field that describes it. */
export interface Output {
  field: OutputFieldMetadata;
  value: unknown;
  session: Session;
  /** How many outputs it is inside of. */
  depth: number;
  /** Draws the outputs inside this one. It is handed down, as the module that has it loads the components. */
  drawer: OutputDrawer;
}

/** Returns whatever Lit can draw. It is called for a value that is not null, unless the component is a container. */
export type DrawOutput = (output: Output) => unknown;

/** Draws an output of any component. */
export interface OutputDrawer {
  /** The value alone. A component that is unknown, or that throws, gets a notice in its place. */
  value: DrawOutput;
  /** The value with its label and documentation. */
  field: DrawOutput;
  /** The value as a table, whatever its component. */
  table: DrawOutput;
}

/** The form's language. It reads a signal, so that an output follows a change. */
export const localeOf = ({ session }: Output): Locale => session.frame.locale.value;
