/** Markdown, with a toolbar and a preview. */
import { defineFieldType } from '../../model/field-type.js';
import { textKind } from '../shared/kinds.js';
import { LINES, TEXT } from '../shared/members.js';

export const markdownEditor = defineFieldType({
  name: 'markdown-editor',
  ...textKind,
  members: { ...TEXT, ...LINES },
  plainInput: 'area',
});

export default [markdownEditor];
