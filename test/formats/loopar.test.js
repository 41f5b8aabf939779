import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { fromPointer } from '../../src/definition/data.js';
import { MetadataError } from '../../src/definition/diagnostics.js';
import { read } from '../../src/formats/loopar/read.js';
import { detectFormat } from '../../src/formats/foreign.js';
import { compile } from '../../src/model/compile.js';
import { deepFreeze, liveModel, SEEDED } from '../support/live-model.js';
import { builtInTypes } from '../../src/field-types/built-in.js';

const node = (element, data, elements) => ({ element, data, elements });
const input = (name, data) => node('input', { name, ...data });

function readWith(metadata, { context, controls = [] } = {}) {
  const said = [];
  const report = (severity, at, text) => said.push({ severity, at, text });
  const definition = read(deepFreeze(metadata), {
    report,
    context: deepFreeze(context),
    hasControl: (type) => controls.includes(type),
  });
  return { definition, fields: definition.fields, said };
}

const first = (written, host) => readWith([written], host).fields[0];

async function open(metadata, record, host = {}) {
  const { definition, said } = readWith(metadata, host);
  const live = await liveModel(definition, record ?? definition.value, host.sources && { sources: host.sources });
  return { ...live, said: [...said, ...live.diagnostics] };
}

describe('a Loopar entity', () => {
  const nodes = [input('hull_number', { default_value: 'H1' })];
  const file = { name: 'Boat', doc_structure: JSON.stringify(nodes), resources: [{ doc_structure: '[1]' }] };

  it('is read from a file, the server’s wrapper or a bare array', () => {
    for (const [metadata, origin] of [
      [file, '/doc_structure/0'],
      [{ doc_structure: nodes }, '/doc_structure/0'],
      [{ Entity: file }, '/Entity/doc_structure/0'],
      [nodes, '/0'],
    ]) {
      const { fields, said } = readWith(metadata);
      assert.equal(detectFormat(metadata), 'loopar');
      assert.deepEqual([fields.length, fields[0].label, fields[0].origin, said], [1, 'Hull number', origin, []]);
    }
    assert.equal(readWith({ name: 'B-7', Entity: file }).definition.name, 'Boat');
  });

  it('takes the wrapper’s record, where null gives way to a default only in a new one', async () => {
    const data = { hull_number: null, other: null };
    assert.deepEqual((await open({ Entity: file, isNew: true, data })).model.value, { hull_number: 'H1', other: null });
    assert.deepEqual((await open({ Entity: file, isNew: false, data })).model.value, data);
  });

  it('is refused by cause and place', () => {
    assert.throws(() => readWith({ doc_structure: '[{' }), { at: '/doc_structure', message: /not valid JSON/ });
    assert.throws(() => readWith({ doc_structure: '{}' }), /array of nodes/);
    assert.throws(
      () => readWith([Array.from({ length: 70 }).reduce((inner) => node('div', {}, [inner]), input('a'))]),
      /64 levels/,
    );
  });

  it('loses only the node that is bad', () => {
    const { fields, said } = readWith([
      null,
      node('input', 7),
      { data: {}, elements: [input('a')] },
      node('card', {}, 'x'),
    ]);
    assert.deepEqual(
      said.filter(({ severity }) => severity === 'error').map(({ at }) => at),
      ['/0', '/1/data', '/2', '/3/elements'],
    );
    assert.deepEqual([fields[0].name, fields[1].fields[0].name], ['input_1', 'a']);
  });

  it('has four spellings of true', () => {
    const flags = [true, 'true', 1, '1', '0', 0, 'on', '', false];
    for (const key of ['required', 'hidden', 'disabled', 'readonly']) {
      assert.deepEqual(
        flags.map((flag) => !!first(input('a', { [key]: flag }))[key]),
        flags.map((_, index) => index < 4),
      );
    }
  });

  it('says nothing of the editor’s leftovers, and once what it does not honour', () => {
    const leftovers = {
      size: 'md',
      style: '',
      animation_duration: 1000,
      background_image: '[]',
      color_overlay: { color: '#000000', alpha: 0.5 },
      droppable: 1,
      searchable: 1,
    };
    assert.deepEqual(readWith([{ ...input('a', leftovers), imageProps: {} }]).said, []);
    const { said } = readWith([
      input('a', { size: 'lg', sparkle: 1 }),
      input('b', { inline_css: 'color: red', sparkle: 1 }),
    ]);
    assert.deepEqual(
      said.map(({ at }) => at),
      ['/0/data/sparkle', '/0/data/size'],
    );
    assert.match(said[1].text, /"size", "inline_css"/);
  });
});

