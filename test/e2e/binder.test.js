// Both ends together: <uimf-form> draws all that the built binder describes, and posts back what it was given.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { dist } from '../../scripts/lib/paths.mjs';
import { openPage } from '../support/page.js';

const { createHandler, decorate, form, FormRegister, growl, input, MetadataBinder, output, toNodeHandler } =
  await import(pathToFileURL(join(dist, 'binder.js')).href);

/** By id: the decorator, and a value. */
const INPUTS = {
  text: [input('text'), 'tea'],
  textarea: [input('textarea'), 'a\nb'],
  email: [input('email'), 'a@example.com'],
  number: [input('number', { min: 0, step: 0.5 }), 2.5],
  integer: [input('integer'), 0],
  boolean: [input('boolean'), true],
  maybe: [input('boolean?'), false],
  datetime: [input('datetime'), new Date('2031-04-09')],
  date: [input('date'), '2031-04-10'],
  dropdown: [input('dropdown', { source: { Loose: 0, Bagged: 1 } }), 0],
  typeahead: [input('typeahead', { source: [{ value: 7, label: 'Seven' }] }), 7],
  multiselect: [input('multiselect', { source: ['S', 'M', 'L'] }), ['S', 'L']],
  numbers: [input('number-range'), { min: 1, max: 9 }],
  dates: [input('date-range'), { min: '2031-01-01', max: undefined }],
  ids: [input('value-list', { subtype: 'integer' }), [4, 7]],
};

const Row = decorate(class {}, { Name: output('text', { sortableBy: 'name' }) });
const link = (label) => ({ form: 'all', label });

/** By id: the decorator, a value, and text that it shows. */
const OUTPUTS = {
  Text: [output('text'), 'Plain words', 'Plain words'],
  Number: [output('number'), 12345, '12,345'],
  When: [output('datetime', { style: 'date' }), new Date('2031-05-06'), 'May 6, 2031'],
  Value: [output('text-value'), 'One line', 'One line'],
  Lines: [output('text-value-multiline'), 'Many lines', 'Many lines'],
  Html: [output('html-string'), '<b>Bold</b> words', 'Bold words'],
  Notes: [output('documentation'), '<p>Read me</p>', 'Read me'],
  Link: [output('formlink'), link('To a form'), 'To a form'],
  Actions: [output('action-list'), [link('Act now')], 'Act now'],
  Tabs: [output('tabstrip'), { currentTab: 'all', tabs: [link('First tab')] }, 'First tab'],
  Alert: [output('alert'), { message: 'Mind the step', style: 'warning' }, 'Mind the step'],
  Site: [output('link'), { url: '/elsewhere', label: 'To a page' }, 'To a page'],
  File: [output('downloadable-file'), { id: 1, name: 'report.pdf' }, 'report.pdf'],
  Size: [output('file-size'), 2000, '2 kB'],
  Money: [output('money'), { amount: 3.5, currency: 'EUR' }, '€3.50'],
  Status: [output('status'), { label: 'Shipped' }, 'Shipped'],
  Pie: [output('pie-chart'), [{ label: 'A slice', value: 1 }], 'A slice'],
  Bars: [output('bar-chart'), [{ label: 'A bar', value: 1 }], 'A bar'],
  Table: [output([Row]), [{ Name: 'In a table' }], 'In a table'],
  List: [output(['text']), ['In a list'], 'In a list'],
  Objects: [output('object-list', { rows: Row }), [{ Name: 'In an object' }], 'In an object'],
  Page: [
    output('paginated-data', { rows: Row, paginator: 'page' }),
    { results: [{ Name: 'On a page' }], totalCount: 1 },
    'On a page',
  ],
};

const column = (table, index) => Object.fromEntries(Object.entries(table).map(([id, row]) => [id, row[index]]));

for (const [generation, attributes] of [
  [1, ''],
  [2, ''],
  [1, 'routes="rest"'],
]) {
  test(`every built-in goes there and back in generation ${generation} ${attributes}`, async (t) => {
    const saved = [];
    class All {
      load() {
        return {
          ...column(INPUTS, 1),
          ...Object.fromEntries(Object.entries(OUTPUTS).map(([id, [, value]]) => [`Out${id}`, value])),
        };
      }

      handle({ page: _page, ...inputs }) {
        saved.push(inputs);
        return { metadata: { functionsToRun: [growl('All saved')] } };
      }
    }
    const request = decorate(class {}, column(INPUTS, 0), { page: input('paginator') });
    const response = decorate(
      class {},
      Object.fromEntries(Object.entries(OUTPUTS).map(([id, [decorator]]) => [`Out${id}`, decorator])),
    );
    const register = new FormRegister(new MetadataBinder(undefined, { generation })).registerForm(
      decorate(All, form({ id: 'all', request, response })),
    );
    const listener = toNodeHandler(createHandler(register));
    const page = await openPage(t, {
      head: '<script type="module" src="/dist/uimf.js"></script>',
      body: `<uimf-form form="all" ${attributes}></uimf-form>`,
      routes: Object.fromEntries(
        ['/api/form/metadata/all', '/api/form/run', '/api/forms/all/metadata', '/api/forms/all'].map((path) => [
          path,
          listener,
        ]),
      ),
    });

    for (const text of Object.values(column(OUTPUTS, 2))) await page.getByText(text).first().waitFor();
    assert.deepEqual(await page.locator('uimf-form').evaluate(({ diagnostics }) => diagnostics), []);
    await page.getByRole('button', { name: 'Submit' }).click();
    await page.getByText('All saved').waitFor();
    assert.deepEqual(saved, [column(INPUTS, 1)]);
  });
}
