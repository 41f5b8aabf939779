/** What a form tells a person in notices, and a developer in diagnostics. */
import { signal, type ReadonlySignal } from '@preact/signals-core';
import { equal } from '../definition/data.js';
import type { Diagnostic } from '../definition/diagnostics.js';
import type { Locale } from '../i18n/locale.js';
import type { Tone } from './tone.js';
import { blame, wordTrouble } from './trouble.js';

const MOST_NOTICES = 4;

/** A message that stays until a person dismisses it or starts something else. */
export interface FrameNotice {
  tone: Tone;
  heading?: string;
  text: string;
}

/** The notices and diagnostics of one frame. */
export class Feedback {
  readonly notices = signal<readonly FrameNotice[]>([]);
  /** For screen readers alone. */
  readonly announcement = signal('');
  diagnostics: Diagnostic[] = [];

  /** `shownBy` gives the feedback whose notices are on the screen: this one, or that of a frame around it. */
  constructor(
    readonly locale: ReadonlySignal<Locale>,
    readonly shownBy: () => Feedback,
  ) {}

  /** Shows a notice, in the place of an equal one. An empty notice is dropped. */
  notify(notice: FrameNotice): void {
    if (!notice.text && !notice.heading) return;
    const { notices } = this.shownBy();
    notices.value = [...notices.peek().filter((other) => !equal(other, notice)), notice].slice(-MOST_NOTICES);
  }

  dismiss(notice: FrameNotice): void {
    this.notices.value = this.notices.peek().filter((other) => other !== notice);
  }

  clear(): void {
    this.notices.value = [];
    this.announcement.value = '';
  }

  /** Adds a diagnostic, once. `at` is its place in the metadata. */
  report(text: string, at = ''): void {
    const isKnown = this.diagnostics.some((known) => known.text === text && known.at === at);
    if (!isKnown) this.diagnostics.push({ severity: 'error', at, text });
  }

  /** Gives both a notice and a diagnostic. */
  complain(error: unknown, at?: string): void {
    const text = wordTrouble(error, this.locale.peek());
    this.report(text, at);
    this.notify({ tone: 'danger', text });
  }

  /** Runs a handler or a function. If it throws, that is reported under its id and the form goes on. */
  async attempt(id: string, run: () => unknown): Promise<void> {
    try {
      await run();
    } catch (error) {
      this.complain(blame(id, error));
    }
  }
}