describe('Loopar’s values', () => {
  it('come back untouched', async () => {
    const record = {
      secret: '********',
      on: '1',
      off: null,
      sum: '12.5000',
      at: '2031-04-09T14:05:00.000Z',
      kind: '{"option":"b"}',
      tags: 'a: 1\nb=2',
      extra: 1,
    };
    const { model, at, errors } = await open(
      [
        node('password', { name: 'secret', required: 1 }),
        node('switch', { name: 'on' }),
        node('switch', { name: 'off' }),
        node('switch', { name: 'unset' }),
        input('sum', { format: 'currency' }),
        node('date_time', { name: 'at' }),
        node('select', { name: 'kind', options: 'a\nb' }),
        node('metadata', { name: 'tags' }),
      ],
      record,
    );
    assert.deepEqual(await errors(), []);
    assert.deepEqual(model.value, record);
    assert.equal(at('/kind').value, 'b');
  });

  it('are stored in Loopar’s spelling once edited', async () => {
    const { model, at } = await open(
      [
        node('date_time', { name: 'at' }),
        node('metadata', { name: 'tags' }),
        node('designer', { name: 'tree' }),
        node('color_picker', { name: 'paint' }),
      ],
      { tags: '{"a":"1"}', tree: '[{}]' },
    );
    at('/at').edit('2031-04-09T14:05:00');
    at('/tags/0/value').edit('2');
    at('/tags').structure.add({ name: 'b', value: '3' });
    at('/tree').edit(undefined);
    at('/paint').edit('#ff0000');
    assert.deepEqual(model.value, {
      at: '2031-04-09 14:05:00',
      tags: '[{"name":"a","value":"2"},{"name":"b","value":"3"}]',
      tree: '[]',
      paint: '{"r":255,"g":0,"b":0,"a":1}',
    });
  });

  it('start from defaults in the stored spelling', async () => {
    const { model, said } = await open([
      input('a', { default: 'second', default_value: '' }),
      input('n', { format: 'int', default_value: '0' }),
      node('switch', { name: 's', default: 'true' }),
      node('file_input', { name: 'f', default_value: '[]' }),
      node('date', { name: 'd', default_value: '2031-04-09T23:00:00-06:00' }),
      node('date_time', { name: 't', default_value: new Date(2031, 3, 9, 14, 5).toISOString() }),
      node('date', { name: 'bad', default_value: 'soon' }),
      node('button', { default_value: 0 }),
    ]);
    assert.deepEqual(model.value, { a: 'second', n: 0, s: 1, d: '2031-04-09', t: '2031-04-09 14:05:00' });
    assert.deepEqual(
      said.map(({ at }) => at),
      ['/6/data/default_value'],
    );
  });

  for (const [format, fitting, unfit] of [
    ['email', ['a.b@example.com', ''], ['a@b']],
    [
      'url',
      ['example.com', 'ftp://8.8.8.8:21/a', 'https://a.example.org/x?y'],
      ['example', '192.168.0.1', 'javascript:a.bc'],
    ],
    ['currency', [0.5, -3, 0], [1.234]],
    ['float', [1.5], ['x']],
    ['Int', [0], [1.5]],
    ['number', ['007'], ['1.5']],
    ['phone', ['(555) 010-0199', '555.010.0199'], ['555 0199']],
    ['postalCode', ['K1A 0B1', 'k1a0b1'], ['12345']],
    ['alpha', ['Ab'], ['a1']],
    ['alphaNumeric', ['a1'], ['a_']],
    ['alphaDash', ['a_-1'], ['a b']],
    ['alphaDashSpace', ['a b-'], ['a!']],
  ]) {
    it(`follow the rule of ${format}`, async () => {
      for (const a of [...fitting, ...unfit]) {
        assert.equal((await (await open([input('a', { format })], { a })).errors()).length, +unfit.includes(a), `${a}`);
      }
    });
  }

  it('skip the rule in either spelling, and are not required while hidden', async () => {
    const { errors } = await open(
      [
        input('a', { format: 'email', no_validate_type: 1 }),
        input('b', { format: 'alpha', not_validate_type: 1 }),
        input('zero', { format: 'int', required: 1 }),
        node('card', { hidden: 1 }, [input('c', { required: 1 })]),
        node('id', { name: 'id', required: 1 }),
        node('switch', { name: 'agreed', required: 1 }),
      ],
      { a: 'x', b: '1', zero: 0, agreed: 0 },
    );
    assert.deepEqual(await errors(), ['/agreed required']);
  });

  it('keep within the limits of numbers and dates', async () => {
    const { errors } = await open(
      [
        input('n', { format: 'int', max: '10' }),
        node('date', { name: 'd', min_date: '2000-01-01', disable_past_dates: 1 }),
        node('date_time', { name: 't', max_date: '2001-01-01' }),
      ],
      { n: 11, d: '2001-01-01', t: '2001-01-01 23:00:00' },
    );
    assert.deepEqual(await errors(), ['/n max', '/d min']);
  });

  it('have the columns that Loopar would make', () => {
    for (const [written, column] of [
      [input('a', { unique: 1, index: '1', length: '40' }), { type: 'varchar', length: 40, unique: true, index: true }],
      [input('a', { type: 'text' }), { type: 'varchar', length: 255 }],
      [input('a', { format: 'data', type: 'INTEGER' }), { type: 'integer' }],
      [input('a', { format: 'Decimal', type: 'text', scale: 0 }), { type: 'decimal', precision: 10, scale: 0 }],
      [node('currency', { name: 'a' }), { type: 'decimal', precision: 18, scale: 4 }],
      [node('textarea', { name: 'a', format: 'text' }), { type: 'longtext' }],
      [node('id', { name: 'id', type: 'integer' }), { type: 'increments' }],
    ]) {
      assert.deepEqual(first(written).column, column);
    }
  });
});

