import type { Tool, ToolName } from '../../controls/toolbar/toolbar.js';
import type { Editor } from './editor.js';

interface Format {
  /** Matches an element that has this format. */
  selector: string;
  add(editor: Editor): unknown;
  remove(editor: Editor): unknown;
}

const mark = (tag: string): Format => ({
  selector: tag,
  add: (editor) => editor.changeFormat({ tag }),
  remove: (editor) => editor.changeFormat(null, { tag }),
});

const FORMATS: Partial<Record<ToolName, Format>> = {
  bold: mark('B'),
  italic: mark('I'),
  underline: mark('U'),
  strike: mark('S'),
  heading: {
    selector: 'h1,h2,h3,h4,h5,h6',
    add: (editor) => editor.setBlocks('h2'),
    remove: (editor) => editor.setBlocks('p'),
  },
  bullets: { selector: 'ul', add: (editor) => editor.makeUnorderedList(), remove: (editor) => editor.removeList() },
  numbers: { selector: 'ol', add: (editor) => editor.makeOrderedList(), remove: (editor) => editor.removeList() },
  quote: {
    selector: 'blockquote',
    add: (editor) => editor.increaseQuoteLevel(),
    remove: (editor) => editor.decreaseQuoteLevel(),
  },
};

/** The formats as toggles, each on where the selection has it. */
export const formatTools = (editor: () => Editor | undefined): Tool[] =>
  Object.entries(FORMATS).map(([name, { selector, add, remove }]) => {
    const isOn = (): boolean => !!(editor()?.around(selector) ?? editor()?.hasFormat(selector));
    return { name: name as ToolName, isOn: isOn(), use: () => ((isOn() ? remove : add)(editor()!), editor()!.focus()) };
  });
