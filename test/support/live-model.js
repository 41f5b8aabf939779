// For tests in Node: a live model of a definition, and a steady seed for property tests.
import { setImmediate as turn } from 'node:timers/promises';
import { compile } from '../../src/model/compile.js';
import { FormModel } from '../../src/model/form-model.js';
import { builtInTypes } from '../../src/field-types/built-in.js';

export const SEEDED = { seed: 20310409, numRuns: 200 };

export function deepFreeze(value) {
  if (typeof value === 'object' && value && !Object.isFrozen(value))
    Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

/** A function of the host's whose calls the test answers, in any order. */
export function manual() {
  const calls = [];
  const ask = (...given) =>
    new Promise((resolve, reject) => calls.push({ ...given.at(-1), value: given[0], resolve, reject }));
  const answer = (index, reply) => {
    calls.at(index).resolve(reply);
    return turn();
  };
  return { calls, ask, answer };
}

/** An array of fields stands for `{fields}`. `host` holds `context`, `sources` and `validators`. */
export async function liveModel(definition, record, host = {}) {
  const model = new FormModel();
  const diagnostics = [];
  const changes = [];
  const report = (severity, at, text) => diagnostics.push({ severity, at, text });
  for (const [name, value] of Object.entries(host)) model[name].value = value;
  model.onChange = (path) => changes.push(path);
  model.load(deepFreeze(record));
  model.use(
    await compile(deepFreeze(Array.isArray(definition) ? { fields: definition } : definition), {
      types: builtInTypes,
      report,
    }),
  );
  return {
    model,
    diagnostics,
    changes,
    at: (path) => model.inputs.find((field) => field.parent && field.path === path),
    /** Validates, and returns each error as `path code`. */
    async errors() {
      await model.validate();
      return model.findings
        .filter(({ issue }) => issue.severity === 'error')
        .map(({ path, issue }) => `${path} ${issue.code}`);
    },
  };
}
