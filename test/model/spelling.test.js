import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { exactly, shift } from '../../src/model/rules/decimal.js';
import { liveModel, SEEDED } from '../support/live-model.js';

const ZONES = ['UTC', 'Pacific/Pago_Pago', 'Pacific/Kiritimati', 'Asia/Kathmandu'];
const FORMATS = {
  date: ['timestamp', 'utc', 'dd/MM/yyyy', "EEEE, MMMM d 'of' yyyy", 'yyyyMMdd'],
  time: ['timestamp', 'utc', 'offset', 'h:mm:ss a'],
  datetime: ['timestamp', 'utc', 'offset', 'yyyy-MM-dd HH:mm:ss', "dd MMM yyyy'T'hh:mm:ss.SSS a Z"],
};

test('every spelling of a time reads back what it wrote, in any zone', () => {
  const instant = fc.date({ min: new Date('1996-01-01'), max: new Date('2099-01-01'), noInvalidDate: true });
  return fc.assert(
    fc.asyncProperty(
      instant,
      fc.constantFrom(...ZONES),
      fc.constantFrom(...Object.keys(FORMATS)),
      async (date, zone, type) => {
        process.env.TZ = zone;
        const text = date.toISOString().slice(type === 'time' ? 11 : 0, type === 'date' ? 10 : 19);
        const form = await liveModel(
          FORMATS[type].map((valueFormat, index) => ({ name: `f${index}`, type, valueFormat })),
        );
        for (const field of form.model.inputs.slice(1)) {
          field.edit(text);
          assert.equal(field.value, text, field.spec.valueFormat);
        }
        assert.deepEqual(await form.errors(), []);
      },
    ),
    SEEDED,
  );
});

test('a date as a timestamp is the same number in every zone', async () => {
  for (process.env.TZ of ZONES) {
    const form = await liveModel([{ name: 'd', type: 'date', valueFormat: 'timestamp' }]);
    form.at('/d').edit('2031-04-09');
    assert.deepEqual(form.model.value, { d: Date.UTC(2031, 3, 9) });
  }
});

test('a spelling with no meaning is a diagnostic', async () => {
  const form = await liveModel([{ name: 'd', type: 'date', valueFormat: 'YYYY-QQ' }]);
  assert.deepEqual(
    form.diagnostics.map(({ at }) => at),
    ['/fields/0/valueFormat'],
  );
});

test('JSON text never swallows a file, however deep it is', async () => {
  const form = await liveModel(
    [{ name: 'rows', type: 'list', valueFormat: 'json', fields: [{ name: 'scan', type: 'file' }, { name: 'note' }] }],
    { rows: '[{"note":"a"}]' },
  );
  const scan = new File(['x'], 'scan.txt');
  form.at('/rows/0/scan').edit(scan);
  assert.deepEqual(form.model.value, { rows: [{ note: 'a', scan }] });
  form.at('/rows/0/scan').edit(undefined);
  assert.deepEqual(form.model.value, { rows: '[{"note":"a"}]' });
});

test('a double survives as plain digits, and longer digits stay text', () => {
  fc.assert(
    fc.property(fc.double({ min: -9e15, max: 9e15, noNaN: true }), (number) => {
      assert.match(shift(number), /^-?\d+(\.\d+)?$/);
      assert.equal(exactly(shift(number)), number + 0);
    }),
    SEEDED,
  );
  assert.deepEqual(['9007199254740993', '0.10000000000000000001'].map(exactly), [
    '9007199254740993',
    '0.10000000000000000001',
  ]);
});

test('an edited time of day keeps the offset of its record', async () => {
  process.env.TZ = 'Asia/Kathmandu';
  const { model } = await liveModel([{ name: 'opens', type: 'time', valueFormat: 'offset' }]);
  const field = model.inputs.at(-1);
  model.load({ opens: '09:00:00-03:00' });
  assert.equal(field.value, '09:00:00');
  field.edit(undefined);
  field.edit('09:30:00');
  assert.deepEqual(model.value, { opens: '09:30:00-03:00' });
  model.load({});
  field.edit('09:30:00');
  assert.deepEqual(model.value, { opens: '09:30:00+05:45' });
});
