/** Reads the editor's text as metadata, and finds the line of each problem. */
import type { Diagnostic } from 'dynamic-form-element';
import { causeOf, MetadataError } from '../../src/definition/diagnostics.js';
import { isYaml, parseFile } from '../../src/formats/file.js';
import { locate, type Located } from '../../src/formats/locate.js';
import { detectFormat } from '../../src/formats/foreign.js';

/** What a text turned out to be. */
export interface Reading {
  /** Absent where the text gives no form. */
  form?: { metadata: unknown; format: string };
  isYaml: boolean;
  problems: Located[];
}

/** Tries the text on an element that is not in the page, so that a failure costs the visible form nothing. */
export async function readText(text: string): Promise<Reading> {
  const diagnostics: Diagnostic[] = [];
  let form: Reading['form'];
  let isBroken = true;
  try {
    if (!text.trim()) {
      throw new MetadataError('There is no metadata yet. Paste some, or start with {"fields": [{"name": "email"}]}.');
    }
    const metadata = await parseFile(text, (severity, at, text) => {
      diagnostics.push({ severity, at, text });
    });
    isBroken = false;
    // The element would take a bare string for JSON text, and `null` for no metadata.
    const trial = Object.assign(document.createElement('dynamic-form'), {
      metadata: metadata && typeof metadata === 'object' ? metadata : JSON.stringify(metadata),
    });
    await trial.updateComplete;
    for (const diagnostic of trial.diagnostics) diagnostics.push(diagnostic);
    if (trial.definition) form = { metadata, format: detectFormat(metadata)! };
  } catch (error) {
    diagnostics.push({ severity: 'error', at: error instanceof MetadataError ? error.at : '', text: causeOf(error) });
  }
  return { form, isYaml: isYaml(text), problems: await locate(text, diagnostics, { isBroken }) };
}
