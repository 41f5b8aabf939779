import assert from 'node:assert/strict';
import { test } from 'node:test';
import { aboutFile, sizeInUnits, typeByName } from '../../src/model/features/files/file-info.js';
import { Intake } from '../../src/model/features/files/intake.js';
import { acceptedKinds, checkFile, kindName } from '../../src/model/features/files/limits.js';
import { liveModel } from '../support/live-model.js';

const file = (name, content = 'x', lastModified = 1) => new File([content], name, { lastModified });

test('a file is known by its address, its data URL or its descriptor', () => {
  const about = (entry) => {
    const { name, type, size, address } = aboutFile(entry);
    return [name, type, size, address];
  };
  assert.deepEqual(about('/a/my%20cv.pdf?v=/1'), ['my cv.pdf', undefined, undefined, '/a/my%20cv.pdf?v=/1']);
  for (const content of ['a', 'ab', 'abc']) {
    const url = `data:text/plain;name=a%20b.txt;base64,${btoa(content)}`;
    assert.deepEqual(about(url), ['a b.txt', 'text/plain', content.length, url]);
  }
  assert.deepEqual(about('data:,abcd'), ['', '', 4, 'data:,abcd']);
  assert.deepEqual(about({ url: '/a.png', size: '0' }), ['a.png', undefined, 0, '/a.png']);
  assert.deepEqual(about({ src: '/1', name: 'b', type: 'image/png', size: -1 }), ['b', 'image/png', undefined, '/1']);
  assert.equal(aboutFile({ name: 'b', previewSrc: '/small' }).preview, '/small');
  for (const other of ['', 5, null, {}, { name: 5 }]) assert.equal(aboutFile(other), undefined);
});

test('a size is rounded down, in the unit that it was most likely meant in', () => {
  const sizes = [999, 1000, 1590, 2048, 2_000_000, 2 * 1024 ** 2, 128_000, 3e9].map(sizeInUnits);
  assert.deepEqual(
    sizes.map(({ size, unit }) => `${size} ${unit}`),
    ['999 B', '1 kB', '1.5 kB', '2 kB', '2 MB', '2 MB', '128 kB', '3 GB'],
  );
});

test('`accept` is read as people write it, and named as they know it', () => {
  const kinds = acceptedKinds('Image, audio;video|text *.PDF csv image/svg+xml application/msword');
  assert.deepEqual(kinds, [
    'image/*',
    'audio/*',
    'video/*',
    'text/*',
    '.pdf',
    '.csv',
    'image/svg+xml',
    'application/msword',
  ]);
  assert.deepEqual(kinds.map(kindName), [
    'JPEG, PNG…',
    'MP3, WAV…',
    'MP4, MOV…',
    'TXT, CSV…',
    'PDF',
    'CSV',
    'SVG',
    'DOC',
  ]);
  for (const anything of [undefined, '*', '.pdf,*/*', '*.*']) assert.deepEqual(acceptedKinds(anything), []);
  assert.deepEqual(['a.JPG', 'a.b.pdf', 'a.xyz', 'png'].map(typeByName), [
    'image/jpeg',
    'application/pdf',
    undefined,
    undefined,
  ]);
});

test('a file passes by its name or its type, and a stored one where neither is known', () => {
  for (const [info, accept, isAccepted] of [
    [{ name: 'a.PDF' }, '.pdf', true],
    [{ name: 'a.doc' }, '.pdf', false],
    [{ name: 'a' }, '.pdf', true],
    [{ name: 'a', isAtHand: true }, '.pdf', false],
    [{ name: 'a', type: 'application/pdf', isAtHand: true }, '.pdf', true],
    [{ name: 'a.csv', type: 'application/vnd.ms-excel' }, 'text/csv', true],
    [{ name: 'a', type: 'text/plain;charset=utf-8' }, 'text/plain', true],
    [{ name: 'a.png' }, 'image/*', true],
    [{ name: 'a.txt' }, 'image/*', false],
    [{ name: 'a' }, 'image/*', true],
    [{ name: 'a', isAtHand: true }, 'image/*', false],
  ]) {
    assert.equal(
      checkFile(info, { accept })?.code,
      isAccepted ? undefined : 'fileType',
      `${JSON.stringify(info)} ${accept}`,
    );
  }
  assert.deepEqual(
    [10, 11].map((size) => checkFile({ name: 'a', size }, { maxSize: 10 })?.code),
    [undefined, 'fileSize'],
  );
});

test('a field takes a file once, and no more files than it has room for', async () => {
  const { at } = await liveModel([{ name: 'x', type: 'file', multiple: true, max: 5 }], {});
  const intake = Intake.of.get(at('/x'));
  assert.equal(await intake.add([file('a')]), 1);
  assert.equal(await intake.add([file('a'), file('b'), file('a', 'longer'), file('a', 'x', 2)]), 3);
  assert.equal(await intake.add([file('c'), file('d')]), 1);
  assert.deepEqual(
    at('/x').messages.map(({ code, params }) => [code, params]),
    [['fileCount', { name: 'd', count: 5 }]],
  );
  intake.remove(1);
  assert.deepEqual([at('/x').value.map(({ name }) => name), at('/x').messages], [['a', 'a', 'a', 'c'], []]);
});
