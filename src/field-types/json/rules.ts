/** The rule of the types that hold any JSON. */
import type { Feature } from '../../model/feature.js';
import type { FieldState } from '../../model/field-state.js';
import { error, type Issue } from '../../model/issue.js';
import { addAnswerRule } from '../../model/rules/answer-rule.js';

/** Whether the value is stored text that `valueFormat: 'json'` could not read. */
export const isBrokenJson = ({ spec, value, cell }: FieldState): boolean =>
  spec.valueFormat === 'json' && typeof value === 'string' && value === cell!.read();

const checkJson = (field: FieldState): Issue | undefined => (isBrokenJson(field) ? error('json') : undefined);

/** Refuses stored text that is no JSON. */
export const feature: Feature = {
  words: 'answers',
  attach(field) {
    if (field.type.holdsJson) addAnswerRule(field, checkJson);
  },
};
