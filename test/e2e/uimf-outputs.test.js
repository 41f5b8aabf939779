import assert from 'node:assert/strict';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { assertAccessible } from '../support/page.js';
import { gallery } from '../support/uimf-gallery.js';
import { field, field2, openUimf, sendJson } from '../support/uimf.js';
import { sweepIf } from '../support/sweeps.js';

const focused = (page) => page.evaluate('document.activeElement.ariaLabel ?? document.activeElement.innerText');
const cells = (page, column) => page.locator(`tbody td:nth-child(${column})`).allInnerTexts();

for (const [colorScheme, width] of [
  ['light', 1100],
  ['dark', 360],
]) {
  const title = `every output is drawn, fits and is accessible: ${colorScheme}, ${width} px`;
  test(title, sweepIf(colorScheme === 'dark'), async (t) => {
    const { page, settled, press, shows } = await openUimf(t, gallery, {
      context: { colorScheme, viewport: { width, height: 800 } },
    });
    await page.evaluate((scheme) => {
      Object.assign(document.documentElement.style, { colorScheme: scheme, background: 'Canvas' });
    }, colorScheme);
    async function check(...texts) {
      for (const words of texts) await shows(words);
      await settled();
      assert.deepEqual(await page.evaluate('[el.diagnostics, document.documentElement.scrollWidth <= innerWidth]'), [
        [],
        true,
      ]);
      await assertAccessible(page);
    }
    await check(
      '1,234,567.5',
      'No',
      /Apr 9, 2031, 2:05\sPM/,
      'Night shift',
      'by hand',
      'Whole leaf',
      'B2',
      'Nothing to show.',
      'stock.csv',
      '2.5 MB',
      'Malty',
      'Leave a note',
    );
    assert.equal(await page.getByRole('link', { name: 'Teas', exact: true }).getAttribute('aria-current'), 'page');
    await press('Add a tea');
    await check('Cancel');
    await press('Cancel');
    await page.getByRole('link', { name: 'Orders', exact: true }).click();
    await check(
      '€1,999.50',
      'Shipped',
      'Wholesale',
      '40%',
      '-30',
      '€1,280.00',
      /09:00/,
      'Weigh',
      'Who bought it',
      '12,500',
    );
    await page.getByRole('tab', { name: 'Log' }).press('ArrowRight');
    await shows('Thirty days.');
  });
}

function stock(more = {}) {
  let teas = Array.from({ length: 21 }, (_, id) => ({ id, name: `Tea ${id}` }));
  const actionsFor = (Id) => ({
    actions: [
      { form: 'remove', label: 'Remove', action: 'run', confirmationMessage: 'Sure?', inputFieldValues: { Id } },
      { form: 'rename', label: 'Rename', action: 'run', inputFieldValues: { id: `${Id}` } },
    ],
  });
  const settings = {
    columns: [field('Name', 'text', { sortableBy: 'name' }), field('Actions', 'action-list')],
    customizations: { paginator: 'page' },
    rowCssClass: { cssClass: 'tea-', suffix: 'Id' },
    bulkAction: [{ label: 'Archive', formId: 'archive', itemIdentifierField: 'Id', parameters: ['Term'] }],
  };
  const id = field('Id', 'number', null, { hidden: true, required: true });
  return {
    find: {
      label: 'Teas',
      postOnLoad: true,
      inputFields: [field('Term', 'text'), field('Page', 'paginator')],
      outputFields: [field('Teas', 'paginated-data', settings)],
      run: ({ Page: { pageIndex, pageSize } }) => ({
        teas: {
          totalCount: teas.length,
          results: teas
            .slice((pageIndex - 1) * pageSize, pageIndex * pageSize)
            .map((tea) => ({ ...tea, actions: actionsFor(tea.id) })),
        },
      }),
    },
    remove: {
      inputFields: [id],
      run({ Id }) {
        teas = teas.filter((tea) => tea.id !== Id);
      },
    },
    rename: {
      label: 'New name',
      inputFields: [id, field('Name', 'text', null, { required: true })],
      run({ Id, Name }) {
        teas[Id].name = Name;
      },
    },
    archive: { inputFields: [field('Items', 'value-list'), field('Term', 'text', null, { hidden: true })] },
    ...more,
  };
}

