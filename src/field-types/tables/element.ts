/** Where the element of each built-in type comes from. Written by `npm run generate`, and by every build. */
import choicesPart from '../choices/element.js';
import colorPart from '../color/element.js';
import comboboxPart from '../combobox/element.js';
import containersPart from '../containers/element.js';
import contentPart from '../content/element.js';
import dateTimePart from '../date-time/element.js';
import displayPart from '../display/element.js';
import durationPart from '../duration/element.js';
import filePart from '../file/element.js';
import groupPart from '../group/element.js';
import iconPickerPart from '../icon-picker/element.js';
import jsonPart from '../json/element.js';
import listPart from '../list/element.js';
import mapPart from '../map/element.js';
import markdownEditorPart from '../markdown-editor/element.js';
import numberPart from '../number/element.js';
import passwordPart from '../password/element.js';
import rangePart from '../range/element.js';
import ratingPart from '../rating/element.js';
import richtextPart from '../richtext/element.js';
import selectPart from '../select/element.js';
import signaturePart from '../signature/element.js';
import sliderPart from '../slider/element.js';
import textPart from '../text/element.js';
import textareaPart from '../textarea/element.js';
import togglePart from '../toggle/element.js';
import variantPart from '../variant/element.js';

export default {
  ...choicesPart,
  ...colorPart,
  ...comboboxPart,
  ...containersPart,
  ...contentPart,
  ...dateTimePart,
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
};
