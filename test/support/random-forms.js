// Random definitions for property tests, with records that fit them and answers that a person could give.
import fc from 'fast-check';

const NAMES = ['a', 'b', 'c'];
const DAYS = ['2031-04-09', '2031-12-01'];

/** Each kind of control: its members, what a person enters, and how records spell its answers. */
const CONTROLS = [
  { members: { type: 'text', maxLength: 3 }, entered: ['', 'x', ' ', 'long'], stored: ['x', 'y', ''] },
  { members: { type: 'number', max: 10 }, entered: [undefined, 0, 2.5, 11], stored: [0, 2.5] },
  { members: { type: 'number', valueFormat: 'string' }, entered: [undefined, 2.5, 10], stored: ['2.50', '10'] },
  { members: { type: 'checkbox' }, entered: [true, false], stored: [true, false] },
  { members: { type: 'select', options: [0, 'x'] }, entered: [undefined, 0, 'x'], stored: [0, 'x'] },
  { members: { type: 'checkboxes', options: [1, 2] }, entered: [[], [1], [1, 2]], stored: [[2, 1], [2], []] },
  { members: { type: 'date', max: '2031-06-01' }, entered: ['', ...DAYS], stored: ['2031-04-09T00:00:00Z'] },
  { members: { type: 'date', valueFormat: 'dd/MM/yyyy' }, entered: ['', ...DAYS], stored: ['9/4/2031'] },
  { members: { type: 'json', valueFormat: 'json' }, entered: [undefined, { k: 1 }, [2]], stored: ['{ "k": 1 }'] },
];

const controlOf = ({ type, valueFormat }) =>
  CONTROLS.find(({ members }) => members.type === type && members.valueFormat === valueFormat);

/** What a person may enter into a field, in the control's spelling. A structure has none. */
export const answersFor = (spec) => controlOf(spec)?.entered;

const json = (value) => JSON.parse(JSON.stringify(value));
const sometimes = (...values) => fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, fc.constantFrom(...values));

const control = fc
  .constantFrom(...CONTROLS)
  .chain(({ members, stored }) =>
    fc
      .record({ required: sometimes(true), default: fc.option(fc.constant(stored[0]), { nil: undefined, freq: 2 }) })
      .map((more) => ({ ...members, ...more })),
  );

/** Up to three fields. A condition reads the first of them, so that there is no circle. */
function fieldsOf(depth, prefix = '') {
  const conditions = sometimes(`isEmpty(${prefix}a)`, `!isEmpty(${prefix}a)`);
  const named = ([field, visibleWhen], at) => ({
    ...field,
    name: prefix + NAMES[at],
    visibleWhen: at ? visibleWhen : undefined,
  });
  return fc.array(fc.tuple(fieldOf(depth), conditions), { minLength: 1, maxLength: 3 }).map((all) => all.map(named));
}

function fieldOf(depth) {
  if (!depth) return control;
  const holder = fc.record({
    type: fc.constantFrom('group', 'list'),
    required: sometimes(true),
    fields: fieldsOf(depth - 1),
  });
  const branch = (kind) =>
    fieldsOf(0, kind).map((fields) => ({ fields: [{ name: 'kind', hidden: true, implied: kind }, ...fields] }));
  const variant = fc.record({ type: fc.constant('variant'), branches: fc.tuple(branch('p'), branch('q')) });
  return fc.oneof({ weight: 4, arbitrary: control }, { weight: 2, arbitrary: holder }, variant);
}

const recordOf = (fields) => fc.record(Object.fromEntries(fields.map((field) => [field.name, storedAt(field)])));

function storedAt(field) {
  if (field.implied) return fc.constant(field.implied);
  const absent = fc.constantFrom(undefined, null);
  if (field.type === 'group') return fc.oneof(absent, recordOf(field.fields));
  if (field.type === 'list') return fc.oneof(absent, fc.array(recordOf(field.fields), { maxLength: 2 }));
  if (field.type === 'variant') return fc.oneof(absent, ...field.branches.map(({ fields }) => recordOf(fields)));
  return fc.oneof(absent, fc.constantFrom(...controlOf(field).stored));
}

const TOTAL = { name: 'answered', type: 'integer', compute: 'isEmpty(a) ? 0 : 1' };

/** A form in three versions, as new metadata would bring them, and two records. Each has a key that no field binds. */
export const randomForm = fieldsOf(2).chain((fields) => {
  const record = recordOf(fields).map((members) => ({ ...members, unbound: { kept: null } }));
  const required = fields.map((field) => ({ ...field, required: !field.required }));
  const definitions = [fields, fields.toReversed(), required].map((each) => ({ fields: [...each, TOTAL] }));
  return fc.tuple(record, record).map((records) => json({ definitions, records }));
});
