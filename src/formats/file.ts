/** Parses the text of a file that may be JSON or YAML. The YAML parser is loaded only when it is needed. */
import type { Report } from '../definition/diagnostics.js';
import { enforce } from '../definition/limits.js';
import { loadChunk } from '../definition/load-chunk.js';
import { parseMetadata } from './read.js';

/** Such as `form.yml?v=2` or `application/yaml; charset=utf-8`. */
const YAML_NAME = /[./+-]ya?ml($|[?#;\s])/i;
/** A comment, a document marker, a directive, a list item or `key: `. */
const YAML_START = /^\s*(#|---|%YAML|- |["']?[\w$][^\n{[]{0,200}:\s)/;

/** Whether a file is YAML, by its name or media type, or else by a first line that JSON can't have. */
export const isYaml = (text: string, name = ''): boolean => YAML_NAME.test(name) || YAML_START.test(text);

/**
 * The data in a file's text, which is JSON or YAML. `name` is its name, address or media type.
 * For `rounds`, see `readLongNumber`.
 */
export async function parseFile(text: string, report: Report, name?: string, rounds?: boolean): Promise<unknown> {
  enforce('text', text.length);
  if (!isYaml(text, name)) return parseMetadata(text, report, rounds);
  const { parseYaml } = await loadChunk(() => import('./yaml-text.js'));
  return parseYaml(text, report, rounds);
}
