/** Metadata as the binder builds it: in camel case, whichever casing the handler sends. */

/** Whether a field is posted by the client, or sent to it. */
export type Category = 'input' | 'output';
/** Values by name, such as a field's custom properties. */
export type PropertyBag = Record<string, unknown>;

/** Names a handler that the client runs at one of its events. */
export interface EventHandlerMetadata {
  id: string;
  runAt: string;
  customProperties: PropertyBag | null;
}

/** An input, an output, or a column of a table. */
export interface FieldMetadata {
  /** Null in the only column of a table of components. */
  id: string | null;
  label: string;
  /** In generation 1. */
  type?: string;
  /** In generation 2. */
  component?: { type: string; configuration: PropertyBag | null };
  /** Only on an input. */
  required?: boolean;
  hidden: boolean;
  orderIndex: number;
  customProperties: PropertyBag | null;
  eventHandlers: EventHandlerMetadata[];
}

/** A whole form, as plain data. */
export interface FormMetadataJson {
  id: string;
  label: string | null;
  inputFields: FieldMetadata[];
  outputFields: FieldMetadata[];
  postOnLoad: boolean;
  postOnLoadValidation: boolean;
  closeOnPostIfModal: boolean;
  eventHandlers: EventHandlerMetadata[];
  customProperties: PropertyBag | null;
}