describe('Loopar’s selects', () => {
  const link = (options) => [node('select', { name: 'a', required: 1, options })];

  it('read every shape of list', () => {
    const listed = (options) => first(link(options)[0]).options.map(({ value, label }) => `${value}=${label ?? value}`);
    assert.deepEqual(listed('\ns: Sail: old\r\nm'), ['s=Sail: old', 'm=m']);
    assert.deepEqual(listed('only\n'), ['only=only']);
    for (const options of [[{ value: 'a', label: 'A' }], { a: 'A' }, '{"a":"A"}']) {
      assert.deepEqual(listed(options), ['a=A']);
    }
  });

  it('take the reply of Loopar’s own search, page by page', async () => {
    const sources = {
      'Harbour Master': ({ page }) => ({
        rows: [{ name: `m${page}`, given: 'Ada', port: 'Ely' }],
        title_fields: ['given', 'none', 'port'],
        pagination: { totalPages: 2 },
      }),
    };
    const { remote } = (await open(link('Harbour Master'), {}, { sources })).at('/a');
    remote.search('');
    await remote.field.form.validate();
    remote.loadMore();
    await remote.field.form.validate();
    assert.deepEqual(remote.results.value, {
      query: '',
      page: 2,
      more: false,
      options: ['m1', 'm2'].map((value) => ({ value, label: 'Ada - Ely' })),
    });
  });

  it('take any text until the source of a link is supplied', async () => {
    const { model, at } = await open(link('Harbour Master'));
    assert.deepEqual([at('/a').takesFreeText, at('/a').options], [true, []]);
    model.sources.value = { 'Harbour Master': () => [] };
    assert.equal(at('/a').takesFreeText, false);
    assert.deepEqual(
      (await open(link('sail'))).at('/a').options.map(({ value }) => value),
      ['sail'],
    );
  });
});

