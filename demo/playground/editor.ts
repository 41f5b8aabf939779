/** The code editor for the metadata, with the list of its problems. */
import { autocompletion, closeBrackets, closeBracketsKeymap, type CompletionSource } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { json } from '@codemirror/lang-json';
import { yaml } from '@codemirror/lang-yaml';
import { bracketMatching, indentOnInput } from '@codemirror/language';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import { Compartment, EditorState } from '@codemirror/state';
import { EditorView, highlightActiveLine, keymap } from '@codemirror/view';
import type { Located } from '../../src/formats/locate.js';
import { codeStyle } from './code-style.js';
import { announce, counted, make, part } from './page.js';
import type { Reading } from './reading.js';

const MOST_LISTED = 100;
const JSON_LANGUAGE = json();
const YAML_LANGUAGE = yaml();

/** Says how many errors and warnings there are. */
function showVerdict(problems: Located[]): void {
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  const warnings = problems.length - errors;
  const counts: string[] = [];
  if (errors) counts.push(counted(errors, 'error'));
  if (warnings) counts.push(counted(warnings, 'warning'));
  announce(part('verdict'), counts.join(', ') || 'No problems');
  if (errors) part('verdict').className = 'error';
  else part('verdict').className = warnings ? 'warning' : 'fine';
}

/** The metadata's text, and the list of its problems. Tab is left to the browser, so the keyboard is never trapped. */
export class Editor {
  readonly #view = new EditorView({ parent: part('editor') });
  readonly #language = new Compartment();

  constructor(
    readonly edited: () => void,
    readonly complete: CompletionSource,
  ) {}

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** Starts afresh, so that undo can't bring another form's text into this one. */
  open(doc: string): void {
    const extensions = [
      codeStyle('Metadata'),
      this.#language.of(JSON_LANGUAGE),
      history(),
      indentOnInput(),
      bracketMatching(),
      closeBrackets(),
      highlightActiveLine(),
      lintGutter(),
      autocompletion({ override: [this.complete], icons: false, interactionDelay: 0 }),
      keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, ...searchKeymap]),
      EditorView.updateListener.of(({ docChanged }) => {
        if (docChanged) this.edited();
      }),
    ];
    this.#view.setState(EditorState.create({ doc, extensions }));
    this.#view.scrollDOM.scrollTo(0, 0);
  }

  /** Replaces the whole text as one edit, which can be undone. */
  replace(insert: string): void {
    if (insert === this.text) return;
    this.#view.dispatch({
      changes: { from: 0, to: this.#view.state.doc.length, insert },
      annotations: isolateHistory.of('full'),
    });
  }

  focus(): void {
    this.#view.focus();
  }

  /** Marks the problems of the present text at their lines, and lists them. */
  show({ problems, isYaml }: Reading): void {
    const view = this.#view;
    const listed = problems.slice(0, MOST_LISTED);
    const marks = listed.map((problem) => ({
      ...this.#rangeOf(problem),
      severity: problem.severity,
      message: problem.text,
    }));
    view.dispatch(setDiagnostics(view.state, marks), {
      effects: this.#language.reconfigure(isYaml ? YAML_LANGUAGE : JSON_LANGUAGE),
    });
    showVerdict(problems);
    part('problems').replaceChildren(...listed.map((problem) => this.#entryFor(problem)));
  }

  #entryFor(problem: Located): HTMLElement {
    const button = make('button', { type: 'button', className: problem.severity, onclick: () => this.#goTo(problem) });
    button.append(make('b', {}, `Line ${problem.line}`), ' ', make('span', {}, problem.text));
    return make('li', {}, button);
  }

  #goTo(problem: Located): void {
    const anchor = this.#rangeOf(problem).from;
    this.#view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) });
    this.focus();
  }

  /** The token at a problem's place. */
  #rangeOf({ line, column }: Located): { from: number; to: number } {
    const { doc } = this.#view.state;
    const { from: start, to: end } = doc.line(Math.min(Math.max(line, 1), doc.lines));
    const from = Math.min(start + Math.max(column, 1) - 1, end);
    return { from, to: from + /^("[^"]*"|\w+|.?)/.exec(doc.sliceString(from, end))![0].length };
  }
}
