// Runs the official JSON Schema test suite as forms: each schema is read, each value loaded, and the form asked whether
// it is valid.
// Usage: node --import=tsx scripts/json-schema-suite.mjs FOLDER, where FOLDER is a copy of the suite.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { builtInTypes } from '../src/field-types/built-in.ts';
import { read } from '../src/formats/json-schema/read.ts';
import { compile } from '../src/model/compile.ts';
import { FormModel } from '../src/model/form-model.ts';

const DRAFTS = [
  { folder: 'draft7', $schema: 'http://json-schema.org/draft-07/schema#', least: 1 },
  { folder: 'draft2020-12', $schema: 'https://json-schema.org/draft/2020-12/schema', least: 0.98 },
];

const [suite] = process.argv.slice(2);
if (!suite || !existsSync(join(suite, 'tests'))) {
  console.error('Give the folder of the JSON Schema test suite, the one that holds "tests".');
  process.exit(2);
}

/** Undefined where the schema needs a document that only a server could give. */
async function formOf(schema, $schema) {
  // A meta-schema of the suite's own is such a document too.
  let isRemote = schema.$schema !== undefined && !schema.$schema.includes('json-schema.org');
  const report = (_severity, _at, text) => {
    isRemote ||= text.includes('needs another document');
  };
  const definition = await read(
    { schema: typeof schema === 'boolean' ? schema : { $schema, ...schema } },
    { report, hasControl: () => false },
  );
  return isRemote ? undefined : compile(JSON.parse(JSON.stringify(definition)), { types: builtInTypes, report });
}

for (const { folder, $schema, least } of DRAFTS) {
  const tests = join(suite, 'tests', folder);
  const count = { passed: 0, run: 0, remote: 0 };
  for (const file of readdirSync(tests).filter((name) => name.endsWith('.json'))) {
    for (const group of JSON.parse(readFileSync(join(tests, file), 'utf8'))) {
      const compiled = await formOf(group.schema, $schema);
      if (!compiled) count.remote += group.tests.length;
      for (const { description, data, valid } of compiled ? group.tests : []) {
        const model = new FormModel();
        model.load(data);
        model.use(compiled);
        count.run++;
        if ((await model.validate()) === valid) count.passed++;
        else console.log(`  fails: ${folder}/${file}: ${group.description}: ${description}`);
      }
    }
  }
  console.log(`${folder}: ${count.passed} of ${count.run} pass; ${count.remote} more need a remote document`);
  if (!count.run || count.passed < count.run * least) process.exitCode = 1;
}
