import type { FieldState } from './field-state.js';
import type { Issue } from './issue.js';

/** An issue with its place. One without a field stands in the summary. */
export interface Finding {
  path: string;
  issue: Issue;
  field?: FieldState;
}

/** The issues of these fields. Two fields on one value say a thing once. */
export const findingsAt = (fields: readonly FieldState[]): Finding[] =>
  fields.flatMap((field) => {
    const sharing = field.cell!.fields;
    const isSaid = ({ code }: Issue): boolean =>
      sharing.slice(0, sharing.indexOf(field)).some((other) => other.issues.some((issue) => issue.code === code));
    return field.issues
      .filter((issue) => !isSaid(issue))
      .map((issue) => ({ path: field.path, issue, field: field.parent && field }));
  });
