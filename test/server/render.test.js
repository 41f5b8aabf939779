import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { DynamicSchemaFieldItem, DynamicSchemaItem, schemaToHtml } from '../../src/entries/dynamic-schema.ts';
import { compileForm, renderToString } from '../../src/entries/server.ts';
import { sanitize } from '../../src/server/html/sanitize.ts';
import { entriesIn, errorsOf, ORDER, submitted } from './support.js';

/** A person at a page with no JavaScript. Each call posts, and takes the page that comes back. */
async function visit(metadata, options = {}) {
  const form = await compileForm(metadata);
  const page = {
    html: await form.render(options),
    get shown() {
      return Object.fromEntries(entriesIn(page.html));
    },
    async post(changes) {
      const submission = await form.receive(submitted(page.html, changes), options);
      page.html = await form.render({ ...options, ...submission });
      return submission;
    },
  };
  return page;
}

describe('a page without JavaScript', () => {
  it('comes back with what was typed, and its errors in place', async () => {
    const page = await visit(ORDER, { value: { lines: [{}] } });
    const submission = await page.post({ email: 'nobody', size: '2', extras: ['card', ''], 'lines[0][qty]': 'two' });
    assert.deepEqual(errorsOf(submission), ['/email email', '/lines/0/qty integer']);
    assert.deepEqual([page.shown.email, page.shown.size, page.shown['lines[0][qty]']], ['nobody', '2', 'two']);
    assert.match(page.html, /name="email"[^>]*aria-invalid="true"/);
    assert.deepEqual(errorsOf(await page.post({ email: 'a@b.example' })), ['/lines/0/qty integer']);
    assert.deepEqual((await page.post({ 'lines[0][qty]': '1,000' })).value, {
      email: 'a@b.example',
      size: 2,
      extras: ['card'],
      lines: [{ qty: 1000 }],
      total: 0,
    });
  });

  it('gives back untouched answers as they were', async () => {
    const fields = [
      { name: 'a' },
      { name: 'b', type: 'textarea' },
      { name: 'c', type: 'date' },
      { name: 'd', type: 'checkbox' },
      { name: 'e', type: 'number' },
      { name: 'f', type: 'select', options: [null, '', 1, '1'] },
      { name: 'g', type: 'json' },
      { name: 'h', type: 'range' },
      { name: 'i' },
    ];
    const record = {
      a: null,
      b: '\nx\r\ny',
      c: '2031-04-09T00:00:00Z',
      e: '12345678901234567890.5',
      f: 1,
      g: [null],
      h: { to: 5 },
      i: 'two\nlines',
    };
    assert.deepEqual((await (await visit({ fields }, { record })).post()).value, record);
  });

  it('reads each control in its spelling and the page’s language', async () => {
    const page = await visit(
      {
        fields: [
          { name: 'day', type: 'date', valueFormat: 'dd/MM/yyyy' },
          { name: 'sum', type: 'currency', currency: 'EUR' },
          { name: 'on', type: 'switch', default: true },
          { name: 'share', type: 'number', numberFormat: { style: 'percent' } },
          { name: 'tel', mask: '(###) ###' },
          { name: 'tags', type: 'tags' },
          { name: 'pick', type: 'radio', options: [1, '1', { value: { id: 2 } }] },
          { name: 'span', type: 'range' },
          { name: 'long', type: 'duration' },
        ],
      },
      { lang: 'de' },
    );
    const { value } = await page.post({
      day: '2031-04-09',
      sum: '1.234,5',
      on: '',
      share: '12,5',
      tel: '123456',
      tags: 'a, b',
      pick: 'df:{"id":2}',
      'span[from]': '1,5',
      long: '1:30',
    });
    assert.deepEqual(value, {
      day: '09/04/2031',
      sum: 1234.5,
      on: false,
      share: 0.125,
      tel: '(123) 456',
      tags: ['a', 'b'],
      pick: { id: 2 },
      span: { from: 1.5 },
      long: '01:30:00',
    });
  });

  it('shows the questions that its answers bring up before it is done', async () => {
    const page = await visit(ORDER);
    const first = await page.post({ email: 'a@b.example', gift: 'true' });
    assert.deepEqual([first.valid, first.messages.map(({ code }) => code)], [false, ['further']]);
    assert.match(page.html, /name="note"[^>]*autofocus/);
    assert.equal((await page.post()).valid, true);
  });

  it('adds, moves and removes rows, with their locked answers', async () => {
    const fields = [
      {
        name: 'rows',
        type: 'list',
        fields: [
          { name: 'id', hidden: true },
          { name: 'n', type: 'number' },
        ],
      },
      { name: 'words', type: 'list', item: {} },
    ];
    const page = await visit(
      { fields },
      {
        record: {
          rows: [
            { id: 'a', n: 1 },
            { id: 'b', n: 2 },
          ],
        },
      },
    );
    assert.deepEqual((await page.post({ 'df:do': 'add:rows' })).messages, []);
    await page.post({ 'rows[2][n]': 'x', 'df:do': 'moveUp:rows[2]' });
    await page.post({ 'df:do': 'remove:rows[0]' });
    assert.equal(page.shown['rows[0][n]'], 'x');
    await page.post({ 'df:do': 'add:words' });
    await page.post({ 'df:do': 'add:words' });
    await page.post({ 'words[1]': 'second', 'df:do': 'add:words' });
    assert.deepEqual((await page.post({ 'rows[0][n]': '3', 'words[0]': 'first' })).value, {
      rows: [{ n: 3 }, { id: 'b', n: 2 }],
      words: ['first', 'second'],
    });
  });

  it('draws the rows that a list must have, and keeps them in place until they are filled in', async () => {
    const least = { type: 'list', required: true, min: 2 };
    const page = await visit({
      fields: [
        { ...least, name: 'rows', fields: [{ name: 'n', required: true }] },
        { ...least, name: 'words' },
      ],
    });
    const shown = () => Object.entries(page.shown).filter(([name]) => /^(rows|words)/.test(name));
    assert.deepEqual(errorsOf(await page.post({ 'rows[1][n]': 'b', 'words[1]': 'y' })), ['/rows min', '/words min']);
    assert.deepEqual(Object.fromEntries(shown()), {
      'rows[0][n]': '',
      'rows[1][n]': 'b',
      'words[0]': '',
      'words[1]': 'y',
    });
    assert.deepEqual((await page.post({ 'rows[0][n]': 'a', 'words[0]': 'x' })).value, {
      rows: [{ n: 'a' }, { n: 'b' }],
      words: ['x', 'y'],
    });
  });

  it('names and renames the entries of a map', async () => {
    const page = await visit({ fields: [{ name: 'env', type: 'map' }] }, { value: { env: { 'a[0]': '1' } } });
    await page.post({ 'df:do': 'add:env' });
    assert.deepEqual(
      errorsOf(await page.post({ 'df:key:env[df:0]': 'a[0]', 'env[df:0]': '2' })).map((text) => text.split(' ')[1]),
      ['keyTaken'],
    );
    assert.deepEqual((await page.post({ 'df:key:env[a%5B0%5D]': 'x', 'df:key:env[df:0]': 'y' })).value, {
      env: { x: '1', y: '2' },
    });
  });

  it('changes a variant’s branch, and opens a recursive part', async () => {
    const page = await visit({
      definitions: { person: { fields: [{ name: 'name' }, { name: 'boss', type: 'group', ref: 'person' }] } },
      fields: [
        { name: 'pay', type: 'variant', branches: [{ fields: [{ name: 'card' }] }, { fields: [{ name: 'iban' }] }] },
        { name: 'me', type: 'group', ref: 'person' },
      ],
    });
    assert.equal((await page.post({ 'pay[card]': '1', 'df:branch:pay': '0:1' })).valid, false);
    await page.post({ 'df:do': 'add:me[boss]' });
    const { valid, value } = await page.post({ 'pay[iban]': 'X', 'me[boss][name]': 'Bo' });
    assert.deepEqual([valid, value], [true, { pay: { iban: 'X' }, me: { boss: { name: 'Bo' } } }]);
  });

  it('never holds a password, and says so', async () => {
    const fields = [
      { name: 'pass', type: 'password' },
      { name: 'n', required: true },
    ];
    const page = await visit({ fields }, { record: { pass: 'stored-secret' } });
    assert.doesNotMatch(page.html + (await renderToString({ fields, value: { pass: 'stored-secret' } })), /secret/);
    assert.equal((await page.post({ pass: 'typed-secret' })).value.pass, 'typed-secret');
    assert.doesNotMatch(page.html, /secret/);
    assert.match(page.html, /add those again/);
  });

  it('holds nothing of the record that the form does not use', async () => {
    const html = await renderToString(
      { fields: [{ name: 'city', type: 'select', optionsFrom: 'cities' }] },
      { record: { city: 'Ely', cities: ['Ely'], hash: 'secret' } },
    );
    assert.deepEqual(JSON.parse(entriesIn(html).at(-1)[1]).value, { city: 'Ely', cities: ['Ely'] });
    assert.doesNotMatch(html, /secret/);
  });

  it('has a submit button unless told otherwise', async () => {
    const pages = await Promise.all([{}, { submit: false }].map((options) => renderToString({ fields: [] }, options)));
    assert.deepEqual(
      pages.map((html) => html.includes('<button type="submit"')),
      [true, false],
    );
  });

  it('takes a file, and reports one that it refuses', async () => {
    const page = await visit({ fields: [{ name: 'cv', type: 'file', accept: '.txt', valueFormat: 'data-url' }] });
    assert.match(page.html, /enctype="multipart\/form-data"/);
    assert.deepEqual(errorsOf(await page.post({ cv: new File(['hi'], 'a.exe') })), ['/cv fileType']);
    assert.equal(
      (await page.post({ cv: new File(['hi'], 'a.txt', { type: 'text/plain' }) })).value.cv,
      'data:text/plain;name=a.txt;base64,aGk=',
    );
  });

  it('offers a source’s options, resets, and names a pressed button', async () => {
    const metadata = {
      fields: [{ name: 'n', type: 'select', source: 'numbers' }],
      actions: [{ type: 'reset' }, { name: 'draft' }],
    };
    const page = await visit(metadata, { sources: { numbers: async () => [1, 2] }, record: { n: 1 } });
    const { button, value } = await page.post({ n: '2', 'df:do': 'action:draft' });
    assert.deepEqual([button, value], ['draft', { n: 2 }]);
    await page.post({ 'df:do': 'reset:' });
    assert.equal(page.shown.n, '1');
  });
});

