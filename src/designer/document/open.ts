/** Opens metadata of any format for the designer, and finds what is wrong with a design. */
import { customKind } from '../../controls/registry.js';
import { copy, fromPointer, isList, own } from '../../definition/data.js';
import { causeOf, MetadataError, type Diagnostic, type Report } from '../../definition/diagnostics.js';
import { loadChunk } from '../../definition/load-chunk.js';
import type { Definition } from '../../definition/types.js';
import { builtInTypes } from '../../field-types/built-in.js';
import type { Reading } from '../../formats/format.js';
import { detectFormat } from '../../formats/foreign.js';
import { parseMetadata, readMetadata } from '../../formats/read.js';
import { compile } from '../../model/compile.js';
import { definitionDialect, toItem } from './definition.js';
import { savedFrom, type Design } from './dialect.js';
import type { Item, Role } from './item.js';

/** A design that was just opened, and what became of its metadata on the way. */
export interface Opened {
  design: Design;
  /** The format that it was converted from, if it is not saved in its own. */
  convertedFrom?: string;
  /** What the conversion, or the reading of the text, changed or left out. */
  changes: Diagnostic[];
}

/** The role of the children under each key of a saved form. `elements` is Loopar's key. */
const ROLES_BY_KEY = new Map<string, Role>([
  ['fields', 'field'],
  ['elements', 'field'],
  ['branches', 'branch'],
  ['item', 'item'],
  ['definitions', 'part'],
]);

/** What a pointer into a Loopar form has before the index of a top-level node. */
const LOOPAR_WRAPPERS = /^(\/Entity)?(\/doc_structure)?(?=\/\d)/;

/** A `Report` that adds to this list. */
export function reportInto(list: Diagnostic[]): Report {
  return (severity, at, text) => {
    list.push({ severity, at, text });
  };
}

/** What a format's reader needs. The host's own controls count as known types. */
const readingFor = (context: unknown, report: Report): Reading => ({
  context,
  report,
  hasControl: (type) => !!customKind(type),
});

/** A definition with no fields. */
export const emptyDesign = (): Design => ({ root: toItem({ fields: [] }, 'form'), dialect: definitionDialect });

const emptyMetadata = (format?: string): unknown => (format === 'loopar' ? [] : { fields: [] });

/** A Loopar tree whose last node was deleted must open as a tree again. */
const formatOf = (metadata: unknown): string | undefined =>
  isList(metadata) && !metadata.length ? 'loopar' : detectFormat(metadata);

function checkOpenable(definition: Definition): void {
  if (!isList(own(definition, 'fields'))) {
    throw new MetadataError('A definition is an object with an array of "fields".');
  }
  if ((definition.version ?? 1) !== 1) {
    const text = `The definition has version ${String(definition.version)}, and only version 1 can be read.`;
    throw new MetadataError(text, '/version');
  }
}

/** Opens metadata in any format, as data or JSON text. Throws where nothing can be made of it. */
export async function openDesign(given: unknown, givenFormat?: string, context?: unknown): Promise<Opened> {
  const changes: Diagnostic[] = [];
  const report = reportInto(changes);
  const isEmpty = given == null || given === '';
  const metadata = isEmpty ? emptyMetadata(givenFormat) : copy(await parseMetadata(given, report));
  const format = givenFormat || formatOf(metadata);
  if (format === 'loopar') {
    const { openLoopar } = await loadChunk(() => import('./loopar/tree.js'));
    // A tree is saved as it came, so nothing that its reader would report is lost.
    const reading = readingFor(context, () => {});
    return { design: openLoopar(metadata, reading), changes };
  }
  const definition = await readMetadata(metadata, format, readingFor(context, report));
  checkOpenable(definition);
  const isConverted = format !== 'definition';
  // An origin points into metadata that is not saved.
  const root = toItem(definition, 'form', isConverted ? 'origin' : undefined);
  return { design: { root, dialect: definitionDialect }, convertedFrom: isConverted ? format : undefined, changes };
}

/** The item that a pointer into the saved form leads to, or the nearest above it. */
export function itemAt(root: Item, pointer: string): Item {
  const keys = fromPointer(pointer.replace(LOOPAR_WRAPPERS, '/elements'));
  let item = root;
  while (keys.length) {
    const role = ROLES_BY_KEY.get(keys.shift()!);
    // A list has only one `item`, so no index follows that key.
    const wanted = role === 'item' ? '0' : keys.shift();
    const candidates = item.children.filter((child) => child.role === role);
    const child = candidates.find(({ source }, index) => (role === 'part' ? source : String(index)) === wanted);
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
    const definition = await readMetadata(savedFrom(design), design.dialect.name, readingFor(context, report));
    await compile(definition, { types: builtInTypes, report, customKind });
  } catch (error) {
    report('error', '', causeOf(error));
  }
  return found;
}
