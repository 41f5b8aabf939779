import { batch, computed, signal } from '@preact/signals-core';
import type { Design } from './dialect.js';
import { History, type Tense } from './history.js';
import { hasPages, trailTo, type Item } from './item.js';
import { emptyDesign } from './open.js';

interface Snapshot {
  design: Design;
  selection: number;
}

/** What goes with one edit. */
export interface Step {
  /** The item to select, if another. */
  selection?: number;
  /** What is being typed into, so that its keys are undone together. */
  subject?: string;
  /** It changes words alone. */
  isWording?: boolean;
}

/** The form that is being designed, its selection and its history. */
export class DesignState {
  readonly design = signal<Design>(emptyDesign());
  /** Counts the edits that change more than wording, for what is too dear to follow every keystroke. */
  readonly shape = signal(0);
  /** From the form down to the selected item. */
  readonly trail = computed(() => {
    const { root } = this.design.value;
    const trail = trailTo(root, this.#selection.value);
    return trail.length ? trail : [root];
  });

  readonly selectedId = computed(() => this.selected.id);
  onChange?: () => void;
  readonly #selection = signal(0);
  readonly #openPages = signal<ReadonlyMap<number, number>>(new Map());
  #history = new History<Snapshot>();

  get root(): Item {
    return this.design.peek().root;
  }

  get selected(): Item {
    return this.trail.value.at(-1)!;
  }

  /** The page that tabs, steps or a variant show. */
  readonly openPage = ({ id, children }: Item): Item | undefined =>
    children.find((page) => page.id === this.#openPages.value.get(id)) ?? children[0];

  /** Opens the pages that the item is on. */
  reveal(id: number): void {
    const trail = trailTo(this.root, id);
    const opened = trail
      .slice(1)
      .flatMap((item, index): [number, number][] => (hasPages(trail[index]!) ? [[trail[index]!.id, item.id]] : []));
    if (opened.some(([pages, page]) => this.#openPages.peek().get(pages) !== page))
      this.#openPages.value = new Map([...this.#openPages.peek(), ...opened]);
  }

  select(id: number): void {
    batch(() => {
      this.#selection.value = id;
      this.reveal(id);
    });
  }

  /** Starts again, with no history. */
  load(design: Design): void {
    this.#history = new History();
    this.#show({ design, selection: design.root.id });
  }

  /** Takes another form as one edit, which can be undone. */
  replace(design: Design): void {
    this.commit(design, { selection: design.root.id });
  }

  get canUndo(): boolean {
    return this.#has('past');
  }

  get canRedo(): boolean {
    return this.#has('future');
  }

  /** Reactive, since the history changes only with the form. */
  #has(tense: Tense): boolean {
    void this.design.value;
    return this.#history[tense].length > 0;
  }

  get #snapshot(): Snapshot {
    return { design: this.design.peek(), selection: this.selectedId.peek() };
  }

  #show({ design, selection }: Snapshot, isWording = false): void {
    batch(() => {
      this.design.value = design;
      if (!isWording) this.shape.value++;
      this.select(selection);
    });
  }

  protected commit(design: Design, { selection = this.selectedId.peek(), subject, isWording }: Step = {}): void {
    this.#history.record(this.#snapshot, subject);
    this.#show({ design, selection }, isWording);
    this.onChange?.();
  }

  /** Returns whether there was a step to take. */
  protected travel(to: Tense): boolean {
    const snapshot = this.#history.travel(this.#snapshot, to);
    if (!snapshot) return false;
    this.#show(snapshot);
    this.onChange?.();
    return true;
  }
}
