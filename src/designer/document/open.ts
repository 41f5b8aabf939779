import { customKind } from '../../controls/registry.js';
import { copy, fromPointer, isList, own } from '../../definition/data.js';
import { causeOf, MetadataError, type Diagnostic, type Report } from '../../definition/diagnostics.js';
import { loadChunk } from '../../definition/load-chunk.js';
import type { Reading } from '../../formats/format.js';
import { detectFormat, parseMetadata, readMetadata } from '../../formats/read.js';
import { compile } from '../../model/compile.js';
import { definitionDialect, toItem } from './definition.js';
import { savedFrom, type Design } from './dialect.js';
import type { Item } from './item.js';
import { builtInTypes } from '../../field-types/built-in.js';

export interface Opened {
  design: Design;
  /** The format that it was converted from, if it is not saved in its own. */
  convertedFrom?: string;
  /** What the conversion, or the reading of the text, changed or left out. */
  changes: Diagnostic[];
}

export const reportInto =
  (list: Diagnostic[]): Report =>
  (severity, at, text) =>
    void list.push({ severity, at, text });

const readingFor = (context: unknown, report: Report): Reading => ({
  context,
  report,
  hasControl: (type) => !!customKind(type),
});

export const emptyDesign = (): Design => ({ root: toItem({ fields: [] }, 'form'), dialect: definitionDialect });

/** Opens metadata in any format, as data or JSON text. Throws where nothing can be made of it. */
export async function openDesign(given: unknown, format?: string, context?: unknown): Promise<Opened> {
  const changes: Diagnostic[] = [];
  const report = reportInto(changes);
  const metadata =
    given == null || given === ''
      ? format === 'loopar'
        ? []
        : { fields: [] }
      : copy(await parseMetadata(given, report));
  // A tree whose last node has gone must open as a tree again.
  const name = format || (isList(metadata) && !metadata.length ? 'loopar' : detectFormat(metadata));
  if (name === 'loopar')
    return { design: (await loadChunk(() => import('./loopar/tree.js'))).openLoopar(metadata, context), changes };
  const definition = await readMetadata(metadata, name, readingFor(context, report));
  if (!isList(own(definition, 'fields')))
    throw new MetadataError('A definition is an object with an array of "fields".');
  if ((definition.version ?? 1) !== 1)
    throw new MetadataError(
      `The definition has version ${String(definition.version)}, and only version 1 can be read.`,
      '/version',
    );
  const isConverted = name !== 'definition';
  // An origin points into metadata that is not saved.
  const root = toItem(definition, 'form', isConverted ? 'origin' : undefined);
  return { design: { root, dialect: definitionDialect }, convertedFrom: isConverted ? name : undefined, changes };
}

/** The item that a pointer into the saved form leads to, or the nearest above it. */
export function itemAt(root: Item, pointer: string): Item {
  const keys = fromPointer(pointer.replace(/^(\/Entity)?(\/doc_structure)?(?=\/\d)/, '/elements'));
  let item = root;
  while (keys.length) {
    const key = keys.shift()!;
    const role = own(
      { fields: 'field', elements: 'field', branches: 'branch', item: 'item', definitions: 'part' },
      key,
    );
    const which = role === 'item' ? '0' : keys.shift();
    const child = item.children
      .filter((each) => each.role === role)
      .find(({ source }, index) => (role === 'part' ? source : String(index)) === which);
    if (!child) break;
    item = child;
  }
  return item;
}

/** What `<dynamic-form>` would say about the form as it is saved. */
export async function diagnose(design: Design, context: unknown): Promise<Diagnostic[]> {
  const found: Diagnostic[] = [];
  const report = reportInto(found);
  try {
    await compile(await readMetadata(savedFrom(design), design.dialect.name, readingFor(context, report)), {
      types: builtInTypes,
      report,
      customKind,
    });
  } catch (error) {
    report('error', '', causeOf(error));
  }
  return found;
}
