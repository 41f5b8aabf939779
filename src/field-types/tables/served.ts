/** The HTML that a server draws for the types that need their own. Written by `npm run generate`, and by every build. */
import colorPart from '../color/served.js';
import dateTimePart from '../date-time/served.js';
import displayPart from '../display/served.js';
import durationPart from '../duration/served.js';
import filePart from '../file/served.js';
import jsonPart from '../json/served.js';
import markdownEditorPart from '../markdown-editor/served.js';
import numberPart from '../number/served.js';
import passwordPart from '../password/served.js';
import rangePart from '../range/served.js';
import richtextPart from '../richtext/served.js';
import signaturePart from '../signature/served.js';
import textPart from '../text/served.js';
import textareaPart from '../textarea/served.js';
import togglePart from '../toggle/served.js';

export default {
  ...colorPart,
  ...dateTimePart,
  ...displayPart,
  ...durationPart,
  ...filePart,
  ...jsonPart,
  ...markdownEditorPart,
  ...numberPart,
  ...passwordPart,
  ...rangePart,
  ...richtextPart,
  ...signaturePart,
  ...textPart,
  ...textareaPart,
  ...togglePart,
};
