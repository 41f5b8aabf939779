// The forms and answers on which the server is measured.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const KINDS = [
  [{ required: true, maxLength: 40, pattern: '[A-Z].*' }, 'Ada Marsh'],
  [{ type: 'integer', min: 0, max: 120 }, 36],
  [{ type: 'select', options: ['red', 'green', 'blue'] }, 'green'],
  [{ type: 'checkbox' }, true],
];

function fields(size) {
  const kinds = Array.from({ length: size }, (_, index) => KINDS[index % KINDS.length]);
  return {
    metadata: { fields: kinds.map(([field], index) => ({ name: `f${index}`, ...field })) },
    value: Object.fromEntries(kinds.map(([, answer], index) => [`f${index}`, answer])),
  };
}

function rows(size) {
  const { metadata, value } = fields(KINDS.length);
  return {
    metadata: {
      fields: [
        { name: 'lines', type: 'list', ...metadata },
        { name: 'total', type: 'number', compute: 'sum(lines.f1)' },
      ],
    },
    value: { lines: Array.from({ length: size }, () => ({ ...value })) },
  };
}

export const WORKLOADS = { fields, rows };

/** The collector stays on one thread, as its helpers spin while they wait on a busy machine. */
export const sample = (workload, quantity, size) =>
  Number(
    execFileSync(process.execPath, [
      '--expose-gc',
      '--single-threaded-gc',
      fileURLToPath(new URL('sample.mjs', import.meta.url)),
      workload,
      quantity,
      String(size),
    ]),
  );

/** A case in which ten times the fields or rows may cost twelve times as much. */
export const scaling = (workload, quantity) => ({
  title: `The server's ${quantity} for one value, by its ${workload}`,
  sizes: [100, 1000],
  most: 12,
  unit: quantity === 'time' ? 'ms' : 'MB',
  measure: (size) => sample(workload, quantity, size),
});
