import type { Report } from '../definition/diagnostics.js';
import { enforce } from '../definition/limits.js';
import { loadChunk } from '../definition/load-chunk.js';
import { parseMetadata } from './read.js';

/** By the file's name or media type; else by a first line that JSON can't have. */
export const isYaml = (text: string, name = ''): boolean =>
  /[./+-]ya?ml($|[?#;\s])/i.test(name) || /^\s*(#|---|%YAML|- |["']?[\w$][^\n{[]{0,200}:\s)/.test(text);

/** The data in a file's text, which is JSON or YAML. `name` is its name, address or media type. */
export async function parseFile(text: string, report: Report, name?: string): Promise<unknown> {
  enforce('text', text.length);
  return isYaml(text, name)
    ? (await loadChunk(() => import('./yaml-text.js'))).parseYaml(text, report)
    : parseMetadata(text, report);
}