describe('Loopar’s tables', () => {
  const table = (name, options, more) => node('form_table', { name, options, ...more });
  const part = [
    input('name', { required: 1, in_list_view: 1 }),
    input('note', { required: 1, default_value: '-' }),
    node('card', { display_on: 'name' }, [table('parts', 'Part', { in_list_view: 1 })]),
  ];

  it('come from the node or the context, and recurse', async () => {
    const record = { parts: [{ id: 4, name: 'mast', parts: [{ note: 'x' }] }] };
    const attached = { ...table('parts', 'Part'), __META__: { Entity: { doc_structure: JSON.stringify(part) } } };
    for (const [written, entities] of [
      [attached],
      [table('parts', 'Part'), { Part: part }],
      [table('parts', 'Part'), [{ name: 'Part', doc_structure: part }]],
    ]) {
      const { model, at, errors, said } = await open([written], record, { context: { entities } });
      assert.deepEqual([said, await errors()], [[], []]);
      assert.deepEqual(
        ['/0/note', '/0/parts', '/0/parts/0/name', '/0/parts/0/parts'].map((path) => at(`/parts${path}`).visible),
        [false, true, true, false],
      );
      assert.deepEqual(model.value, { parts: [{ ...record.parts[0], note: '-' }] });
    }
  });

  it('show every field of an entity that marks none', async () => {
    const { at } = await open([table('t', 'T')], { t: [{}] }, { context: { entities: { T: [input('a')] } } });
    assert.ok(at('/t/0/a').visible);
  });

  it('name an entity that is missing or broken, and keep its rows', async () => {
    for (const entities of [undefined, { 'Crew Member': { doc_structure: '[' } }]) {
      const { model, said, errors } = await open(
        [table('crew', 'Crew Member', { required: 1 })],
        { crew: [{ role: 'cook' }] },
        { context: { entities } },
      );
      assert.ok(said.length && said.every(({ text }) => text.includes('Crew Member')));
      assert.deepEqual([model.value, await errors()], [{ crew: [{ role: 'cook' }] }, []]);
    }
  });

  it('alone make the form depend on the context', () => {
    read([input('a')], {
      report: assert.fail,
      hasControl: () => false,
      get context() {
        return assert.fail('The context was read.');
      },
    });
  });
});

describe('Loopar’s layout and content', () => {
  const col = (width) => node('col', { col: width }, []);

  it('weighs a row’s cells', () => {
    assert.deepEqual(first(node('row', { layout: '[33,66]' })).weights, [33, 66]);
    assert.deepEqual(first(node('row', {}, [col(), col(), col()])).weights, [50, 50]);
    assert.deepEqual(first(node('row', {}, [col(3), col()])).weights, [3, 9]);
    assert.deepEqual(
      first(node('row', {}, [col(8), col(4), col(6)])).fields.map(({ weights }) => weights),
      [
        [8, 4],
        [6, 6],
      ],
    );
  });

  it('makes a page of every child of tabs, and shows no made-up heading', () => {
    const tabs = first(
      node('tabs', { label: 'Tabs12' }, [
        node('Tab', { label: 'Tab1' }),
        node('generic', { label: 'Two' }),
        input('three'),
      ]),
    );
    assert.deepEqual([tabs.label, ...tabs.fields.map(({ label }) => label)], [undefined, 'Tab1', 'Two', 'Three']);
  });

  it('reads each element from its own keys', () => {
    for (const [written, expected] of [
      [node('card', { title: 'T', collapsed: 1 }), { type: 'card', label: 'T', collapsed: undefined }],
      [node('card', { label: 'L', collapsible: 1, collapsed: 1 }), { type: 'panel', label: 'L', collapsed: true }],
      [
        node('title', { label: 'Title1', text: 'T', level: 'h4' }),
        { type: 'heading', text: 'T', level: 4, label: undefined },
      ],
      [node('markdown', { value: '*a*', style: 'display: none;' }), { type: 'markdown', text: '*a*', hidden: true }],
      [node('generic', { tag: 'code', inner_text: '<b>' }), { type: 'html', text: '<code>&#60;b&#62;</code>' }],
      [node('image', { background_image: '[{"src":"/a.png"}]' }), { type: 'image', url: '/a.png' }],
      [node('link', { label: 'L', to: '/a', variant: 'ghost' }), { type: 'link', url: '/a', variant: 'quiet' }],
      [
        node('button', { label: 'B', action: 'sink', variant: 'destructive', slide: 1, slide_text: 'Sure?' }),
        { name: 'sink', variant: 'danger', confirm: 'Sure?' },
      ],
      [
        node('image_input', { name: 'i', maxSize: 9, multiple: '0' }),
        { type: 'file', accept: 'image/*', maxSize: 9, multiple: undefined },
      ],
    ]) {
      const field = first(written);
      assert.deepEqual(Object.fromEntries(Object.keys(expected).map((key) => [key, field[key]])), expected);
    }
  });

  it('hands custom elements and slots their data', () => {
    const nodes = [
      node('gauge', { name: 'g', unit: 'kn' }),
      node('deck', { tilt: 2 }, [input('a')]),
      node('slot', { name: 'chart', writable: 1 }),
    ];
    const { fields, said } = readWith(nodes, { controls: ['gauge', 'deck', 'chart'] });
    assert.deepEqual(
      [said, fields.map(({ type, props }) => [type, props])],
      [[], ['gauge', 'deck', 'chart'].map((type, index) => [type, nodes[index].data])],
    );
    const without = readWith(nodes);
    assert.deepEqual([without.said.length, without.fields[1].fields[0].name], [3, 'a']);
  });
});

