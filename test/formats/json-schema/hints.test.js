import assert from 'node:assert/strict';
import { test } from 'node:test';
import { object, schemaForm, text } from './support.js';

const pick = (field, ...members) => Object.fromEntries(members.map((member) => [member, field[member]]));
const control = (path, rest) => ({ type: 'Control', scope: `#${path.replaceAll('/', '/properties/')}`, ...rest });

test("RJSF's hints shape the fields", async () => {
  const {
    definition: { fields, actions },
    diagnostics,
  } = await schemaForm({
    schema: object({
      bio: text,
      size: { enum: ['s', 'l'] },
      tags: { type: 'array', items: text },
      on: { type: 'boolean' },
      n: { type: 'integer', maximum: 9 },
    }),
    uiSchema: {
      'ui:order': ['size', '*', 'bio'],
      'ui:submitButtonOptions': { submitText: 'Save' },
      bio: {
        'ui:widget': 'textarea',
        'ui:title': 'Story',
        'ui:help': 'Briefly',
        'ui:options': { rows: 4, placeholder: 'Once' },
      },
      size: { 'ui:widget': 'radio', 'ui:enumNames': ['Small', 'Large'], 'ui:enumDisabled': ['l'] },
      tags: { 'ui:options': { orderable: false }, items: { 'ui:readonly': true } },
      on: { 'ui:widget': 'select', 'ui:disabled': true },
      n: { 'ui:widget': 'range' },
    },
  });
  assert.deepEqual(
    fields.map(({ name, type }) => `${name} ${type}`),
    ['size radio', 'tags list', 'on select', 'n slider', 'bio textarea'],
  );
  assert.deepEqual(fields[0].options, [
    { value: 's', label: 'Small' },
    { value: 'l', label: 'Large', disabled: true },
  ]);
  assert.deepEqual(
    [fields[1].lock, fields[1].item.readonly, fields[2].disabled, fields[3].max],
    [['move'], true, true, 9],
  );
  assert.deepEqual(pick(fields[4], 'label', 'help', 'rows', 'placeholder'), {
    label: 'Story',
    help: 'Briefly',
    rows: 4,
    placeholder: 'Once',
  });
  assert.deepEqual(actions, [{ type: 'submit', label: 'Save' }]);
  assert.deepEqual(diagnostics, []);
});

test('a hint that is not honoured is a diagnostic', async () => {
  const { diagnostics } = await schemaForm({
    schema: object({ a: text }),
    uiSchema: { a: { 'ui:widget': 'map', 'ui:glow': true }, typo: { 'ui:help': 'x' } },
  });
  assert.deepEqual(
    diagnostics.map(({ at }) => at),
    ['/uiSchema/a/ui:widget', '/uiSchema/a/ui:glow', '/uiSchema/typo'],
  );
});

test("hints inside the schema are read, and name the host's controls", async () => {
  const {
    definition: {
      fields: [owner],
    },
  } = await schemaForm(
    object({ owner: { ...text, 'ui:field': 'OwnerPicker', 'ui:options': { kinds: ['Group'] } } }),
    undefined,
    { controls: ['OwnerPicker'] },
  );
  assert.deepEqual(pick(owner, 'type', 'props'), { type: 'OwnerPicker', props: { kinds: ['Group'] } });
});

test("JSON Forms' layouts, labels and details", async () => {
  const {
    definition: {
      fields: [steps],
    },
    diagnostics,
    errors,
  } = await schemaForm({
    schema: object(
      {
        firstName: text,
        post: object({ town: text }, { required: ['town'] }),
        rows: { type: 'array', items: object({ a: text, b: text }) },
      },
      { required: ['post'] },
    ),
    uischema: {
      type: 'Categorization',
      options: { variant: 'stepper' },
      elements: [
        {
          type: 'Category',
          label: 'You',
          elements: [
            {
              type: 'HorizontalLayout',
              elements: [control('/firstName'), control('/post/town', { label: 'City', options: { multi: true } })],
            },
          ],
        },
        {
          type: 'Category',
          label: 'Rows',
          elements: [
            { type: 'Label', text: 'All' },
            control('/rows', {
              options: { elementLabelProp: 'b', detail: { type: 'VerticalLayout', elements: [control('/b')] } },
            }),
          ],
        },
      ],
    },
  });
  const [[row], [heading, list]] = steps.fields.map(({ fields }) => fields);
  assert.deepEqual([steps.type, row.type, heading.text], ['steps', 'row', 'All']);
  assert.deepEqual(
    row.fields.filter(({ hidden }) => !hidden).map(({ label, type }) => `${label} ${type}`),
    ['First Name text', 'City textarea'],
  );
  assert.deepEqual([list.item.fields.map(({ name }) => name), list.itemTitle], [['b'], ['b']]);
  assert.deepEqual(await errors(), ['/post/town required']);
  assert.deepEqual(diagnostics, []);
});

