/** Recognises a spreadsheet's export, so that the command can say why it does not read one. */

const SEPARATORS = [',', ';', '\t'];

/** What the command says of such a file. */
export const CSV_REFUSAL =
  'This is CSV or another table of text, which is not read. Give the records as JSON Lines, or as an array in JSON or YAML.';

/** Whether a file's name says that it is a table. */
export const hasCsvName = (path: string): boolean => /\.(csv|tsv)$/i.test(path);

/** Whether text that is no JSON or YAML has a separator in several of its first lines. A title may come first. */
export function looksLikeCsv(text: string): boolean {
  if (/^\s*([[{<#/]|- |---)/.test(text)) return false;
  const lines = text.split(/[\r\n]+/, 4).filter((line) => !/^\s*["']?[\w$]+["']?:\s/.test(line));
  return SEPARATORS.some((separator) => lines.filter((line) => line.trim().includes(separator)).length > 1);
}
