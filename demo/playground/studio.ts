import { equal } from '../../src/definition/data.js';
import { loadChunk } from '../../src/definition/load-chunk.js';
import { part } from './page.js';
import { printJson } from './print.js';
import type { Reading } from './reading.js';

let round = 0;

export const isDesigning = (): boolean => !part('studio').hidden;

function show(designer?: HTMLElement): void {
  part('studio').replaceChildren(...(designer ? [designer] : []));
  part('studio').hidden = !designer;
  part('workbench').hidden = !!designer;
  part('to-designer').ariaPressed = String(!!designer);
  part('to-code').ariaPressed = String(!designer);
}

export function closeDesigner(): void {
  round++;
  show();
}

/**
 * Shows the designer in the place of the editor and the form. `current` gives the text once the designer has loaded, or nothing if
 * it is no form. `write` gets new text for each edit: YAML for YAML, and the very same text when every edit has been undone.
 */
export async function openDesigner(
  current: () => Promise<(Reading & { text: string }) | undefined>,
  write: (text: string) => void,
): Promise<void> {
  const mine = ++round;
  await loadChunk(() => import('dynamic-form-element/designer'));
  const source = mine === round ? await current() : undefined;
  const print = source?.isYaml
    ? (await loadChunk(() => import('yaml'))).stringify
    : (data: unknown) => `${printJson(data)}\n`;
  if (mine !== round) return;
  if (!source) return show();
  const designer = Object.assign(document.createElement('df-designer'), { value: source.form!.metadata });
  designer.inert = true;
  show(designer);
  await designer.updateComplete;
  const opened = designer.value;
  designer.addEventListener(
    'change',
    () => mine === round && write(equal(designer.value, opened) ? source.text : print(designer.value)),
  );
  designer.inert = false;
}
