/** What the parts of one designer share: its editor, what is open, and the means to move the focus. */
import { signal, type ReadonlySignal } from '@preact/signals-core';
import { redraw } from '../controls/signal-element.js';
import type { Diagnostic } from '../definition/diagnostics.js';
import { Work } from '../form/work.js';
import type { Locale } from '../i18n/locale.js';
import { DesignEditor } from './document/editor.js';
import type { Item } from './document/item.js';

/** The panels beside the canvas. Each is also the name of the message on its tab. */
export type SidePanel = 'add' | 'outline' | 'properties';

/** The two trees in which an item can be selected. */
export type TreeName = 'canvas' | 'outline';

/** The widths at which the preview can show the form. */
export type PreviewWidth = 'phone' | 'tablet' | 'desktop';

/** A diagnostic, with the item that it is about. */
export interface DesignProblem extends Diagnostic {
  item: Item;
}

/** A message above the canvas, which stays until it is closed. */
export interface DesignerNotice {
  tone: 'info' | 'error';
  text: string;
  details?: Diagnostic[];
  actions?: { label: string; run(): void }[];
}

/** What is open over the designer. `delete` asks whether to delete an item that others use. */
export type Overlay =
  | { kind: 'menu'; anchor: Element }
  | { kind: 'delete'; item: Item; users: Item[] }
  | { kind: 'shortcuts' }
  | { kind: 'problems' };

/** A list of diagnostics is drawn only this far. */
export const MOST_DIAGNOSTICS_SHOWN = 200;

/** The state that the parts of one designer share. */
export class Workspace {
  readonly editor: DesignEditor;
  /** Whether there is room for the properties beside the other panels. */
  readonly isWide = signal(true);
  readonly panel = signal<SidePanel>('add');
  readonly isPreviewing = signal(false);
  readonly previewWidth = signal<PreviewWidth>('desktop');
  readonly notice = signal<DesignerNotice | undefined>(undefined);
  readonly overlay = signal<Overlay | undefined>(undefined);
  readonly problems = signal<readonly DesignProblem[]>([]);
  /** The item whose text is being edited in place. */
  readonly editingId = signal<number | undefined>(undefined);
  readonly draggedId = signal<number | undefined>(undefined);
  /** Expressions that were left half typed, so that they are there on coming back. */
  readonly unfinished = new Map<string, string>();
  /** The tree that had the focus last. */
  tree: TreeName = 'canvas';
  readonly #work = new Work();

  constructor(
    readonly element: HTMLElement,
    locale: ReadonlySignal<Locale>,
  ) {
    this.editor = new DesignEditor(locale);
  }

  get isDragging(): boolean {
    return this.draggedId.peek() !== undefined;
  }

  /** Makes the designer's `updateComplete` wait for this work. A failure is logged. */
  readonly waitFor = (work: Promise<unknown>): void => this.#work.add(work.catch(console.error));

  /** Resolves when nothing is left to load or draw. */
  settled(): Promise<void> {
    return this.#work.settled();
  }

  /** The element that stands for an item in a tree, if it is drawn there. */
  nodeOf(id: number, tree = this.tree): HTMLElement | null {
    return this.element.querySelector(`[data-tree=${tree}] [data-item="${id}"]`);
  }

  /** Selects an item, and moves the focus to it. */
  goTo(id: number): void {
    this.editor.select(id);
    this.focusSelection();
  }

  /** Brings the selection into view in both trees, and focuses it in one. */
  focusSelection(): void {
    redraw();
    const id = this.editor.selectedId.peek();
    const node = this.nodeOf(id) ?? this.nodeOf(id, 'canvas');
    node?.focus({ preventScroll: true });
    this.showSelection();
  }

  /** Brings the selection into view in both trees. */
  showSelection(): void {
    // A new field has its height only once its control has loaded.
    void this.settled().then(() => {
      this.#scrollToSelection('canvas');
      this.#scrollToSelection('outline');
      this.#fitTools();
    });
  }

  #scrollToSelection(tree: TreeName): void {
    const node = this.nodeOf(this.editor.selectedId.peek(), tree);
    node?.querySelector('.dfd-anchor')?.scrollIntoView({ block: 'nearest' });
  }

  /** The tools of a narrow cell are wider than it, and would stick out of the canvas. */
  #fitTools(): void {
    const tools = this.element.querySelector<HTMLElement>('.dfd-tools');
    if (!tools) return;
    tools.style.translate = '';
    const box = tools.getBoundingClientRect();
    const room = tools.closest('.dfd-sheet')!.getBoundingClientRect();
    const overLeft = Math.max(room.left - box.left, 0);
    const overRight = Math.max(box.right - room.right, 0);
    tools.style.translate = `${overLeft - overRight}px`;
  }

  /** Opens a panel, and focuses the first control in it. */
  async focusPanel(panel: SidePanel): Promise<void> {
    const isAlwaysOpen = panel === 'properties' && this.isWide.peek();
    if (!isAlwaysOpen) this.panel.value = panel;
    redraw();
    if (panel === 'properties') await this.settled();
    const first = this.element.querySelector<HTMLElement>(`[data-panel=${panel}] :is(input,textarea,select,button)`);
    first?.focus();
    if (panel === 'add') (first as HTMLInputElement | null)?.select();
  }
}
