/** The rule of a signature. */
import { safeAddress } from '../../definition/address.js';
import type { Feature } from '../../model/feature.js';
import { isAddress, isFromHost } from '../../model/features/files/references.js';
import type { FieldState } from '../../model/field-state.js';
import { error, type Issue } from '../../model/issue.js';
import { addAnswerRule } from '../../model/rules/answer-rule.js';

function checkSignature(field: FieldState): Issue | undefined {
  const address = safeAddress(field.value, 'image');
  return address && (isAddress(address) || isFromHost(field, address)) ? undefined : error('type');
}

/** Refuses an answer that is not the address of a picture, or is not safe as one. */
export const feature: Feature = {
  words: 'answers',
  attach(field) {
    if (field.spec.type === 'signature') addAnswerRule(field, checkSignature);
  },
};