test('a table sorts and pages on the server, by keyboard', async (t) => {
  const { page, sent, settled } = await openUimf(t, stock());
  async function key(locator) {
    await locator.press('Enter');
    await settled();
    return Object.values(sent('find').at(-1).Page).join();
  }
  const button = (name) => page.getByRole('button', { name, exact: true });
  assert.deepEqual([await key(button('Next')), await focused(page)], ['2,10,,', 'Next']);
  assert.deepEqual([await key(button('Name')), await key(button('Name'))], ['1,10,name,true', '1,10,name,false']);
  assert.equal(await page.getByRole('columnheader', { name: 'Name' }).getAttribute('aria-sort'), 'descending');
  assert.deepEqual([await key(button('Page 3')), await page.locator('tr.tea-20').count()], ['3,10,name,false', 1]);
  await page.getByLabel('Term').fill('other');
  assert.equal(await key(page.getByLabel('Term')), '1,10,name,false');
  await key(button('Next'));
  await page.getByLabel('Per page').selectOption('50');
  await page.getByText('1–21 of 21').waitFor();
});

test('an action asks, runs and posts its owner again, which leaves a page past the end', async (t) => {
  const { page, sent, press, shows } = await openUimf(t, stock(), { attributes: `values='{"Page": "3-10"}'` });
  await press('Remove');
  await page.getByRole('alertdialog', { name: 'Sure?' }).getByRole('button', { name: 'Cancel' }).click();
  await page.locator('button:focus', { hasText: 'Remove' }).press('Enter');
  await press('Confirm');
  await shows('1–10 of 20');
  assert.deepEqual([sent('remove'), sent('find').map(({ Page }) => Page.pageIndex)], [[{ Id: 20 }], [3, 3, 1]]);
  await page.locator('uimf-form :focus').waitFor();
});

test('an action that lacks an input opens a modal, which takes the focus and gives it back', async (t) => {
  const { page, sent, shows } = await openUimf(t, stock());
  await page.getByRole('button', { name: 'Rename' }).nth(1).press('Enter');
  await page.getByRole('dialog', { name: 'New name' }).locator('input:focus').press('Escape');
  await page.locator('button:focus', { hasText: 'Rename' }).press('Enter');
  await page.getByRole('dialog').locator('input:focus').fill('Sencha');
  await page.keyboard.press('Enter');
  await shows('Sencha');
  assert.deepEqual(
    [sent('rename'), sent('find').length, await page.getByRole('dialog').count(), await focused(page)],
    [[{ Id: 1, Name: 'Sencha' }], 2, 0, 'Rename'],
  );
});

test('a failed action says why, and can be tried again', async (t) => {
  const remove = { run: (_, { response, count }) => count === 1 && sendJson(response, { error: 'In use' }, 500) };
  const { page, sent, press, settled } = await openUimf(t, stock({ remove }), {
    attributes: `values='{"Page": "3-10"}'`,
  });
  await press('Remove');
  await press('Confirm');
  await page.getByRole('alert').filter({ hasText: 'In use' }).getByRole('button').click();
  await press('Confirm');
  await page.getByRole('alertdialog').waitFor({ state: 'detached' });
  await settled();
  assert.deepEqual([sent('remove').length, sent('find').length], [2, 2]);
});

test('a bulk action gets the ids of the selected rows', async (t) => {
  const { page, sent, press, settled } = await openUimf(t, stock(), { attributes: `values='{"Term": "black"}'` });
  for (const name of ['Select Tea 2', 'Select Tea 0']) await page.getByLabel(name).check();
  await press('Archive');
  await page.getByRole('dialog').getByRole('button', { name: 'Submit' }).click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await settled();
  assert.deepEqual(
    [sent('archive'), await page.getByRole('checkbox', { checked: true }).count()],
    [[{ Items: { items: [0, 2] }, Term: 'black' }], 0],
  );
});

