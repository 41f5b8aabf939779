// Counts the results of the browser tests.
import { relative } from 'node:path';
import { emptyTally, saveTally, sumTallies, tallyLine } from './tally.mjs';

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

function tallyOf({ passed, errors, testResults }) {
  const tally = emptyTally();
  for (const test of testsOf(testResults)) {
    if (test.passed) tally.passed++;
    else if (test.error) tally.failed++;
    else tally.skipped++;
  }
  // A file that did not load, or whose hook threw, fails without any failed test.
  if (!passed || errors.length > 0) tally.failed ||= 1;
  return tally;
}

/** A reporter for Web Test Runner: a line for each file. The default reporter prints the failures. */
export const tallyReporter = () => ({
  reportTestFileResults({ logger, testFile, sessionsForTestFile }) {
    logger.log(tallyLine(relative('.', testFile), sumTallies(sessionsForTestFile.map(tallyOf))));
  },
  stop({ sessions }) {
    saveTally(sumTallies(sessions.map(tallyOf)));
  },
});
