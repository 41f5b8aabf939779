/** English errors for files, ranges, colours, masks and JSON. They are keyed as in `errors.ts`. */
import { defineMessages } from '../catalogue.js';

defineMessages('error', {
  fileSize: '“{name}” is too large. Choose a file of at most {size} {unit}.',
  fileType: '“{name}” is the wrong kind of file. Accepted: {accept}.',
  fileTypeImage: '“{name}” isn’t an image.',
  fileFolder: '“{name}” is a folder. Choose the files inside it.',
  fileCount: {
    one: '“{name}” wasn’t added, as there is room for {count} file only.',
    other: '“{name}” wasn’t added, as there is room for {count} files only.',
  },
  fileRead: '“{name}” couldn’t be read. Choose it again.',
  rangeOrder: 'The end can’t come before the start.',
  rangeEnds: 'Fill in both the start and the end.',
  color: 'Enter a colour, like #3451d1.',
  mask: 'Fill this in completely, in the form {shape}.',
  json: 'This isn’t valid JSON.',
  jsonAt: 'This isn’t valid JSON. Look at line {line}, column {column}.',
  jsonNumber: 'The number at line {line}, column {column} is too long to be kept exactly. Put it in quotes.',
});
