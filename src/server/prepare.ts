/** Reads metadata into a compiled form, and notes which options that depended on. */
import { isList } from '../definition/data.js';
import type { Diagnostic, Report } from '../definition/diagnostics.js';
import { enforce } from '../definition/limits.js';
import { builtInTypes } from '../field-types/built-in.js';
import { decode } from '../formats/decode.js';
import { parseFile } from '../formats/file.js';
import { readMetadata } from '../formats/read.js';
import '../i18n/en/served.js';
import '../i18n/en/structure.js';
import { loadMessages } from '../i18n/languages/index.js';
import { Locale } from '../i18n/locale.js';
import { loadWords } from '../i18n/parts.js';
import { inLanguage, withHostMessages } from '../i18n/registry.js';
import { compile, type Compiled } from '../model/compile.js';
import { feature as details } from '../model/features/details.js';
import { zoneFeature } from './check/time-zone.js';

/** How metadata is read. */
export interface ReadOptions {
  /** The name of the metadata's format, in the place of detection. */
  format?: string;
  /** The host's data: `$context` in expressions, and whatever a format binds to. */
  context?: unknown;
  /** The language of messages, and of labels that are given in several. English unless told. */
  lang?: string;
  /** The types that the page gives to `registerControl`. Their answers may be anything. */
  customTypes?: readonly string[];
}

/** Metadata that has been read and compiled. */
export interface Prepared {
  compiled: Compiled;
  diagnostics: Diagnostic[];
  /** Which options the definition depends on. */
  uses: { context: boolean; lang: boolean };
}

/** A `Report` that adds to a list. */
export function reportInto(diagnostics: Diagnostic[]): Report {
  return (severity, at, text) => {
    diagnostics.push({ severity, at, text });
  };
}

/** Metadata that is given as text or as a file's bytes, as data. */
export async function toData(metadata: unknown, report: Report): Promise<unknown> {
  if (metadata instanceof Uint8Array) {
    enforce('text', metadata.length);
    return parseFile(decode(metadata, report), report);
  }
  return typeof metadata === 'string' ? parseFile(metadata, report) : metadata;
}

/** Reads data in any format, and compiles it. Throws a `MetadataError` where nothing can be made of it. */
export async function prepare(
  data: unknown,
  { format, context, lang = 'en', customTypes }: ReadOptions,
): Promise<Prepared> {
  const diagnostics: Diagnostic[] = [];
  const uses = { context: false, lang: false };
  const report = reportInto(diagnostics);
  const hasControl = (type: string): boolean => isList(customTypes) && customTypes.includes(type);
  const written = await readMetadata(data, format, {
    report,
    hasControl,
    get context() {
      uses.context = true;
      return context;
    },
  });
  const compiled = await compile(written, {
    types: builtInTypes,
    report,
    customKind: (type) => (hasControl(type) ? 'other' : undefined),
    translate(texts) {
      uses.lang = true;
      return inLanguage(texts, lang);
    },
  });
  // A page fetches these checks only where a quick look finds cause.
  if (!compiled.features.includes(details)) details.inspect!(compiled, report);
  await loadWords(compiled.features);
  compiled.features.push(zoneFeature);
  return { compiled, diagnostics, uses };
}

/** The messages of a language, with those that the host has registered. */
export const localeOf = async (lang = 'en'): Promise<Locale> =>
  new Locale(lang, withHostMessages(lang, await loadMessages(lang)));
