/** Shows the designer in the place of the editor and the form. */
import { equal } from '../../src/definition/data.js';
import { loadChunk } from '../../src/definition/load-chunk.js';
import { part } from './page.js';
import { printJson } from './print.js';
import type { Reading } from './reading.js';

/** A text that gives a form, with what it was read as. */
export interface ReadText extends Reading {
  text: string;
}

/** Counts each opening and closing, so that a designer that loads late, or has been replaced, does nothing. */
let latestTurn = 0;

/** Whether the designer is shown. */
export const isDesigning = (): boolean => !part('studio').hidden;

function show(designer?: HTMLElement): void {
  part('studio').replaceChildren(...(designer ? [designer] : []));
  part('studio').hidden = !designer;
  part('workbench').hidden = !!designer;
  part('to-designer').ariaPressed = String(!!designer);
  part('to-code').ariaPressed = String(!designer);
}

/** Goes back to the editor and the form. */
export function closeDesigner(): void {
  latestTurn++;
  show();
}

/** The function that writes metadata as text of the same kind as `source`. */
async function printerFor(source: ReadText | undefined): Promise<(data: unknown) => string> {
  if (source?.isYaml) return (await loadChunk(() => import('yaml'))).stringify;
  return (data) => `${printJson(data)}\n`;
}

/**
 * Loads the designer and shows it.
 *
 * @param current Gives the text once the designer has loaded, or nothing if it is no form.
 * @param write Gets new text for each edit: YAML for YAML, and the very same text when every edit has been undone.
 */
export async function openDesigner(
  current: () => Promise<ReadText | undefined>,
  write: (text: string) => void,
): Promise<void> {
  const turn = ++latestTurn;
  const isCurrent = (): boolean => turn === latestTurn;
  await loadChunk(() => import('dynamic-form-element/designer'));
  const source = isCurrent() ? await current() : undefined;
  const print = await printerFor(source);
  if (!isCurrent()) return;
  if (!source) return show();
  const designer = Object.assign(document.createElement('df-designer'), { value: source.form!.metadata });
  designer.inert = true;
  show(designer);
  await designer.updateComplete;
  const opened = designer.value;
  designer.addEventListener('change', () => {
    if (isCurrent()) write(equal(designer.value, opened) ? source.text : print(designer.value));
  });
  designer.inert = false;
}