test("JSON Forms' rules hide without losing data, and work inside rows", async () => {
  const rule = (effect) => ({ effect, condition: { scope: '#/properties/on', schema: { const: true } } });
  const elements = [control('/on'), control('/a', { rule: rule('HIDE') }), control('/b', { rule: rule('ENABLE') })];
  const form = await schemaForm({
    schema: { type: 'array', items: object({ on: { type: 'boolean' }, a: text, b: text }) },
    uischema: { type: 'Control', scope: '#', options: { detail: { type: 'VerticalLayout', elements } } },
    data: [{ a: 'x' }, {}],
  });
  form.at('/0/on').edit(true);
  assert.deepEqual([form.at('/0/a'), form.at('/0/b').disabled, form.at('/1/b').disabled], [undefined, false, true]);
  assert.deepEqual(form.model.value, [{ a: 'x', on: true }, {}]);
});

test('a scope that leads nowhere costs one control', async () => {
  const form = await schemaForm({
    schema: object({ a: text }),
    uischema: { type: 'VerticalLayout', elements: [control('/b'), control('/a')] },
  });
  assert.deepEqual(
    form.diagnostics.map(({ severity, at }) => `${severity} ${at}`),
    ['error /uischema/elements/0/scope'],
  );
  assert.deepEqual(form.shown(), ['/a']);
});

test('one object of hints may serve several properties', async () => {
  const long = { 'ui:widget': 'textarea' };
  const { definition, diagnostics } = await schemaForm({
    schema: object({ a: text, b: text }),
    uiSchema: { a: long, b: long, typo: long },
  });
  assert.deepEqual(
    [definition.fields.map(({ type }) => type), diagnostics.map(({ at }) => at)],
    [['textarea', 'textarea'], ['/uiSchema/typo']],
  );
});

test('hints for options also fit the suggestions that examples give', async () => {
  const { definition } = await schemaForm({
    schema: object({ a: { ...text, examples: ['nl', 'be'] } }),
    uiSchema: { a: { 'ui:enumNames': ['Holland'] } },
  });
  assert.deepEqual(definition.fields[0].options, [{ value: 'nl', label: 'Holland' }, { value: 'be' }]);
});

test("a save format is read in Day.js's letters", async () => {
  process.env.TZ = 'Asia/Kathmandu';
  for (const [dateTimeSaveFormat, saved] of [
    ['YYYY-MM-DDTHH:mm:ssZ', '2031-04-09T14:05:00+05:45'],
    ['YYYYMMDD HHmm ZZ', '20310409 1405 +0545'],
    ["ddd D MMM YY [Day's time] h:mm A", "Wed 9 Apr 31 Day's time 2:05 PM"],
  ]) {
    const form = await schemaForm({
      schema: object({ at: text }),
      uischema: control('/at', { options: { format: 'date-time', dateTimeSaveFormat } }),
    });
    form.at('/at').edit('2031-04-09T14:05:00');
    assert.deepEqual(
      [form.model.value, form.at('/at').value, form.diagnostics],
      [{ at: saved }, '2031-04-09T14:05:00', []],
    );
  }
});

test("a fault in a rule's own schema is reported at its place", async () => {
  const rule = { effect: 'SHOW', condition: { scope: '#/properties/a', schema: { not: { pattern: '(' } } } };
  const { diagnostics } = await schemaForm({ schema: object({ a: text }), uischema: control('/a', { rule }) });
  assert.deepEqual(
    diagnostics.map(({ severity, at }) => `${severity} ${at}`),
    ['error /uischema/rule/condition/schema/not/pattern'],
  );
});
