// Opens every Loopar entity of a folder in the designer's document. Each must save unchanged, and an edit must change
// its own node alone.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { allOf, keysOf, update, updateAll, withMembers } from '../src/designer/document/item.ts';
import { openDesign } from '../src/designer/document/open.ts';

const [folder] = process.argv.slice(2);
if (!folder) throw new Error('Name a folder of Loopar entity files.');

const nodesIn = ({ doc_structure: tree }) => (typeof tree === 'string' ? JSON.parse(tree) : tree);
const flat = (nodes) => nodes.flatMap(({ elements, ...node }) => [JSON.stringify(node), ...flat(elements ?? [])]);
const files = readdirSync(folder).filter((file) => file.endsWith('.json'));
let [failures, edits] = [0, 0];

for (const file of files) {
  try {
    const entity = JSON.parse(readFileSync(join(folder, file), 'utf8'));
    const {
      design: { root, dialect },
    } = await openDesign(entity);
    assert.equal(dialect.name, 'loopar');
    assert.equal(JSON.stringify(dialect.write(root)), JSON.stringify(entity));
    // Copies are written from their members, and not taken as they came.
    assert.equal(JSON.stringify(dialect.write(updateAll(root, (item) => ({ ...item })))), JSON.stringify(entity));
    const before = flat(nodesIn(entity));
    for (const { id } of allOf(root).filter(keysOf)) {
      const after = flat(
        nodesIn(dialect.write(update(root, id, (item) => withMembers(item, { label: 'Relabelled' })))),
      );
      const changed = after.flatMap((node, index) =>
        node === before[index] ? [] : [[JSON.parse(node), JSON.parse(before[index])]],
      );
      assert.deepEqual([after.length, changed.length], [before.length, 1]);
      const [[node, old]] = changed;
      assert.deepEqual(node, { ...old, data: { ...old.data, label: 'Relabelled' } });
      edits++;
    }
  } catch (error) {
    failures++;
    console.error(`${file}: ${error.message.slice(0, 600)}`);
  }
}

console.log(
  `${files.length - failures} of ${files.length} Loopar forms open and save unchanged;`,
  `${edits} edits of a label each changed one key.`,
);
if (failures || !files.length) process.exitCode = 1;
