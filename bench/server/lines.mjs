// Measures the memory that the command needs to validate a long stream of records.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { dist } from '../../scripts/lib/paths.mjs';
import { WORKLOADS } from './workloads.mjs';

const REPORT = `data:text/javascript,${encodeURIComponent(`
  let peak = 0;
  const look = () => (gc(), (peak = Math.max(peak, process.memoryUsage().heapUsed + process.memoryUsage().external)));
  setInterval(look, 1000).unref();
  process.on('exit', () => console.error('peak', look()));`)}`;

/** Megabytes that the command keeps alive at its peak, for so many records, of which one in ten is refused. */
export function peakOfLines(records) {
  const folder = mkdtempSync(join(tmpdir(), 'dynamic-form-bench-'));
  const { metadata, value } = WORKLOADS.fields(4);
  try {
    writeFileSync(join(folder, 'form.json'), JSON.stringify(metadata));
    writeFileSync(
      join(folder, 'data.jsonl'),
      Array.from({ length: records }, (_, index) =>
        JSON.stringify({ ...value, f0: `A ${index}`, f1: index % 10 ? 1 : -1 }),
      ).join('\n'),
    );
    const { stderr } = spawnSync(
      process.execPath,
      ['--expose-gc', '--import', REPORT, join(dist, 'cli.js'), 'validate', 'form.json', 'data.jsonl'],
      { cwd: folder, encoding: 'utf8', maxBuffer: Infinity },
    );
    if (!stderr.includes(` ${(records / 10).toLocaleString('en')} invalid`)) throw new Error(stderr);
    return /peak (\d+)/.exec(stderr)[1] / 1e6;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
