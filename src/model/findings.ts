/** Issues together with their places, as the summary and the host get them. */
import type { FieldState } from './field-state.js';
import type { Issue } from './issue.js';

/** An issue with its place. One without a field stands in the summary. */
export interface Finding {
  path: string;
  issue: Issue;
  field?: FieldState;
}

/** The issues of these fields. Where several fields are bound to one cell, only the first reports an issue. */
export const findingsAt = (fields: readonly FieldState[]): Finding[] =>
  fields.flatMap((field) => {
    const sharing = field.cell!.fields;
    const isRepeat = ({ code, severity, text }: Issue): boolean =>
      sharing
        .slice(0, sharing.indexOf(field))
        .some((earlier) =>
          earlier.issues.some((issue) => issue.code === code && issue.severity === severity && issue.text === text),
        );
    // The form's own group is not drawn as a field, so its issues stand in the summary.
    const shownAt = field.parent ? field : undefined;
    return field.issues
      .filter((issue) => !isRepeat(issue))
      .map((issue) => ({ path: field.path, issue, field: shownAt }));
  });
