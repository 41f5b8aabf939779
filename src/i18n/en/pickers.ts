/** English messages for the controls for colours, ranges, icons and signatures. */
import { defineMessages } from '../catalogue.js';

export const pickerWords = defineMessages('picker', {
  color: 'Pick a colour',
  opacity: 'Opacity',
  from: 'From',
  to: 'To',
  between: '{from} – {to}',
  onlyFrom: 'From {from}',
  onlyTo: 'Up to {to}',
  searchIcons: 'Search icons',
  iconsShown: '{first}–{last} of {count}',
  previousIcons: 'Earlier icons',
  nextIcons: 'More icons',
  signHere: 'Sign here',
  typeName: 'Or type your name',
  signed: 'Signature',
  unsigned: 'Not signed',
});
