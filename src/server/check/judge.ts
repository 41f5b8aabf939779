import { copy } from '../../definition/data.js';
import type { Locale } from '../../i18n/locale.js';
import { supplied } from '../../model/features/request.js';
import type { FieldState } from '../../model/field-state.js';
import type { Finding } from '../../model/findings.js';
import type { FormModel } from '../../model/form-model.js';
import { error, isError, type Issue } from '../../model/issue.js';
import { hasAnswer } from '../../model/rules/check-field.js';
import { toMessage, type Message } from '../../view/messages.js';
import { BODY_LIMITS } from '../http/body.js';
import { measure } from '../request/limits.js';
import { Guard, type Trust } from './guard.js';
import type { Locks } from './locks.js';
import { findingsOf, openModel, settle, working, type Host } from './session.js';

export interface Verdict {
  valid: boolean;
  /** What is fit to store, once it is valid. */
  value: unknown;
  messages: Message[];
}

const UNCHECKED: Issue = { severity: 'warning', code: 'unchecked' };
/** A restored value may pick another branch, whose own locked values may do the same. */
const ROUNDS = 4;

/** A browser gives an answer the benefit of the doubt. A server says so, or refuses it. */
function doubtAbout(field: FieldState): Issue | undefined {
  const {
    remote,
    spec: { validator },
    form,
  } = field;
  if (!(remote || validator) || !field.validated || field.issues.some(isError)) return undefined;
  if (
    remote &&
    field.kind === 'choice' &&
    !field.spec.allowCustom &&
    !field.chosen.every((value) => field.optionFor(value))
  ) {
    return !remote.isAsked ? UNCHECKED : error(remote.trouble ? 'checkFailed' : 'option');
  }
  return validator && !supplied(form.validators.value, validator) && hasAnswer(field.value) ? UNCHECKED : undefined;
}

const doubtsIn = (model: FormModel): Finding[] =>
  (model.tasks.size ? model.inputs : []).flatMap((field) => {
    const issue = doubtAbout(field);
    return issue ? { path: field.path, issue, field } : [];
  });

export async function judge(locks: Locks, given: unknown, options: Host & Trust, locale: Locale): Promise<Verdict> {
  const { compiled } = locks;
  const record = options.record ?? compiled.definition.value;
  const verdict = (value: unknown, findings: Finding[]): Verdict => ({
    valid: !findings.some(({ issue }) => isError(issue)),
    value,
    messages: findings.map((finding) => toMessage(finding, locale)),
  });
  // The model leaves what is too deep unopened, and so unchecked.
  if (measure(given, BODY_LIMITS.depth).isTooDeep) return verdict(undefined, [{ path: '', issue: error('tooDeep') }]);

  let value = copy(given);
  let stored: FormModel | undefined;
  const storedModel = (): FormModel => (stored ??= openModel(compiled, options, record, record));
  try {
    for (let round = 1; ; round++) {
      const result = await working(openModel(compiled, options, value, record), async (model) => {
        const guard = new Guard(model, locks, options, storedModel);
        guard.sift(value);
        if (guard.hasRestored && round < ROUNDS && locks.hasChosenBranches) return void (value = copy(model.value));
        await settle(model);
        if (guard.checkClosed()) await settle(model);
        return verdict(guard.value, findingsOf(model).concat(doubtsIn(model), guard.findings));
      });
      if (result) return result;
    }
  } finally {
    stored?.use();
  }
}
