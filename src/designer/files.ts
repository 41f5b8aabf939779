/** Reads a design from a file, and saves one as a file. */
import { saveFile } from '../controls/save-file.js';
import { asText } from '../definition/data.js';
import { MetadataError, type Diagnostic } from '../definition/diagnostics.js';
import { enforce } from '../definition/limits.js';
import { loadChunk } from '../definition/load-chunk.js';
import { savedFrom } from './document/dialect.js';
import type { DesignEditor } from './document/editor.js';
import { nameFrom } from './document/names.js';
import { openDesign, reportInto, type Opened } from './document/open.js';

/** The limit counts characters, and a file in UTF-16 has this many bytes for each. */
const BYTES_PER_CHARACTER = 2;

/** Opens a file of JSON or YAML, in any format. Throws where nothing can be made of it. */
export async function openFile(file: File, context: unknown): Promise<Opened> {
  const changes: Diagnostic[] = [];
  const report = reportInto(changes);
  enforce('text', file.size / BYTES_PER_CHARACTER);
  const [{ decode }, { parseFile }] = await Promise.all([
    loadChunk(() => import('../formats/decode.js')),
    loadChunk(() => import('../formats/file.js')),
  ]);
  const text = decode(new Uint8Array(await file.arrayBuffer()), report);
  const metadata = await parseFile(text, report, file.name);
  if (metadata == null || metadata === '') throw new MetadataError('The file holds no form.');
  const opened = await openDesign(metadata, undefined, context);
  return { ...opened, changes: [...changes, ...opened.changes] };
}

/** Has the browser download the editor's form as JSON, in a file that is named after the form. */
export function exportFile(editor: DesignEditor): void {
  const design = editor.design.peek();
  const text = `${JSON.stringify(savedFrom(design), undefined, 2)}\n`;
  const name = nameFrom(asText(design.root.members.name) || editor.nameOf(design.root)) || 'form';
  saveFile(new Blob([text], { type: 'application/json' }), `${name}.json`);
}