describe('the Loopar reader, on any JSON', () => {
  // prettier-ignore
  const elements = [
    'row', 'col', 'card', 'tabs', 'tab', 'form', 'generic', 'button', 'link', 'image', 'title', 'slot', 'input',
    'select', 'switch', 'date', 'date_time', 'time', 'form_table', 'metadata', 'radio_group', 'file_input', 'id',
    'odd',
  ];
  // prettier-ignore
  const keys = [
    'name', 'label', 'format', 'type', 'options', 'layout', 'col', 'display_on', 'default_value', 'default', 'hidden',
    'min', 'min_date', 'rows', 'class', 'style', 'tag', 'inner_text', 'writable', 'variant', 'in_list_view', 'size',
    'color_overlay', '__META__', '__proto__',
  ];
  const value = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom('a', 'T', 'a\nb', '[1,2]', 'int', 'a=1', '__proto__', 1, { toString: 1, valueOf: 1 }),
  );
  const { tree } = fc.letrec((tie) => ({
    tree: fc.array(
      fc.oneof({ maxDepth: 3 }, value, {
        weight: 6,
        arbitrary: fc.record({
          element: fc.constantFrom(...elements),
          data: fc.dictionary(fc.constantFrom(...keys), value, { maxKeys: 8 }),
          elements: tie('tree'),
        }),
      }),
      { maxLength: 3 },
    ),
  }));

  it('throws only a MetadataError, changes nothing, and gives a sound definition that points at its nodes', () =>
    fc.assert(
      fc.asyncProperty(
        fc.oneof(
          value,
          tree,
          tree.map((nodes) => ({ name: 'T', doc_structure: nodes })),
        ),
        async (metadata) => {
          let definition;
          try {
            // Frozen, so that a change would throw.
            ({ definition } = readWith(metadata, { context: { entities: { a: metadata } } }));
          } catch (error) {
            return assert.ok(error instanceof MetadataError, error);
          }
          const { places } = await compile(definition, {
            types: builtInTypes,
            report: (severity, at, text) => assert.notEqual(severity, 'error', `${at} ${text}`),
          });
          for (const { origin } of places.keys()) {
            if (origin && !origin.includes('$context')) {
              assert.equal(typeof fromPointer(origin).reduce((part, key) => part[key], metadata), 'object');
            }
          }
        },
      ),
      { ...SEEDED, numRuns: 500 },
    ));
});
