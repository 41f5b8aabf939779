import { quoted } from '../../definition/check.js';
import { asText, isEmpty } from '../../definition/data.js';
import type { Feature } from '../feature.js';
import { error, isError } from '../issue.js';
import { Mask } from '../rules/mask.js';

/** A text with a `mask` must fill it. */
export const feature: Feature = {
  words: 'answers',
  inspect({ places, types }, report) {
    for (const [field, at] of places) {
      // A host's own control makes what it likes of a mask.
      if (!field.mask || !types.byName.has(field.type) || (field.type === 'text' && new Mask(field.mask).size))
        continue;
      const cause = field.type === 'text' ? 'it has no #, @ or * to fill in' : `a ${field.type} takes none`;
      report('warning', `${at}/mask`, `${quoted(field)}: the mask is not used, as ${cause}.`);
      delete field.mask;
    }
  },
  attach(field) {
    const { type, mask: pattern, unmask } = field.spec;
    if (!pattern || type !== 'text') return;
    const mask = new Mask(pattern);
    (field.checks ??= []).push((found) => {
      const text = asText(field.value);
      return found.some(isError) || isEmpty(field.value) || mask.isFilledBy(unmask ? text : mask.strip(text))
        ? []
        : [error('mask', { shape: mask.shape })];
    });
  },
};
