import { customKind, registrations } from '../controls/registry.js';
import { equal } from '../definition/data.js';
import { causeOf, MetadataError, type Diagnostic, type Report } from '../definition/diagnostics.js';
import { loadChunk, LoadError } from '../definition/load-chunk.js';
import { parseMetadata, readMetadata } from '../formats/read.js';
import { loadWords } from '../i18n/parts.js';
import { inLanguage } from '../i18n/registry.js';
import { compile, type Compiled } from '../model/compile.js';
import { builtInTypes } from '../field-types/built-in.js';

export interface Inputs {
  metadata: unknown;
  src?: string;
  format?: string;
  context: unknown;
  lang: string;
  /** Fires `beforerender`, and returns what its listeners left. */
  revise(metadata: unknown): unknown;
}

export interface Outcome {
  compiled?: Compiled;
  diagnostics: Diagnostic[];
  /** Why there is no form. */
  failure?: { text: string; canRetry: boolean };
}

/** From the element's inputs to a compiled definition. Each stage is done again only when its own inputs have changed. */
export class MetadataLoader {
  /** Whether the reader looked at the context. */
  usesContext = false;
  /** Whether the definition has texts per language. */
  usesLanguage = false;
  #controller?: AbortController;
  #parsed?: { metadata: unknown; diagnostics: Diagnostic[] };
  #last?: { from: unknown[]; outcome: Outcome };

  /** Resolves with nothing once a later load has begun. `isNew` says that the metadata, or where it comes from, has been set. */
  async load(inputs: Inputs, isNew: boolean): Promise<Outcome | undefined> {
    this.abort();
    const { signal } = (this.#controller = new AbortController());
    const diagnostics: Diagnostic[] = [];
    if (isNew) this.#parsed = undefined;
    try {
      const outcome = await this.#run(inputs, signal, diagnostics);
      return signal.aborted ? undefined : outcome;
    } catch (error) {
      if (signal.aborted) return undefined;
      const text = causeOf(error);
      this.abort();
      return {
        diagnostics: [...diagnostics, { severity: 'error', at: error instanceof MetadataError ? error.at : '', text }],
        failure: { text, canRetry: error instanceof LoadError },
      };
    }
  }

  abort(): void {
    this.#controller?.abort();
  }

  async #run(
    { metadata, src, format, context, lang, revise }: Inputs,
    signal: AbortSignal,
    diagnostics: Diagnostic[],
  ): Promise<Outcome> {
    const report: Report = (severity, at, text) => void diagnostics.push({ severity, at, text });
    if (this.#parsed) diagnostics.push(...this.#parsed.diagnostics);
    else {
      if (metadata == null && src) {
        const request = fetch(src, { signal, headers: { accept: 'application/json, */*' } });
        request.catch(() => {});
        metadata = await (await loadChunk(() => import('./fetch-text.js'))).textOf(src, request, report);
      }
      if (metadata == null) return { diagnostics };
      const parsed = await parseMetadata(metadata, report);
      signal.throwIfAborted();
      const revised = await revise(parsed);
      const result = revised === parsed ? parsed : await parseMetadata(revised, report);
      signal.throwIfAborted();
      this.#parsed = { metadata: result, diagnostics: [...diagnostics] };
    }
    const useContext = (): unknown => ((this.usesContext = true), context);
    const written = await readMetadata(this.#parsed.metadata, format, {
      report,
      hasControl: (type) => !!customKind(type),
      get context() {
        return useContext();
      },
    });
    const translate = (texts: Record<string, unknown>): unknown => (
      (this.usesLanguage = true),
      inLanguage(texts, lang)
    );
    const compiled = await compile(written, { types: builtInTypes, report, customKind, translate });
    await loadChunk(() => loadWords(compiled.features));
    signal.throwIfAborted();
    // Frameworks hand over equal metadata at each render, which must not rebuild the form.
    const from = [compiled.definition, registrations.peek()];
    const outcome = { compiled: equal(from, this.#last?.from) ? this.#last!.outcome.compiled : compiled, diagnostics };
    this.#last = { from, outcome };
    return outcome;
  }
}
