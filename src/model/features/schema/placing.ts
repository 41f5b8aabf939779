/**
 * Decides where a schema's failures are shown. A validator says what is wrong with a value; a person needs one message,
 * at the field where they can mend it.
 */
import { getOrAdd, own, toPointer } from '../../../definition/data.js';
import type { Cell } from '../../cell.js';
import type { FieldState } from '../../field-state.js';
import type { Finding } from '../../findings.js';
import type { FormModel } from '../../form-model.js';
import { error, type Issue } from '../../issue.js';
import { reach } from '../../notes.js';
import type { Variant } from '../structure/variant.js';
import type { Documents } from './documents.js';
import { entriesOf, listOf, namesRefusedBy } from './keywords.js';
import { isUnfillable, lockedFieldOf } from './locked.js';
import type { Failure } from './verdict.js';
import { toIssue } from './wording.js';

/** A schema's issues: those that fields show, and those that stand in the summary alone. */
export interface Placed {
  byField: Map<FieldState, Issue[]>;
  strays: Finding[];
}

/** Where in the form a failure is. */
interface FailureSite {
  path: readonly string[];
  pointer: string;
  /** The nearest cell, and the keys that lead on from it. */
  cell: Cell;
  rest: readonly string[];
  /** The fields at that cell that are being validated. */
  fields: FieldState[];
}

function siteAt(root: Cell, path: readonly string[], pointer: string): FailureSite {
  const { cell, rest } = reach(root, path);
  cell.watch();
  return { path, pointer, cell, rest, fields: cell.fields.filter((field) => field.parent && field.validated) };
}

/** A value that breaks one of these is of another sort altogether. */
const MISFIT_KEYWORDS = ['type', 'const', 'enum', 'false'];

/** Whether the value as a whole is not what a branch is for. */
const isMisfit = ({ keyword, path }: Failure): boolean => !path.length && MISFIT_KEYWORDS.includes(keyword);

/** Whether the choice on show does not offer its own answer. */
const isStale = (field: FieldState): boolean =>
  field.kind === 'choice' && field.editable && !field.takesFreeText && !field.optionFor(field.value);

/**
 * Whether a member has another value than the one that would name a branch, as in `kind: "card"`. `cell` holds the
 * object. A stale choice names no branch: it is what is wrong in the branch that the other answers name.
 */
function isWrongTag({ keyword, path }: Failure, cell?: Cell): boolean {
  if (path.length !== 1 || (keyword !== 'const' && keyword !== 'enum')) return false;
  return !cell?.find(path[0]!)?.fields.some(isStale);
}

/** The pointers of the properties that these failures miss. */
const missingIn = (failures: readonly Failure[]): Set<string> =>
  new Set(failures.filter(({ keyword }) => keyword === 'required').map(({ path }) => toPointer(...path)));

const isMissingMember = ({ keyword, path }: Failure): boolean => keyword === 'required' && path.length === 1;

/** The failures of the branch that one of these fields, a variant, has open. */
function openBranch(
  { branches = [], schema, keyword }: Failure,
  fields: FieldState[],
  documents: Documents,
): readonly Failure[] | undefined {
  for (const { spec, structure } of fields) {
    const address = spec.branches?.[(structure as Variant).chosen.value]?.schema;
    if (address === undefined) continue;
    const failures = branches[listOf(schema[keyword]).indexOf(documents.find(address))];
    if (failures) return failures;
  }
}

/** The failures of the branch that the value was most likely meant for, or one failure that speaks for all of them. */
function likeliestBranch(
  failure: Failure,
  branches: (readonly Failure[])[],
  cell?: Cell,
): readonly Failure[] | Failure {
  if (branches.some((found) => !found.length)) return [];
  const fitting = branches.filter((found) => !found.some(isMisfit));
  if (!fitting.length) {
    const wantsType = branches.find(([first]) => first!.keyword === 'type' && first!.schema.type !== 'null');
    return wantsType ?? { ...failure, keyword: 'enum' };
  }
  const wrongTags = (found: readonly Failure[]): number => found.filter((each) => isWrongTag(each, cell)).length;
  const fewest = Math.min(...fitting.map(wrongTags));
  const likely = fitting.filter((found) => wrongTags(found) === fewest);
  if (likely.length === 1) return likely[0]!;

  const missing = likely.map(missingIn);
  const isNeededByAll = ({ keyword, path }: Failure): boolean =>
    keyword === 'required' && missing.every((pointers) => pointers.has(toPointer(...path)));
  const neededByAll = likely[0]!.filter(isNeededByAll);
  if (neededByAll.length) return neededByAll;
  if (likely.flat().every(isMissingMember)) return { ...failure, keyword: 'requiredAny', branches: likely };
  return likely.reduce((best, found) => (found.length < best.length ? found : best));
}

/** The same failure said of one member of the value, where that member alone can mend it. `cell` holds the value. */
function memberFailure({ keyword, schema, branches }: Failure, value: unknown, cell?: Cell): Failure | undefined {
  const missing = (key: string): Failure => ({ keyword: 'required', schema, path: [key] });
  if (keyword === 'not') {
    const unwanted = namesRefusedBy(schema);
    if (unwanted.length === 1 && own(value, unwanted[0]!) !== undefined) {
      return { keyword: 'false', schema, path: unwanted };
    }
  } else if (keyword === 'minItems') {
    // A tuple that is too short, or has a gap, lacks an answer at one of its own fields.
    const next = String(listOf(value).length);
    if (cell?.children?.get(next)?.fields.length) return missing(next);
  } else if (keyword === 'oneOf' && !branches) {
    // Every branch fits while the question that tells them apart has no answer.
    for (const [key, inner] of entriesOf(own(listOf(schema.oneOf)[0], 'properties'))) {
      const isQuestion = (own(inner, 'enum') ?? own(inner, 'const')) !== undefined;
      if (isQuestion && own(value, key) === undefined && cell?.find(key)?.fields.some(({ visible }) => visible)) {
        return missing(key);
      }
    }
  }
}

