/** What the element of a colour and a server both ask about its field. */
import type { Field } from '../../definition/types.js';
import type { Attributes } from '../../view/templates/attributes.js';

/** Whether the stored colour has an opacity, which then gets a slider. */
export const hasOpacity = ({ valueFormat }: Field): boolean => valueFormat === 'rgba';

/** The attributes of the box, whose text is CSS and no words. */
export function colorAttributes({ autocomplete = 'off' }: Field): Attributes {
  return { type: 'text', autocomplete, dir: 'ltr', spellcheck: 'false', autocapitalize: 'none' };
}
