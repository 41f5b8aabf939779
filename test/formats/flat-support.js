// Reads metadata as the element does, and runs it in the model.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { MetadataError } from '../../src/definition/diagnostics.js';
import { readMetadata } from '../../src/formats/read.js';
import { describe } from '../../src/i18n/describe.js';
import { Locale } from '../../src/i18n/locale.js';
import { compile } from '../../src/model/compile.js';
import { FormModel } from '../../src/model/form-model.js';
import { builtInTypes } from '../../src/field-types/built-in.js';

const english = new Locale('en');

export function frozen(value) {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

export async function open(metadata, { format, value, context, sources, controls = [] } = {}) {
  const diagnostics = [];
  const report = (severity, at, text) => diagnostics.push({ severity, at, text });
  const hasControl = (type) => controls.includes(type);
  const definition = await readMetadata(frozen(metadata), format, { context: frozen(context), report, hasControl });
  const model = new FormModel();
  model.context.value = context;
  model.sources.value = sources;
  model.load(value ?? definition.value);
  model.use(
    await compile(definition, {
      types: builtInTypes,
      report,
      customKind: (type) => (hasControl(type) ? 'other' : undefined),
    }),
  );
  const field = (name) => model.inputs.find(({ spec }) => spec.name === name);
  return {
    model,
    definition,
    diagnostics,
    field,
    /** Each diagnostic as its severity and place. */
    said: () =>
      [...diagnostics, ...model.waiting.flatMap((find) => find())]
        .map(({ severity, at }) => `${severity} ${at}`)
        .sort(),
    /** Edits a field, and returns what is then wrong with it, in words. */
    enter(name, answer) {
      field(name).edit(answer);
      return field(name).issues.map((issue) => describe(issue, english, field(name).spec, String(answer)));
    },
  };
}

/** Objects with the format's own keys, holding its own words or any JSON. */
export function entries(keys, words) {
  const key = fc.constantFrom(...keys, '__proto__', 'constructor');
  const word = fc.constantFrom(...words, '__proto__', 'toString', '');
  return fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      { arbitrary: word, weight: 5 },
      fc.jsonValue({ maxDepth: 1 }),
      fc.integer({ min: -2, max: 30 }),
      tie('entry'),
      fc.array(tie('value'), { maxLength: 3 }),
    ),
    entry: fc.array(fc.tuple(key, tie('value')), { maxLength: 9 }).map(Object.fromEntries),
  })).entry;
}

/**
 * No JSON throws anything but a `MetadataError`, is changed, or becomes a definition with a member of the wrong type.
 */
export const assertSturdy = (format, documents, context) =>
  fc.assert(
    fc.asyncProperty(fc.oneof(fc.jsonValue(), { arbitrary: documents, weight: 9 }), async (generated) => {
      const text = JSON.stringify(generated);
      const metadata = JSON.parse(text);
      try {
        const { model, diagnostics } = await open(metadata, { format, context });
        await model.validate();
        assert.deepEqual(
          diagnostics.filter(
            (each) =>
              /^"\w+" (is not a known member|must be [^,]+\.$)/.test(each.text) && !/is not used/.test(each.text),
          ),
          [],
        );
      } catch (error) {
        if (!(error instanceof MetadataError)) throw error;
      }
      assert.equal(JSON.stringify(metadata), text);
      assert.deepEqual(Object.keys(Object.prototype), []);
    }),
    { seed: 7, numRuns: Number(process.env.RUNS ?? 400) },
  );