/** Takes a value that no field can change out of the form, as a person's edit. */
function remove(form: FormModel, path: readonly string[]): void {
  const cell = path.reduce((above, key) => above.find(key) ?? above.child(key), form.root);
  form.change(cell, () => cell.load(undefined, true));
}

/** The field that shows a failure of this keyword. */
function fieldAt({ cell, fields, rest }: FailureSite, keyword: string): FieldState | undefined {
  const locked = lockedFieldOf(cell);
  if (locked && !(rest.length && locked.kind === 'structure')) return locked;
  // A control that holds a whole object or array answers for all that is inside it.
  const control = fields.find(({ kind }) => kind !== 'structure');
  if (control || rest.length) return control;
  return fields.find(({ spec }) => keyword === 'oneOf' && spec.branches) ?? fields[0];
}

function issueAt({ cell, rest }: FailureSite, failure: Failure, value: unknown, field?: FieldState): Issue {
  if (rest.length && field?.spec.type === 'json') {
    return error('inside', { place: rest.join('/') }, failure.keyword === 'required' ? 'Missing' : undefined);
  }
  const labelOf = (key: string): string => (!rest.length && cell.find(key)?.fields[0]?.spec.label) || key;
  return toIssue(failure, value, field, labelOf);
}

/** Whether a value is out of a person's reach, as no field shows it. Its issue then offers to remove it. */
function isOutOfReach({ path, cell, rest }: FailureSite, value: unknown): boolean {
  if (!path.length || value === undefined) return false;
  return rest.length > 0 || !cell.fields.some((field) => field.visible && field.spec.implied === undefined);
}

/** Leaves out what follows from a required question that has no answer yet. It can wait for that answer. */
function withoutPremature(failures: readonly Failure[]): Failure[] {
  const missing = missingIn(failures.filter(({ awaits }) => !awaits));
  return failures.filter(({ path, awaits }) => {
    if (!awaits) return true;
    const holder = path.slice(0, path.length - awaits.levels);
    return !awaits.keys.some((key) => missing.has(toPointer(...holder, key)));
  });
}

/** Puts each failure at the field that can mend it, or among the strays. Each place gets one issue. */
export function place(failures: readonly Failure[], form: FormModel, documents: Documents): Placed {
  const placed: Placed = { byField: new Map(), strays: [] };
  const taken = new Set<FieldState | string>();
  const visited = new Map<Failure, Set<string>>();

  /** The failures that somebody can do something about. Of a text that is too long, that is the first thing to say. */
  function worthShowing(found: readonly Failure[], above: readonly string[]): Failure[] {
    const rankOf = ({ keyword }: Failure): number => (keyword === 'maxLength' ? 0 : 1);
    const mendable = found.filter((failure) => !isUnfillable(failure, above, form, documents));
    return mendable.sort((a, b) => rankOf(a) - rankOf(b));
  }

  /** What to show for an `anyOf` or `oneOf` that no branch fits. */
  function narrowed(failure: Failure, { path, cell, rest, fields }: FailureSite): readonly Failure[] | Failure {
    const open = openBranch(failure, rest.length ? [] : fields, documents);
    if (open) return worthShowing(open, path);
    const branches = failure.branches!.map((found) => worthShowing(found, path));
    return likeliestBranch(failure, branches, rest.length ? undefined : cell);
  }

  /** Narrows a failure down as far as it goes, and shows what is left. Its path starts at `above`. */
  function put(failure: Failure, above: readonly string[]): void {
    const path = [...above, ...failure.path];
    const pointer = toPointer(...path);
    const pointers = getOrAdd(visited, failure, () => new Set());
    if (pointers.has(pointer)) return;
    pointers.add(pointer);

    const site = siteAt(form.root, path, pointer);
    const hasOwnCell = !site.rest.length;
    const { keyword } = failure;
    if ((keyword === 'anyOf' || keyword === 'oneOf') && failure.branches?.length) {
      const chosen = narrowed(failure, site);
      if (!('keyword' in chosen)) return chosen.forEach((inner) => put(inner, path));
      failure = chosen;
    }
    const value = path.reduce(own, form.value);
    const ofMember = memberFailure(failure, value, hasOwnCell ? site.cell : undefined);
    if (ofMember) return put(ofMember, path);
    // A gap in a tuple is `null` in the value, and a missing answer to a person.
    if (value === null && hasOwnCell && site.cell.read() === undefined) failure = { ...failure, keyword: 'required' };
    show(site, failure, value, fieldAt(site, keyword));
  }

  function show(site: FailureSite, failure: Failure, value: unknown, field?: FieldState): void {
    const { path, pointer } = site;
    if (taken.has(field ?? pointer)) return;
    taken.add(field ?? pointer);
    const issue = issueAt(site, failure, value, field);
    if (field) {
      placed.byField.set(field, [issue]);
    } else {
      const remedy = isOutOfReach(site, value) && { remedy: 'error.remove', retry: () => remove(form, path) };
      placed.strays.push({ path: pointer, issue: { ...issue, ...remedy } });
    }
  }

  for (const failure of worthShowing(withoutPremature(failures), [])) put(failure, []);
  return placed;
}
