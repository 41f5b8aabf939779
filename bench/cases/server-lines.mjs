import { peakOfLines } from '../server/lines.mjs';

export default {
  title: "The command's peak of live memory, by the records in JSON Lines",
  sizes: [10_000, 100_000],
  most: 1.2,
  unit: 'MB',
  measure: peakOfLines,
};
