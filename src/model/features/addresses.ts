/** The feature for a definition with addresses. The views refuse an unsafe one; this tells the developer why. */
import { safeAddress } from '../../definition/address.js';
import { quoted } from '../../definition/check.js';
import type { Feature } from '../feature.js';
import type { FieldType } from '../field-type.js';

/** A diagnostic quotes so many characters of an address. */
const QUOTED_LENGTH = 60;

function isUsable(address: string, embeds: FieldType['embeds']): boolean {
  if (embeds && /^\s*(mailto|tel):/i.test(address)) return false;
  return !!safeAddress(address, embeds === 'image' ? 'image' : 'link');
}

/** Reports the addresses that will never be linked or loaded. */
export const feature: Feature = {
  inspect({ definition, places, typeOf }, report) {
    function check(address: string | undefined, at: string, owner: string, embeds?: FieldType['embeds']): void {
      if (!address || isUsable(address, embeds)) return;
      const schemes = embeds ? 'http or https' : 'http, https, mailto or tel';
      const shown = address.slice(0, QUOTED_LENGTH);
      report('error', at, `${owner}: the address "${shown}" is not used. It must be relative, or ${schemes}.`);
    }
    for (const [field, at] of places) {
      check(field.url, `${at}/url`, quoted(field), typeOf(field).embeds);
      check(field.helpUrl, `${at}/helpUrl`, quoted(field));
    }
    definition.actions?.forEach((action, index) => check(action.url, `/actions/${index}/url`, quoted(action)));
  },
};
