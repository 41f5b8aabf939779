/** The rule of a signature. */
import { safeAddress } from '../../definition/address.js';
import type { Feature } from '../../model/feature.js';
import type { FieldState } from '../../model/field-state.js';
import { error, type Issue } from '../../model/issue.js';
import { addAnswerRule } from '../../model/rules/check-field.js';

const checkSignature = ({ value }: FieldState): Issue | undefined =>
  safeAddress(value, 'image') ? undefined : error('type');

/** Refuses an answer that is not safe as the address of a picture. */
export const feature: Feature = {
  words: 'answers',
  attach(field) {
    if (field.spec.type === 'signature') addAnswerRule(field, checkSignature);
  },
};
