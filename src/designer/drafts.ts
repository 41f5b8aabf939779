import { equal, own } from '../definition/data.js';
import { designerWords as words } from '../i18n/en/designer.js';
import { savedFrom, type Design } from './document/dialect.js';
import { openDesign } from './document/open.js';
import type { Notice, Workspace } from './workspace.js';

/** A form that was being designed, as it is stored. Later versions must go on reading this one. */
interface DesignDraft {
  version: 1;
  /** The fingerprint of the value that the host had given. */
  base: string;
  format: string;
  value: unknown;
}

const PREFIX = 'df-designer:';
/** Milliseconds after an edit until its draft is written. */
const PAUSE = 400;

function fingerprintOf(value: unknown): string {
  const text = JSON.stringify(value) ?? '';
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return `${text.length}:${(hash >>> 0).toString(36)}`;
}

/** Returns whether it worked: storage may be blocked or full. An older draft must not stay behind and pass for the latest. */
function storeDraft(key: string, draft?: DesignDraft): boolean {
  try {
    localStorage.removeItem(PREFIX + key);
    if (draft) localStorage.setItem(PREFIX + key, JSON.stringify(draft));
    return true;
  } catch {
    return false;
  }
}

/** The draft under this key, unless it is what the host has now. */
function findDraft(key: string, current: unknown): DesignDraft | undefined {
  try {
    const draft: unknown = JSON.parse(localStorage.getItem(PREFIX + key)!);
    return own(draft, 'version') === 1 && own(draft, 'value') && !equal(own(draft, 'value'), current)
      ? (draft as DesignDraft)
      : undefined;
  } catch {
    return undefined;
  }
}

/** Keeps the edits of the form that the host gave, and brings them back. */
export class Drafts {
  /** The latest edit, while it waits to be written. The host may have another key and another form by then. */
  #waiting?: { key: string; design: Design; loaded?: Design; timer: ReturnType<typeof setTimeout> };

  constructor(readonly space: Workspace) {}

  edited(key: string, loaded?: Design): void {
    if (key !== this.#waiting?.key) this.save();
    clearTimeout(this.#waiting?.timer);
    this.#waiting = {
      key,
      loaded,
      design: this.space.editor.design.peek(),
      timer: setTimeout(() => this.save(), PAUSE),
    };
  }

  /** Writes the draft now, if an edit is waiting for that. */
  save(): void {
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
    if (!storeDraft(key, design === loaded ? undefined : draft))
      notice.value = { tone: 'info', text: editor.t(words.draftFailed) };
  }

  /** Restores a draft of the `loaded` form. One of another version is only offered. `isStale` tells that the host has moved on meanwhile. */
  async offer(key: string, loaded: Design, context: unknown, isStale: () => boolean): Promise<void> {
    const { editor, notice } = this.space;
    const isEdited = (): boolean => editor.design.peek() !== loaded;
    const draft = !isEdited() && findDraft(key, savedFrom(loaded));
    const opened = draft && (await openDesign(draft.value, draft.format, context).catch(() => undefined));
    if (!opened || isEdited() || isStale()) return;
    const isOfThisForm = draft.base === fingerprintOf(savedFrom(loaded));
    const restore = (): void => editor.replace(opened.design);

    function discard(): void {
      if (isOfThisForm && isEdited()) editor.replace(loaded);
      // Edits made beside a draft that was only offered have taken its place, and are not what is discarded.
      if (!isEdited()) storeDraft(key);
    }

    const actions: Notice['actions'] = [[editor.t(words.discard), discard]];
    if (isOfThisForm) restore();
    else actions.unshift([editor.t(words.restore), restore]);
    notice.value = { tone: 'info', text: editor.t(isOfThisForm ? words.draftRestored : words.draftFound), actions };
  }
}
