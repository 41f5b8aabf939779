/** Keeps unsaved work in the browser's `localStorage`, and brings it back. */
import type { ReactiveController } from 'lit';
import { equal, own } from '../../definition/data.js';
import { designerWords as words } from '../../i18n/en/designer.js';
import { savedFrom, type Design } from '../document/dialect.js';
import { openDesign } from '../document/open.js';
import type { Workspace } from '../workspace.js';

/** A form that was being designed, as it is stored. Later versions must go on reading this one. */
interface DesignDraft {
  version: 1;
  /** The fingerprint of the value that the host had given. */
  base: string;
  format: string;
  value: unknown;
}

const KEY_PREFIX = 'df-designer:';
const SAVE_DELAY_MS = 400;

/** After one of these, the page may be closed without further warning. */
const LEAVING_EVENTS = ['pagehide', 'visibilitychange'];

const FNV_OFFSET = 0x811c9dc5;
const FNV_PRIME = 0x01000193;

/** The length and the FNV-1a hash of a value's JSON. Stored drafts hold one, so it must stay as it is. */
function fingerprintOf(value: unknown): string {
  const text = JSON.stringify(value) ?? '';
  let hash = FNV_OFFSET;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), FNV_PRIME);
  return `${text.length}:${(hash >>> 0).toString(36)}`;
}

/** Stores a draft or, given none, removes the stored one. Returns whether it worked: storage may be blocked or full. */
function storeDraft(key: string, draft?: DesignDraft): boolean {
  try {
    // If storing fails, an older draft must not stay behind and pass for the latest.
    localStorage.removeItem(KEY_PREFIX + key);
    if (draft) localStorage.setItem(KEY_PREFIX + key, JSON.stringify(draft));
    return true;
  } catch {
    return false;
  }
}

/** The draft under this key, unless it is what the host has now. */
function findDraft(key: string, current: unknown): DesignDraft | undefined {
  try {
    const draft: unknown = JSON.parse(localStorage.getItem(KEY_PREFIX + key)!);
    const value = own(draft, 'value');
    return own(draft, 'version') === 1 && value && !equal(value, current) ? (draft as DesignDraft) : undefined;
  } catch {
    return undefined;
  }
}

/** Writes a draft shortly after each edit, and at once when the designer or its page goes away. */
export class DesignDrafts implements ReactiveController {
  /** The latest edit, while it waits to be written. The host may have another key and another form by then. */
  #waiting?: { key: string; design: Design; loaded?: Design; timer: ReturnType<typeof setTimeout> };

  constructor(readonly space: Workspace) {}

  hostConnected(): void {
    for (const type of LEAVING_EVENTS) addEventListener(type, this.save, { capture: true });
  }

  hostDisconnected(): void {
    for (const type of LEAVING_EVENTS) removeEventListener(type, this.save, { capture: true });
    this.save();
  }

  /** Has the present form written after a pause. `loaded` is the form as the host gave it. */
  saveSoon(key: string, loaded?: Design): void {
    if (key !== this.#waiting?.key) this.save();
    clearTimeout(this.#waiting?.timer);
    const design = this.space.editor.design.peek();
    this.#waiting = { key, loaded, design, timer: setTimeout(this.save, SAVE_DELAY_MS) };
  }

  /** Writes the draft now, if an edit is waiting for that. A form that is back as it was loaded needs none. */
  readonly save = (): void => {
    if (!this.#waiting) return;
    const { editor, notice } = this.space;
    const { key, design, loaded, timer } = this.#waiting;
    clearTimeout(timer);
    this.#waiting = undefined;
    const draft: DesignDraft = {
      version: 1,
      base: fingerprintOf(loaded && savedFrom(loaded)),
      format: design.dialect.name,
      value: savedFrom(design),
    };
    const isStored = storeDraft(key, design === loaded ? undefined : draft);
    if (!isStored) notice.value = { tone: 'info', text: editor.t(words.draftFailed) };
  };

  /**
   * Restores a draft of the `loaded` form. A draft of another version of that form is only offered.
   * `isStale` tells whether the host has set another value or key while the draft was being opened.
   */
  async offer(key: string, loaded: Design, context: unknown, isStale: () => boolean): Promise<void> {
    const { editor, notice } = this.space;
    const isEdited = (): boolean => editor.design.peek() !== loaded;
    const draft = isEdited() ? undefined : findDraft(key, savedFrom(loaded));
    if (!draft) return;
    const opened = await openDesign(draft.value, draft.format, context).catch(() => undefined);
    if (!opened || isEdited() || isStale()) return;

    const isOfThisForm = draft.base === fingerprintOf(savedFrom(loaded));
    const restore = { label: editor.t(words.restore), run: () => editor.replace(opened.design) };
    const discard = {
      label: editor.t(words.discard),
      run(): void {
        if (isOfThisForm && isEdited()) editor.replace(loaded);
        // Edits made beside a draft that was only offered have taken its place, and are not what is discarded.
        if (!isEdited()) storeDraft(key);
      },
    };
    if (isOfThisForm) {
      restore.run();
      notice.value = { tone: 'info', text: editor.t(words.draftRestored), actions: [discard] };
    } else {
      notice.value = { tone: 'info', text: editor.t(words.draftFound), actions: [restore, discard] };
    }
  }
}
