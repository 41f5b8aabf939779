import { read } from '../../../src/formats/json-schema/read.ts';
import { describe } from '../../../src/i18n/describe.ts';
import { Locale } from '../../../src/i18n/locale.ts';
import { loadWords } from '../../../src/i18n/parts.ts';
import { deepFreeze, liveModel } from '../../support/live-model.js';

export const object = (properties, rest) => ({ type: 'object', properties, ...rest });
export const text = { type: 'string' };

/** A live form of a schema. The definition goes through JSON text, as it does on its way to a server. */
export async function schemaForm(metadata, record, { context, controls = [] } = {}) {
  const said = [];
  const report = (severity, at, message) => said.push({ severity, at, text: message });
  const definition = JSON.parse(
    JSON.stringify(
      await read(deepFreeze(metadata), { context, report, hasControl: (type) => controls.includes(type) }),
    ),
  );
  const live = await liveModel(definition, record === undefined ? definition.value : record);
  const { model } = live;
  const shown = () => model.inputs.filter((field) => field.parent && field.visible);
  await loadWords(model.compiled.features);
  return {
    ...live,
    definition,
    diagnostics: [...said, ...live.diagnostics],
    at: (path) => shown().find((field) => field.path === path),
    shown: () => shown().map((field) => field.path),
    async messages() {
      await model.validate();
      return model.findings.map(
        ({ path, issue, field }) => `${path} ${describe(issue, new Locale('en'), field?.spec)}`,
      );
    },
  };
}
