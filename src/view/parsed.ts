/** The result of reading typed text, shared by the controls and by pages that work without scripts. */
import type { Issue } from '../model/issue.js';

/** The value that a text stands for, or why it can't be read. A `value` of `undefined` means no answer. */
export type Parsed = { value: unknown } | { issue: Issue };
