/** The feature for `mask`. */
import { quoted } from '../../definition/check.js';
import { asText } from '../../definition/data.js';
import type { Feature } from '../feature.js';
import { error } from '../issue.js';
import { addAnswerRule } from '../rules/answer-rule.js';
import { Mask } from '../rules/mask.js';

/** A text with a `mask` must fill it. A mask that can have no effect is reported and taken away. */
export const feature: Feature = {
  words: 'answers',
  inspect({ places, types }, report) {
    for (const [field, at] of places) {
      // A host's own control makes what it likes of a mask.
      if (!field.mask || !types.byName.has(field.type)) continue;
      if (field.type === 'text' && new Mask(field.mask).size) continue;
      const cause = field.type === 'text' ? 'it has no #, @ or * to fill in' : `a ${field.type} takes none`;
      report('warning', `${at}/mask`, `${quoted(field)}: the mask is not used, as ${cause}.`);
      delete field.mask;
    }
  },
  attach(field) {
    const { type, mask: pattern, unmask } = field.spec;
    if (!pattern || type !== 'text') return;
    const mask = new Mask(pattern);
    addAnswerRule(field, ({ value }) => {
      const filling = unmask ? asText(value) : mask.strip(asText(value));
      return mask.isFilledBy(filling) ? undefined : error('mask', { shape: mask.shape });
    });
  },
};
