import assert from 'node:assert/strict';
import { it } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { compileForm } from '../../src/entries/server.ts';
import { entriesIn, errorsOf, submitted } from './support.js';

const NOON = Date.parse('2031-04-09T12:00:00Z');

it('reads today and now in the zone of each call, also where calls overlap', async (test) => {
  test.mock.timers.enable({ apis: ['Date'], now: NOON });
  const fields = [
    { name: 'day', type: 'date', min: 'today', validator: 'slow' },
    { name: 'at', type: 'datetime', compute: 'now()' },
    { name: 'made', type: 'date', defaultFrom: 'today()' },
  ];
  const form = await compileForm(
    { fields },
    { timeZone: 'Asia/Kathmandu', validators: { slow: () => setImmediate() } },
  );
  const zones = [undefined, 'Pacific/Kiritimati', 'Pacific/Pago_Pago'];
  const verdicts = await Promise.all(zones.map((timeZone) => form.validate({ day: '2031-04-09' }, { timeZone })));
  assert.deepEqual(
    verdicts.map((verdict) => [verdict.value.at, verdict.value.made, ...errorsOf(verdict)]),
    [
      ['2031-04-09T17:45:00', '2031-04-09'],
      ['2031-04-10T02:00:00', '2031-04-10', '/day min'],
      ['2031-04-09T01:00:00', '2031-04-09'],
    ],
  );
});

it("shows stored instants in the zone, and reads a page's post in it", async () => {
  const formats = { stamp: 'timestamp', utc: 'utc', offset: 'offset', plain: undefined };
  const fields = Object.entries(formats).map(([name, valueFormat]) => ({ name, type: 'datetime', valueFormat }));
  const form = await compileForm({ fields }, { timeZone: 'America/New_York' });
  const iso = new Date(NOON).toISOString();
  const record = { stamp: NOON, utc: iso, offset: iso, plain: iso };
  const page = await form.render({ record });
  const shown = entriesIn(page).filter(([name]) => name in formats);
  assert.deepEqual(new Set(shown.map(([, text]) => text)), new Set(['2031-04-09T08:00']));
  assert.deepEqual((await form.receive(submitted(page))).value, record);

  const winter = '2031-01-09T08:00';
  const { value } = await form.receive(submitted(page, { stamp: winter, utc: winter, offset: winter }));
  const utc = '2031-01-09T13:00:00.000Z';
  assert.deepEqual(value, { stamp: Date.parse(utc), utc, offset: '2031-01-09T08:00:00-05:00', plain: iso });
});

it('names a zone that it does not know', async () => {
  const refusal = { name: 'TypeError', message: /timeZone .* not "Mars\/Olympus"/ };
  await assert.rejects(compileForm({ fields: [] }, { timeZone: 'Mars/Olympus' }), refusal);
  await assert.rejects((await compileForm({ fields: [] })).render({ timeZone: 'Mars/Olympus' }), refusal);
});
