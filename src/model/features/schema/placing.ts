import { equal, own, toPointer } from '../../../definition/data.js';
import type { Cell } from '../../cell.js';
import type { FieldState } from '../../field-state.js';
import type { Finding } from '../../findings.js';
import type { FormModel } from '../../form-model.js';
import { error, type Issue } from '../../issue.js';
import type { Variant } from '../structure/variant.js';
import type { Documents } from './documents.js';
import { entriesOf, listOf, namesRefusedBy } from './keywords.js';
import type { Failure } from './verdict.js';
import { toIssue } from './wording.js';

export interface Placed {
  byField: Map<FieldState, Issue[]>;
  strays: Finding[];
}

/** The nearest cell to a place, and the keys that remain. */
function reach(root: Cell, path: readonly string[]): [cell: Cell, rest: string[]] {
  const rest = [...path];
  let cell = root;
  for (let next; rest.length && (next = cell.find(rest[0]!)); rest.shift()) cell = next;
  return [cell, rest];
}

const fieldsAt = (cell: Cell): FieldState[] => (
  cell.watch(),
  cell.fields.filter((field) => field.parent && field.validated)
);

const isMisfit = ({ keyword }: Failure): boolean => /^(type|const|enum|false)$/.test(keyword);

/** What to say of an `anyOf` or `oneOf` that nothing matched: the failures of the branch that is open, or else of the likeliest. */
function branchFailures(failure: Failure, fields: FieldState[], documents: Documents): readonly Failure[] | Failure {
  const { branches = [], schema, keyword } = failure;
  for (const { spec, structure } of fields) {
    const address = spec.branches?.[(structure as Variant).chosen.value]?.schema;
    const open = address === undefined ? undefined : branches[listOf(schema[keyword]).indexOf(documents.find(address))];
    if (open) return open;
  }
  const ofType = branches.filter((found) => !found.some((inner) => !inner.path.length && isMisfit(inner)));
  if (!ofType.length)
    return (
      branches.find((found) => found[0]!.keyword === 'type' && found[0]!.schema.type !== 'null') ?? {
        ...failure,
        keyword: 'enum',
      }
    );
  const misfits = (found: readonly Failure[]): number =>
    found.filter((inner) => inner.path.length === 1 && /^(const|enum)$/.test(inner.keyword)).length;
  const fewest = Math.min(...ofType.map(misfits));
  const likely = ofType.filter((found) => misfits(found) === fewest);
  const isNeededByAll = ({ keyword: broken, path }: Failure): boolean =>
    broken === 'required' &&
    likely.every((found) => found.some((other) => other.keyword === broken && equal(other.path, path)));
  if (likely.length > 1 && likely[0]!.some(isNeededByAll)) return likely[0]!.filter(isNeededByAll);
  if (likely.length > 1 && likely.flat().every((inner) => inner.keyword === 'required' && inner.path.length === 1))
    return { ...failure, keyword: 'requiredAny', branches: likely };
  return likely.reduce((best, found) => (found.length < best.length ? found : best));
}

/** The same failure said of one member of the value, where that member alone can mend it. `cell` holds the value. */
function memberFailure({ keyword, schema, branches }: Failure, value: unknown, cell?: Cell): Failure | undefined {
  const missing = (key: string): Failure => ({ keyword: 'required', schema, path: [key] });
  if (keyword === 'not') {
    const unwanted = namesRefusedBy(schema);
    if (unwanted.length === 1 && own(value, unwanted[0]!) !== undefined)
      return { keyword: 'false', schema, path: unwanted };
  } else if (keyword === 'minItems') {
    // A tuple that is too short, or has a gap, lacks an answer at one of its own fields.
    const next = String(listOf(value).length);
    if (cell?.children?.get(next)?.fields.length) return missing(next);
  } else if (keyword === 'oneOf' && !branches) {
    // Every branch fits while the question that tells them apart has no answer.
    for (const [key, inner] of entriesOf(own(listOf(schema.oneOf)[0], 'properties'))) {
      const isQuestion = (own(inner, 'enum') ?? own(inner, 'const')) !== undefined;
      if (isQuestion && own(value, key) === undefined && cell?.find(key)?.fields.some(({ visible }) => visible))
        return missing(key);
    }
  }
}

/** Takes a value that no field can change out of the form, as a person's edit. */
function remove(form: FormModel, path: readonly string[]): void {
  const cell = path.reduce((above, key) => above.find(key) ?? above.child(key), form.root);
  form.change(cell, () => cell.load(undefined, true));
}

/** Puts each failure at the field that can mend it, or among the strays. Each place gets one issue. */
export function place(failures: readonly Failure[], form: FormModel, documents: Documents): Placed {
  const placed: Placed = { byField: new Map(), strays: [] };
  const taken = new Set<unknown>();
  const visited = new Map<Failure, Set<string>>();

  function put(failure: Failure, above: readonly string[]): void {
    const path = [...above, ...failure.path];
    const pointer = toPointer(...path);
    if (visited.get(failure)?.has(pointer)) return;
    visited.set(failure, (visited.get(failure) ?? new Set<string>()).add(pointer));
    const [cell, rest] = reach(form.root, path);
    const fields = fieldsAt(cell);
    const { keyword } = failure;
    if (/Of$/.test(keyword) && failure.branches?.length) {
      const chosen = branchFailures(failure, rest.length ? [] : fields, documents);
      if (!('keyword' in chosen)) return chosen.forEach((inner) => put(inner, path));
      failure = chosen;
    }
    const value = path.reduce(own, form.value);
    const ofMember = memberFailure(failure, value, rest.length ? undefined : cell);
    if (ofMember) return put(ofMember, path);
    if (value === null && !rest.length && cell.read() === undefined) failure = { ...failure, keyword: 'required' };

    // A control that holds a whole object or array answers for all that is inside it.
    const field =
      fields.find(({ kind }) => kind !== 'structure') ??
      (rest.length ? undefined : (fields.find(({ spec }) => keyword === 'oneOf' && spec.branches) ?? fields[0]));
    if (taken.has(field ?? pointer)) return;
    taken.add(field ?? pointer);
    const labelOf = (key: string): string => (!rest.length && cell.find(key)?.fields[0]?.spec.label) || key;
    const isInside = !!rest.length && field?.spec.type === 'json';
    const issue = toIssue(failure, value, field, labelOf);
    if (field)
      return void placed.byField.set(field, [
        isInside ? error('inside', { place: rest.join('/') }, keyword === 'required' ? 'Missing' : undefined) : issue,
      ]);
    const isStuck =
      path.length &&
      value !== undefined &&
      !cell.fields.some((other) => other.visible && !rest.length && other.spec.implied === undefined);
    placed.strays.push({
      path: pointer,
      issue: isStuck ? { ...issue, remedy: 'error.remove', retry: () => remove(form, path) } : issue,
    });
  }

  // What follows from a question that has yet to be answered can wait for that answer.
  const missing = new Set(
    failures.filter(({ keyword, awaits }) => keyword === 'required' && !awaits).map(({ path }) => toPointer(...path)),
  );
  const isEarly = ({ path, awaits }: Failure): unknown =>
    awaits?.keys.some((key) => missing.has(toPointer(...path.slice(0, path.length - awaits.levels), key)));
  for (const failure of failures) if (!isEarly(failure)) put(failure, []);
  return placed;
}
