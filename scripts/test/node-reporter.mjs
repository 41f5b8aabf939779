// A reporter for node:test: failures in full, and a line for each file.
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import { emptyTally, LEFT_TO_SWEEPS, saveTally, sumTallies, tallyLine } from './tally.mjs';

const shortPath = (file = '') => relative('.', file.startsWith('file:') ? fileURLToPath(file) : file);

function textOf(cause) {
  if (typeof cause === 'string') return cause;
  // An assertion's message already holds the difference that its properties would repeat.
  return cause.code === 'ERR_ASSERTION' ? cause.stack : inspect(cause, { depth: 6 });
}

/** The error, indented, and without Node's own stack frames. */
function describeError(error) {
  return textOf(error.cause ?? error)
    .replace(/\n\s+at .*\bnode:[^\n{]*/g, '')
    .replace(/^/gm, '    ');
}

export default async function* report(events) {
  const tallies = new Map();
  const names = [];
  for await (const { type, data } of events) {
    if (type === 'test:stdout' || type === 'test:stderr') yield data.message;
    // An error thrown after its test has ended is told only this way.
    if (type === 'test:diagnostic' && /^(Error|Warning)/.test(data.message)) yield `${data.message}\n`;
    if (type === 'test:start') names.splice(data.nesting, Infinity, data.name);
    if (type !== 'test:pass' && type !== 'test:fail') continue;

    const file = shortPath(data.file);
    if (!tallies.has(file)) tallies.set(file, emptyTally());
    const tally = tallies.get(file);
    const { error, type: kind } = data.details;
    if (data.skip === LEFT_TO_SWEEPS && data.nesting > 0) {
      // Node looks for the sweeps at the top level alone, so this one would never run.
      tally.failed++;
      yield `\n✖ ${data.name} (${file})\n    A sweep must be outside any describe.\n\n`;
    } else if (data.skip || data.todo) {
      tally.skipped++;
    } else if (type === 'test:pass') {
      if (kind !== 'suite') tally.passed++;
    } else if (error.failureType !== 'subtestsFailed') {
      tally.failed++;
      yield `\n✖ ${[...names.slice(0, data.nesting), data.name].join(' > ')} (${file})\n${describeError(error)}\n\n`;
    }
  }
  for (const [file, tally] of tallies) yield `${tallyLine(file, tally)}\n`;
  saveTally(sumTallies(tallies.values()));
}
