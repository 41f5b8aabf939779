/** The JSON Schema and the SQL column of the types that need their own. Written by `npm run generate`, and by every build. */
import colorPart from '../color/storage.js';
import dateTimePart from '../date-time/storage.js';
import durationPart from '../duration/storage.js';
import filePart from '../file/storage.js';
import markdownEditorPart from '../markdown-editor/storage.js';
import numberPart from '../number/storage.js';
import rangePart from '../range/storage.js';
import ratingPart from '../rating/storage.js';
import richtextPart from '../richtext/storage.js';
import signaturePart from '../signature/storage.js';
import textareaPart from '../textarea/storage.js';

export default {
  ...colorPart,
  ...dateTimePart,
  ...durationPart,
  ...filePart,
  ...markdownEditorPart,
  ...numberPart,
  ...rangePart,
  ...ratingPart,
  ...richtextPart,
  ...signaturePart,
  ...textareaPart,
};
