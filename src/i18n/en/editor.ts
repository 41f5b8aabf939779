/** English messages for the editors of rich text, Markdown and JSON. */
import { defineMessages } from '../catalogue.js';

export const editorWords = defineMessages('editor', {
  toolbar: 'Formatting',
  bold: 'Bold',
  italic: 'Italic',
  underline: 'Underline',
  strike: 'Strikethrough',
  heading: 'Heading',
  bullets: 'Bulleted list',
  numbers: 'Numbered list',
  quote: 'Quotation',
  code: 'Code',
  link: 'Link',
  address: 'Address of the link',
  badAddress: 'Enter a web or email address, like https://example.com.',
  apply: 'Apply',
  unlink: 'Unlink',
  cancel: 'Cancel',
  preview: 'Preview',
  nothingToPreview: 'There is nothing to preview yet.',
  tidy: 'Tidy up',
});
