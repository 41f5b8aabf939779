/** The descriptor of every built-in type. Written by `npm run generate`, and by every build. */
import choicesPart from '../choices/type.js';
import colorPart from '../color/type.js';
import comboboxPart from '../combobox/type.js';
import containersPart from '../containers/type.js';
import contentPart from '../content/type.js';
import dateTimePart from '../date-time/type.js';
import designerPart from '../designer/type.js';
import displayPart from '../display/type.js';
import durationPart from '../duration/type.js';
import filePart from '../file/type.js';
import groupPart from '../group/type.js';
import iconPickerPart from '../icon-picker/type.js';
import jsonPart from '../json/type.js';
import listPart from '../list/type.js';
import mapPart from '../map/type.js';
import markdownEditorPart from '../markdown-editor/type.js';
import numberPart from '../number/type.js';
import passwordPart from '../password/type.js';
import rangePart from '../range/type.js';
import ratingPart from '../rating/type.js';
import richtextPart from '../richtext/type.js';
import selectPart from '../select/type.js';
import signaturePart from '../signature/type.js';
import sliderPart from '../slider/type.js';
import textPart from '../text/type.js';
import textareaPart from '../textarea/type.js';
import togglePart from '../toggle/type.js';
import variantPart from '../variant/type.js';

export default [
  ...choicesPart,
  ...colorPart,
  ...comboboxPart,
  ...containersPart,
  ...contentPart,
  ...dateTimePart,
  ...designerPart,
  ...displayPart,
  ...durationPart,
  ...filePart,
  ...groupPart,
  ...iconPickerPart,
  ...jsonPart,
  ...listPart,
  ...mapPart,
  ...markdownEditorPart,
  ...numberPart,
  ...passwordPart,
  ...rangePart,
  ...ratingPart,
  ...richtextPart,
  ...selectPart,
  ...signaturePart,
  ...sliderPart,
  ...textPart,
  ...textareaPart,
  ...togglePart,
  ...variantPart,
];
