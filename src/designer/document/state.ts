/** The signals that hold the form being designed, its selection and its open pages, with undo and redo. */
import { batch, computed, signal } from '@preact/signals-core';
import { dependOn } from '../../model/depend-on.js';
import type { Design } from './dialect.js';
import { DesignHistory, type Tense } from './history.js';
import { hasPages, trailTo, type Item } from './item.js';
import { emptyDesign } from './open.js';

/** What undo brings back. */
interface DesignSnapshot {
  design: Design;
  selection: number;
}

/** What goes with one edit. */
export interface CommitOptions {
  /** The id of the item to select. Without it, the selection stays. */
  selection?: number;
  /** Names what is being typed into, so that its keystrokes are undone together. */
  subject?: string;
  /** The edit changes only texts that people read. */
  isWording?: boolean;
}

/** The form that is being designed, its selection and its history. */
export class DesignState {
  readonly design = signal<Design>(emptyDesign());
  /** Counts the edits that change more than wording. Work that is too slow for every keystroke follows this. */
  readonly shape = signal(0);
  /** The items from the form down to the selected one. */
  readonly trail = computed(() => {
    const { root } = this.design.value;
    const trail = trailTo(root, this.#selection.value);
    return trail.length ? trail : [root];
  });

  readonly selectedId = computed(() => this.selected.id);
  /** Called after each edit, undo and redo, and not after `load`. */
  onChange?: () => void;
  readonly #selection = signal(0);
  /** The id of the open page, by the id of the item that has the pages. */
  readonly #openPages = signal<ReadonlyMap<number, number>>(new Map());
  #history = new DesignHistory<DesignSnapshot>();

  /** Reading it does not subscribe to `design`. */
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
    const openPages = this.#openPages.peek();
    const trail = trailTo(this.root, id);
    const toOpen = new Map<number, number>();
    for (const [depth, item] of trail.entries()) {
      const page = trail[depth + 1];
      if (page && hasPages(item) && openPages.get(item.id) !== page.id) toOpen.set(item.id, page.id);
    }
    if (toOpen.size) this.#openPages.value = new Map([...openPages, ...toOpen]);
  }

  select(id: number): void {
    batch(() => {
      this.#selection.value = id;
      this.reveal(id);
    });
  }

  /** Starts again, with no history. */
  load(design: Design): void {
    this.#history = new DesignHistory();
    this.#show({ design, selection: design.root.id });
  }

  /** Takes another form as one edit, which can be undone. */
  replace(design: Design): void {
    this.commit(design, { selection: design.root.id });
  }

  get canUndo(): boolean {
    return this.#canTravel('past');
  }

  get canRedo(): boolean {
    return this.#canTravel('future');
  }

  #canTravel(to: Tense): boolean {
    // The history is no signal, but it changes only with the design.
    dependOn(this.design);
    return this.#history[to].length > 0;
  }

  get #snapshot(): DesignSnapshot {
    return { design: this.design.peek(), selection: this.selectedId.peek() };
  }

  #show({ design, selection }: DesignSnapshot, isWording = false): void {
    batch(() => {
      this.design.value = design;
      if (!isWording) this.shape.value++;
      this.select(selection);
    });
  }

  /** Makes an edited design the present one. */
  protected commit(design: Design, options: CommitOptions = {}): void {
    const { selection = this.selectedId.peek(), subject, isWording } = options;
    this.#history.record(this.#snapshot, subject);
    this.#show({ design, selection }, isWording);
    this.onChange?.();
  }

  /** Undoes or redoes. Returns whether there was a step to take. */
  protected travel(to: Tense): boolean {
    const snapshot = this.#history.travel(this.#snapshot, to);
    if (!snapshot) return false;
    this.#show(snapshot);
    this.onChange?.();
    return true;
  }
}
