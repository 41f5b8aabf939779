/** What the designer offers for each built-in type. Written by `npm run generate`, and by every build. */
import choicesPart from '../choices/design.js';
import colorPart from '../color/design.js';
import comboboxPart from '../combobox/design.js';
import containersPart from '../containers/design.js';
import contentPart from '../content/design.js';
import dateTimePart from '../date-time/design.js';
import designerPart from '../designer/design.js';
import displayPart from '../display/design.js';
import durationPart from '../duration/design.js';
import filePart from '../file/design.js';
import groupPart from '../group/design.js';
import iconPickerPart from '../icon-picker/design.js';
import jsonPart from '../json/design.js';
import listPart from '../list/design.js';
import mapPart from '../map/design.js';
import markdownEditorPart from '../markdown-editor/design.js';
import numberPart from '../number/design.js';
import passwordPart from '../password/design.js';
import rangePart from '../range/design.js';
import ratingPart from '../rating/design.js';
import richtextPart from '../richtext/design.js';
import selectPart from '../select/design.js';
import signaturePart from '../signature/design.js';
import sliderPart from '../slider/design.js';
import textPart from '../text/design.js';
import textareaPart from '../textarea/design.js';
import togglePart from '../toggle/design.js';
import variantPart from '../variant/design.js';

export default {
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
};