describe('text in a page', () => {
  it('stays text', async () => {
    const text = '"\'></textarea></script><script>x</script><img src=x onerror=x>';
    const field = (type, more) => ({
      type,
      name: type + text,
      label: text,
      description: text,
      placeholder: text,
      class: text,
      default: text,
      ...more,
    });
    const html = await renderToString(
      {
        title: text,
        actions: [{ label: text, url: 'javascript:x' }],
        fields: [
          field('text'),
          field('textarea'),
          field('radio', { options: [text] }),
          field('select', { options: [text] }),
          field('link', { url: 'javascript:x' }),
          field(text),
        ],
      },
      { action: text, messages: [{ path: '', text }], entries: { [text]: text } },
    );
    assert.deepEqual(
      [html.match(/<script/g).length, html.match(/<\/script/g).length, html.match(/<\/textarea/g).length],
      [1, 1, 1],
    );
    assert.doesNotMatch(html, /<img|href="javascript| style=/);
  });

  it('keeps safe HTML and Markdown, and nothing else', async () => {
    const dirty =
      '</div><p onclick=x class="lead df-form">a &amp; <b>b<script>x</script>' +
      '<a href="java&#x73;cript:x">c</a><a href=" JAVASCRIPT:x">d</a><input name=z>';
    assert.equal(sanitize(dirty, true).html, '<p class="lead">a &amp; <b>b<a>c</a><a>d</a></b></p>');
    assert.match(
      await renderToString({ fields: [{ type: 'markdown', text: '**a** <img src=x onerror=y>' }] }),
      /<strong>a<\/strong> <img alt="" src="x">/,
    );
  });

  it('is written from allowed tags and attributes alone', () => {
    const piece = fc.constantFrom(
      '<',
      '>',
      '</',
      '"',
      "'",
      '=',
      ' ',
      '/',
      'a',
      'img',
      'script',
      'svg',
      'onload',
      'href',
      'src',
      'javascript:',
      '<!--',
      '-->',
      '<a ',
      '<img ',
    );
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => {
        assert.doesNotMatch(
          sanitize(pieces.join('')).html.replace(
            /<\/?(a|img)( (alt|href|src|target|rel)="(?! *javascript:)[^"<>]*")*>/g,
            '',
          ),
          /[<>]/,
        );
      }),
      { seed: 1, numRuns: 2000 },
    );
  });
});

it('renders a DynamicSchema under that library’s name for it', async () => {
  const html = await schemaToHtml([new DynamicSchemaItem('Town', 'post.town', new DynamicSchemaFieldItem('string'))], {
    value: { post: { town: 'Ely' } },
  });
  assert.deepEqual(entriesIn(html)[0], ['post[town]', 'Ely']);
});