test('an action in an inline form reloads the form around it, and what is typed inside stays', async (t) => {
  const eventHandlers = [
    { id: 'reload-form-after-action', runAt: 'action-list:run', customProperties: { formId: 'ping' } },
  ];
  const { page, press, shows } = await openUimf(t, {
    outer: {
      postOnLoad: true,
      eventHandlers,
      outputFields: [field('Round', 'text'), field('In', 'inline-form')],
      run: (_, { count }) => ({ round: `Round ${count}`, in: { form: 'inner' } }),
    },
    inner: {
      postOnLoad: true,
      inputFields: [field('Note', 'text')],
      outputFields: [field('Do', 'action-list')],
      run: () => ({ do: { actions: [{ form: 'ping', label: 'Ping', action: 'run' }] } }),
    },
    ping: {},
  });
  await page.getByLabel('Note').fill('Mine');
  await press('Ping');
  await shows('Round 2');
  assert.equal(await page.getByLabel('Note').inputValue(), 'Mine');
});

test('a long table that came whole is drawn a page at a time, sorts, and exports all its rows', async (t) => {
  const Rows = Array.from({ length: 10_000 }, (_, index) => ({
    Name: index ? `Tea ${index}` : '=1+1',
    Stock: index === 5 ? null : index,
  }));
  const a = {
    PostOnLoad: true,
    InputFields: [],
    OutputFields: [
      field2('Rows', 'table', { CanExport: true, Columns: [field2('Name', 'text'), field2('Stock', 'number')] }),
    ],
    run: () => ({ Rows }),
  };
  const { page, press, shows, posts } = await openUimf(t, { a });
  await shows('1–100 of 10,000');
  await press('Stock');
  await press('Stock');
  assert.deepEqual([(await cells(page, 2)).length, (await cells(page, 2))[0]], [100, '9,999']);
  await press('Page 100');
  assert.deepEqual([(await cells(page, 1)).slice(-2), posts.length], [['=1+1', 'Tea 5'], 1]);
  const [download] = await Promise.all([page.waitForEvent('download'), press('Export as CSV')]);
  const lines = (await text(await download.createReadStream())).trim().split('\r\n');
  assert.deepEqual([lines.length, lines.at(-2)], [10_001, `"'=1+1",0`]);
});

test('a table that came whole keeps its page for the same answers, and starts again for others', async (t) => {
  const run = ({ Term }, { count }) => ({ Rows: Array.from({ length: 250 + count }, () => ({ Name: Term })) });
  const { page, press, shows } = await openUimf(t, {
    a: {
      PostOnLoad: true,
      InputFields: [field2('Term', 'text')],
      OutputFields: [field2('Rows', 'table', { Columns: [field2('Name', 'text')] })],
      run,
    },
  });
  await press('Next');
  await press('Submit');
  await shows('101–200 of 252');
  await page.getByLabel('Term').fill('green');
  await press('Submit');
  assert.equal(await page.getByText('of 253').innerText(), '1–100 of 253');
  await press('Next');
  await shows('101–200 of 253');
});

test('client functions show an alert and save a file', async (t) => {
  const functionsToRun = [
    { id: 'download', customProperties: { Data: { Filename: 'a.txt', Data: 'dGVh' } } },
    { id: 'alert', customProperties: { Header: 'Sent', Message: 'It is on its way.' } },
  ];
  const { page, press } = await openUimf(t, {
    a: { inputFields: [field('Term', 'text')], run: () => ({ metadata: { functionsToRun } }) },
  });
  const [download] = await Promise.all([page.waitForEvent('download'), press('Submit')]);
  assert.deepEqual([download.suggestedFilename(), await text(await download.createReadStream())], ['a.txt', 'tea']);
  await page.getByRole('alertdialog', { name: 'Sent' }).getByRole('button', { name: 'OK' }).click();
  await page.locator('button:focus', { hasText: 'Submit' }).waitFor();
});

test('only the outputs that a form names are fetched, and a form’s own look keeps its contrast', async (t) => {
  const customProperties = { theme: 'dark', colorScheme: 'yellow', layout: 'centered' };
  const { page, settled } = await openUimf(t, {
    a: {
      postOnLoad: true,
      customProperties,
      inputFields: [field('Term', 'text')],
      outputFields: [field('Sum', 'number')],
      run: () => ({ sum: 3 }),
    },
  });
  await settled();
  const fetched = await page.evaluate('performance.getEntriesByType("resource").map(({ name }) => name).join()');
  assert.deepEqual([/scalars/.test(fetched), /tables|charts|markup|modal|containers/.test(fetched)], [true, false]);
  assert.equal(await page.getByLabel('Term').evaluate((input) => getComputedStyle(input).colorScheme), 'dark');
  await assertAccessible(page);
});
