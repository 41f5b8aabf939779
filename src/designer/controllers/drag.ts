/** Fetches the code for dragging after the designer is drawn. Without it, buttons and keys still do everything. */
import type { ReactiveController } from 'lit';
import { loadChunk } from '../../definition/load-chunk.js';
import type { Workspace } from '../workspace.js';

/** Lets items be dragged while the designer is in a page. */
export class DragController implements ReactiveController {
  #connection?: AbortController;

  constructor(readonly space: Workspace) {}

  hostConnected(): void {
    this.#connection = new AbortController();
    this.space.waitFor(this.#enable(this.#connection.signal));
  }

  hostDisconnected(): void {
    this.#connection?.abort();
  }

  async #enable(until: AbortSignal): Promise<void> {
    const { enableDragging } = await loadChunk(() => import('../dragging.js'));
    if (until.aborted) return;
    enableDragging(this.space, this.space.element.querySelector(':scope > .dfd')!, until);
  }
}
