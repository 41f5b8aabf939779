import { signal } from '@preact/signals-core';
import { equal } from '../definition/data.js';
import type { Diagnostic } from '../definition/diagnostics.js';
import type { Frame } from './frame.js';
import type { Tone } from './tone.js';
import { blame, wordTrouble } from './trouble.js';

const MOST_NOTICES = 4;

export interface Notice {
  tone: Tone;
  heading?: string;
  text: string;
}

/** What one frame tells a person in notices, and a developer in diagnostics. */
export class Feedback {
  readonly notices = signal<readonly Notice[]>([]);
  /** For screen readers alone. */
  readonly announcement = signal('');
  diagnostics: Diagnostic[] = [];

  constructor(readonly frame: Frame) {}

  /** Shown on the page, or in the modal while one covers that. */
  notify(notice: Notice): void {
    if (!notice.text && !notice.heading) return;
    const { frame } = this;
    const { notices } = [frame, ...frame.ancestors].find(
      ({ nest, isClosed }) => !nest || (nest.isModal && !isClosed.peek()),
    )!.feedback;
    notices.value = [...notices.peek().filter((other) => !equal(other, notice)), notice].slice(-MOST_NOTICES);
  }

  dismiss(notice: Notice): void {
    this.notices.value = this.notices.peek().filter((other) => other !== notice);
  }

  clear(): void {
    this.notices.value = [];
    this.announcement.value = '';
  }

  report(text: string, at = ''): void {
    if (!this.diagnostics.some((known) => known.text === text && known.at === at))
      this.diagnostics.push({ severity: 'error', at, text });
  }

  /** Both a notice and a diagnostic. */
  complain(error: unknown, at?: string): void {
    const text = wordTrouble(error, this.frame.locale.peek());
    this.report(text, at);
    this.notify({ tone: 'danger', text });
  }

  /** Runs a handler or a function, whose failure costs only itself. */
  async attempt(id: string, run: () => unknown): Promise<void> {
    try {
      await run();
    } catch (error) {
      this.complain(blame(id, error));
    }
  }
}
