/** The formats that the toolbar of a rich text field offers. */
import type { Tool, ToolName } from '../../controls/toolbar/toolbar.js';
import type { RichTextEditor } from './editor.js';

interface TextFormat {
  /** Matches an element that has this format. */
  selector: string;
  add(editor: RichTextEditor): unknown;
  remove(editor: RichTextEditor): unknown;
}

const mark = (tag: string): TextFormat => ({
  selector: tag,
  add: (editor) => editor.changeFormat({ tag }),
  remove: (editor) => editor.changeFormat(null, { tag }),
});

const FORMATS: Partial<Record<ToolName, TextFormat>> = {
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

const hasFormat = (editor: RichTextEditor | undefined, { selector }: TextFormat): boolean =>
  !!(editor?.around(selector) ?? editor?.hasFormat(selector));

function toggleFormat(editor: RichTextEditor, format: TextFormat): void {
  if (hasFormat(editor, format)) format.remove(editor);
  else format.add(editor);
  editor.focus();
}

/** The formats as toggles, each on where the selection has it. The editor starts only after they are first drawn. */
export const formatTools = (getEditor: () => RichTextEditor | undefined): Tool[] =>
  Object.entries(FORMATS).map(([name, format]) => ({
    name: name as ToolName,
    isOn: hasFormat(getEditor(), format),
    use: () => toggleFormat(getEditor()!, format),
  }));
