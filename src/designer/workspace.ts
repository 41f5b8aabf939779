import { signal, type ReadonlySignal } from '@preact/signals-core';
import { redraw } from '../controls/signal-element.js';
import type { Diagnostic } from '../definition/diagnostics.js';
import { Work } from '../form/work.js';
import type { Locale } from '../i18n/locale.js';
import { Editor } from './document/editor.js';
import type { Item } from './document/item.js';

export type Panel = 'add' | 'outline' | 'properties';

interface Problem extends Diagnostic {
  item: Item;
}

/** A message above the canvas, which stays until it is closed. */
export interface Notice {
  tone: 'info' | 'error';
  text: string;
  details?: Diagnostic[];
  actions?: [label: string, run: () => void][];
}

/** What is open over the designer. */
export type Overlay =
  | { kind: 'menu'; anchor: Element }
  | { kind: 'delete'; item: Item; users: Item[] }
  | { kind: 'shortcuts' }
  | { kind: 'problems' };

/** The state that the parts of one designer share. */
export class Workspace {
  readonly editor: Editor;
  /** Whether there is room for the properties beside the other panels. */
  readonly isWide = signal(true);
  readonly panel = signal<Panel>('add');
  readonly isPreviewing = signal(false);
  readonly previewWidth = signal<'phone' | 'tablet' | 'desktop'>('desktop');
  readonly notice = signal<Notice | undefined>(undefined);
  readonly overlay = signal<Overlay | undefined>(undefined);
  readonly problems = signal<readonly Problem[]>([]);
  /** The item whose text is being edited in place. */
  readonly editingId = signal<number | undefined>(undefined);
  readonly draggedId = signal<number | undefined>(undefined);
  /** Expressions that were left half-typed, so that they are there on coming back. */
  readonly unfinished = new Map<string, string>();
  /** The tree that had the focus last. */
  tree: 'canvas' | 'outline' = 'canvas';
  readonly #work = new Work();

  constructor(
    readonly element: HTMLElement,
    locale: ReadonlySignal<Locale>,
  ) {
    this.editor = new Editor(locale);
  }

  get isDragging(): boolean {
    return this.draggedId.peek() !== undefined;
  }

  readonly waitFor = (work: Promise<unknown>): void => this.#work.add(work.catch(console.error));

  /** Resolves when nothing is left to load or draw. */
  settled(): Promise<void> {
    return this.#work.settled();
  }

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
    (this.nodeOf(id) ?? this.nodeOf(id, 'canvas'))?.focus({ preventScroll: true });
    this.showSelection();
  }

  showSelection(): void {
    const show = (): void => {
      for (const tree of ['canvas', 'outline'] as const)
        this.nodeOf(this.editor.selectedId.peek(), tree)
          ?.querySelector('.dfd-anchor')
          ?.scrollIntoView({ block: 'nearest' });
      this.#fitTools();
    };
    // A new field has its height only once its control has loaded.
    void this.settled().then(show);
  }

  /** The tools of a narrow cell are wider than it, and may stick out of the canvas. */
  #fitTools(): void {
    const tools = this.element.querySelector<HTMLElement>('.dfd-tools');
    if (!tools) return;
    tools.style.translate = '';
    const [own, room] = [tools.getBoundingClientRect(), tools.closest('.dfd-sheet')!.getBoundingClientRect()];
    tools.style.translate = `${Math.max(room.left - own.left, 0) + Math.min(room.right - own.right, 0)}px`;
  }

  /** Opens a panel, and focuses the first thing in it. */
  async focusPanel(panel: Panel): Promise<void> {
    if (panel !== 'properties' || !this.isWide.peek()) this.panel.value = panel;
    const first = (): HTMLElement | null =>
      this.element.querySelector(`[data-panel=${panel}] :is(input,textarea,select,button)`);
    redraw();
    if (panel === 'properties') await this.settled();
    first()?.focus();
    if (panel === 'add') (first() as HTMLInputElement | null)?.select();
  }
}
