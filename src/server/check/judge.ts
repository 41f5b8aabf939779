/** Judges a value by the rules that the browser runs, and by those that only a server needs. */
import { copy } from '../../definition/data.js';
import type { Locale } from '../../i18n/locale.js';
import { supplied } from '../../model/features/request.js';
import { unjudgedIn } from '../../model/features/schema/unjudged.js';
import type { FieldState } from '../../model/field-state.js';
import type { Finding } from '../../model/findings.js';
import type { FormModel } from '../../model/form-model.js';
import { error, isError, type Issue } from '../../model/issue.js';
import { hasAnswer } from '../../model/rules/check-field.js';
import { toMessage, type Message } from '../../view/messages.js';
import { BODY_LIMITS } from '../http/body.js';
import { measure } from '../request/limits.js';
import { hasOnlyOfferedChoices } from './closed-answers.js';
import { Guard, type Provenance, type Trust } from './guard.js';
import type { Locks } from './locks.js';
import { findingsOf, openModel, settle, working, type HostOptions } from './session.js';
import { inZoneOf } from './time-zone.js';

/** The outcome of checking a value. */
export interface Verdict {
  valid: boolean;
  /** What is fit to store, once it is valid. */
  value: unknown;
  messages: Message[];
}

const UNCHECKED: Issue = { severity: 'warning', code: 'unchecked' };

/** How often a value is sifted. A restored value may pick another branch, whose locked values may do the same. */
const MAX_ROUNDS = 4;

/**
 * A browser lets an answer pass when its source or its validator can't be asked.
 * A server refuses it or, where the host has supplied neither, warns that it is unchecked.
 */
function doubtAbout(field: FieldState): Issue | undefined {
  const { remote, spec, form } = field;
  const { validator } = spec;
  if (!(remote || validator) || !field.validated || field.issues.some(isError)) return undefined;
  if (remote && field.kind === 'choice' && !spec.allowCustom && !hasOnlyOfferedChoices(field)) {
    if (!remote.isAsked) return UNCHECKED;
    return error(remote.trouble ? 'checkFailed' : 'option');
  }
  const lacksValidator = validator && !supplied(form.validators.value, validator);
  return lacksValidator && hasAnswer(field.value) ? UNCHECKED : undefined;
}

function doubtsIn(model: FormModel): Finding[] {
  // Each source and each validator has a task.
  if (!model.tasks.size) return [];
  return model.inputs.flatMap((field) => {
    const issue = doubtAbout(field);
    return issue ? { path: field.path, issue, field } : [];
  });
}

const toVerdict = (value: unknown, findings: Finding[], locale: Locale): Verdict => ({
  valid: !findings.some(({ issue }) => isError(issue)),
  value,
  messages: findings.map((finding) => toMessage(finding, locale)),
});

/** Checks a value against the form that `locks` was made for. The given value is never changed. */
export async function judge(
  locks: Locks,
  given: unknown,
  options: HostOptions & Trust & Provenance,
  locale: Locale,
): Promise<Verdict> {
  // The model leaves what is too deep unopened, and so unchecked.
  if (measure(given, BODY_LIMITS.depth).isTooDeep) {
    return toVerdict(undefined, [{ path: '', issue: error('tooDeep') }], locale);
  }
  const { compiled } = locks;
  const record = options.record ?? compiled.definition.value;
  let storedModel: FormModel | undefined;

  function openStoredModel(): FormModel {
    storedModel ??= openModel(compiled, options, record, record);
    return storedModel;
  }

  function judgeRound(value: unknown, round: number): Promise<Verdict> {
    return working(openModel(compiled, options, value, record), async (model) => {
      const guard = new Guard(model, locks, options, openStoredModel);
      guard.sift(value);
      const mayPickOtherBranch = guard.hasRestored && locks.hasChosenBranches;
      if (mayPickOtherBranch && round < MAX_ROUNDS) return judgeRound(copy(model.value), round + 1);
      await settle(model);
      if (inZoneOf(model, () => guard.checkClosed())) await settle(model);
      // The posted value counts too, as the guard takes out the answer to a field that could not be drawn.
      const unjudged = unjudgedIn(compiled.definition, given, model.value);
      return toVerdict(guard.value, findingsOf(model).concat(doubtsIn(model), guard.findings, unjudged), locale);
    });
  }

  try {
    return await judgeRound(copy(given), 1);
  } finally {
    // Taking the definition away ends the model's effects.
    storedModel?.use();
  }
}
