/** Reads what a spreadsheet copies: cells with tabs between them, and a line break after each row. */

/** A cell with a tab, a line break or a quote in it stands in quotes, and has its own quotes doubled. */
function quotedCellAt(text: string, start: number): { cell: string; end: number } | undefined {
  if (text[start] !== '"') return undefined;
  let close = text.indexOf('"', start + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  const inside = text.slice(start + 1, close);
  const endsCell = close >= 0 && /^[\t\n]?$/.test(text.charAt(close + 1));
  // Other quotes are part of the text, as in `"Rose" bowl`.
  return endsCell && /[\t\n"]/.test(inside) ? { cell: inside.replaceAll('""', '"'), end: close + 1 } : undefined;
}

function plainCellAt(text: string, start: number): { cell: string; end: number } {
  let end = start;
  while (end < text.length && text[end] !== '\t' && text[end] !== '\n') end++;
  return { cell: text.slice(start, end), end };
}

/** The cells of each row, without the empty rows at the end. */
export function readCells(copied: string): string[][] {
  const text = copied.replace(/\r\n?/g, '\n');
  const rows: string[][] = [[]];
  for (let start = 0; start <= text.length;) {
    const { cell, end } = quotedCellAt(text, start) ?? plainCellAt(text, start);
    rows.at(-1)!.push(cell);
    if (text[end] === '\n') rows.push([]);
    start = end + 1;
  }
  return rows.slice(0, rows.findLastIndex((cells) => cells.some(Boolean)) + 1);
}
