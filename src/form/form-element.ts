/** `<dynamic-form>` as its parts see it. They import this and not the class, which imports them. */
import type { LitElement } from 'lit';
import type { Layout, ValidateOn } from '../definition/types.js';
import type { FormModel, OptionSource, Validator, Validity } from '../model/form-model.js';
import type { Message } from '../view/messages.js';

/** Each member is documented on the class `DynamicForm`. */
export interface FormElement extends LitElement, Layout {
  readonly model: FormModel;
  readonly valid: Validity;
  readonly messages: Message[];
  value: unknown;
  metadata: unknown;
  context: unknown;
  src?: string;
  format?: string;
  sources?: Record<string, OptionSource>;
  validators?: Record<string, Validator>;
  validateOn?: ValidateOn;
  readonly?: boolean;
  disabled?: boolean;
  mode?: 'edit' | 'view';
  name?: string;
  action?: string;
  method?: string;
  enctype?: string;
  headers?: Record<string, string> | (() => Record<string, string> | Promise<Record<string, string>>);
  draftKey?: string;
  validate(): Promise<boolean>;
  showMessages(list?: readonly Partial<Message>[]): void;
  focusOn(target?: string): Promise<void>;
  submit(): Promise<boolean>;
  reset(): void;
}
