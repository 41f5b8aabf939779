/** Describes choices that another form of the server supplies. Whoever runs the form posts to that one to get them. */
import type { InputFieldMetadata } from './metadata.js';

/** One value that is posted to the supplying form: a constant, an input's answer, or a part of the last response. */
export interface Parameter {
  name: string;
  /** Gives the value, so that the choices are fetched again when it changes. */
  expression?: string;
  constant?: unknown;
  /** The input whose answer it is. */
  input?: InputFieldMetadata;
  /** The answer is posted as the text of an address, and not as its wire value. */
  isText?: boolean;
  /** Keys into the wire value, or into the response where there is no input. */
  keys?: string[];
}

/** The choices of one input. */
export interface RemoteChoices {
  /** The id of the form that supplies them. */
  form: string;
  input: InputFieldMetadata;
  parameters: Parameter[];
}
