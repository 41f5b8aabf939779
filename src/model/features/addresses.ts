import { safeAddress } from '../../definition/address.js';
import { quoted } from '../../definition/check.js';
import type { Feature } from '../feature.js';

/** Reports the addresses that will never be linked or loaded. */
export const feature: Feature = {
  inspect({ definition, places }, report) {
    const check = (address: string | undefined, type: string | undefined, at: string, owner: string): void => {
      if (!address) return;
      const isLoaded = type === 'image' || type === 'iframe';
      if (safeAddress(address, type === 'image' ? type : 'link') && !(isLoaded && /^\s*(mailto|tel):/i.test(address)))
        return;
      report(
        'error',
        at,
        `${owner}: the address "${address.slice(0, 60)}" is not used. It must be relative, or ${isLoaded ? 'http or https' : 'http, https, mailto or tel'}.`,
      );
    };
    for (const [field, at] of places) {
      check(field.url, field.type, `${at}/url`, quoted(field));
      check(field.helpUrl, 'link', `${at}/helpUrl`, quoted(field));
    }
    definition.actions?.forEach((action, index) => check(action.url, 'link', `/actions/${index}/url`, quoted(action)));
  },
};
