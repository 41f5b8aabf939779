/**
 * An element draws its template, and then sets the attributes of the `.df-control` in it, which costs less than a
 * binding for each. This does that second step to a template's HTML.
 */
import type { Attributes } from '../../view/templates/attributes.js';
import type { ControlTag } from '../../view/templates/field-frame.js';
import { openingTag } from './markup.js';
import { Markup, stringify } from './stringify.js';

// These read only what `stringify` has written. No text can pass for a tag, as it has escaped every `<`, `>` and `"`.
const CONTROL_TAG = /<([a-z]+)((?: [^>]*)? class="df-control[ "][^>]*)>/g;
const ATTRIBUTE = / ([\w-]+)(?:="([^"]*)")?/g;

/** What one control is given. */
export interface ControlSetting {
  /** They take the place of those that the template has. */
  attributes: Attributes;
  content?: unknown;
}

/** ARIA spells `true` out. For any other attribute, being there says it. */
function spelledForHtml(attributes: Attributes): Attributes {
  const entries = Object.entries(attributes);
  return Object.fromEntries(
    entries.map(([name, value]) => [name, value === true && name.startsWith('aria-') ? 'true' : value]),
  );
}

/** The HTML of a template in which each `.df-control`, counted from 0, has been given its setting. */
export function setControls(template: unknown, settingOf: (tag: ControlTag, index: number) => ControlSetting): Markup {
  let count = 0;
  const written = stringify(template).replace(CONTROL_TAG, (_tag, localName: string, own: string) => {
    const values = new Map([...own.matchAll(ATTRIBUTE)].map(([, name, value]) => [name, value]));
    const tag = { localName, type: values.get('type'), role: values.get('role') };
    const { attributes, content } = settingOf(tag, count++);
    const kept = own.replace(ATTRIBUTE, (attribute, name: string) => (name in attributes ? '' : attribute));
    return openingTag(localName + kept, spelledForHtml(attributes)) + stringify(content);
  });
  return new Markup(written);
}
