// Runs Node programs side by side, a few at a time.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { root } from '../lib/paths.mjs';

/** Ends a program that hangs. */
const TIMEOUT_MS = 20 * 60_000;

/**
 * Runs Node from the project's root, and resolves with `{ succeeded, output }`. The output is held back, so that it
 * does not mix with another program's, unless `isAlone` lets the program write to the terminal itself.
 */
export async function runNode(args, { env, isAlone }) {
  const child = spawn(process.execPath, args, {
    cwd: root,
    env: { ...process.env, ...env },
    stdio: isAlone ? 'inherit' : ['ignore', 'pipe', 'pipe'],
    timeout: TIMEOUT_MS,
    killSignal: 'SIGKILL',
  });
  const pieces = [];
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (piece) => pieces.push(piece));
  const [status] = await once(child, 'close');
  return { succeeded: status === 0, output: Buffer.concat(pieces).toString() };
}

/**
 * Runs each job, at most `count` at a time, and resolves with their results in the order in which they ended.
 * A job is `{ run, after }`. They start in order, but one that comes `after` another lets others pass until that one
 * has ended, and is then called with its result.
 */
export async function runJobs(jobs, count) {
  const waiting = [...jobs];
  const started = new Map();
  const results = new Map();

  async function start(job) {
    const earlier = await started.get(job.after);
    results.set(job, await job.run(earlier));
    return results.get(job);
  }

  async function work() {
    while (waiting.length > 0) {
      const job = waiting.find(({ after }) => !after || results.has(after)) ?? waiting[0];
      waiting.splice(waiting.indexOf(job), 1);
      started.set(job, start(job));
      await started.get(job);
    }
  }

  await Promise.all(Array.from({ length: count }, work));
  return [...results.values()];
}
