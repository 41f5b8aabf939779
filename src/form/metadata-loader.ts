/** Turns the element's metadata into a compiled definition: fetch, parse, `beforerender`, read, compile. */
import { loadTags } from '../controls/loader.js';
import { customKind, registrations } from '../controls/registry.js';
import type { Checked } from '../definition/check.js';
import { equal } from '../definition/data.js';
import { causeOf, MetadataError, type Diagnostic, type Report } from '../definition/diagnostics.js';
import { loadChunk, LoadError } from '../definition/load-chunk.js';
import { builtInTypes } from '../field-types/built-in.js';
import { parseMetadata, readMetadata } from '../formats/read.js';
import { loadWords } from '../i18n/parts.js';
import { inLanguage } from '../i18n/registry.js';
import { compile, type Compiled } from '../model/compile.js';
import { tagsFor } from './elements.js';
import { fire } from './events.js';
import type { FormElement } from './form-element.js';

/** What came of some metadata. With neither `compiled` nor `failure`, there was none. */
export interface LoadedMetadata {
  compiled?: Compiled;
  diagnostics: Diagnostic[];
  /** Why there is no form. */
  failure?: { text: string; canRetry: boolean };
}

/** Loads for one element. A later load overtakes an earlier one, and repeats only the stages whose inputs changed. */
export class MetadataLoader {
  /** Whether the reader looked at the context. */
  usesContext = false;
  /** Whether the definition has texts per language. */
  usesLanguage = false;
  readonly #form: FormElement;
  #controller?: AbortController;
  /** The metadata as data, after `beforerender`. It is kept until `forget`. */
  #parsed?: { metadata: unknown; diagnostics: Diagnostic[] };
  #last?: { compiled: Compiled; registered: unknown };

  constructor(form: FormElement) {
    this.#form = form;
  }

  /** `script` is the text of the element's own `<script>`. Resolves with nothing once a later load has begun. */
  async load(script: string | undefined, lang: string): Promise<LoadedMetadata | undefined> {
    this.abort();
    this.#controller = new AbortController();
    const { signal } = this.#controller;
    const diagnostics = [...(this.#parsed?.diagnostics ?? [])];
    const report: Report = (severity, at, text) => {
      diagnostics.push({ severity, at, text });
    };
    try {
      const { format, context } = this.#form;
      if (!this.#parsed) {
        const written = await this.#find(script, signal, report);
        if (written == null) return signal.aborted ? undefined : { diagnostics };
        const metadata = await this.#parse(written, signal, report);
        signal.throwIfAborted();
        this.#parsed = { metadata, diagnostics: [...diagnostics] };
      }
      const compiled = await this.#compile(this.#parsed.metadata, { format, context, lang }, report);
      signal.throwIfAborted();
      return { compiled: this.#sameOr(compiled), diagnostics };
    } catch (error) {
      if (signal.aborted) return undefined;
      // Ends a download that was given up for its size.
      this.abort();
      const text = causeOf(error);
      report('error', error instanceof MetadataError ? error.at : '', text);
      return { diagnostics, failure: { text, canRetry: error instanceof LoadError } };
    }
  }

  abort(): void {
    this.#controller?.abort();
  }

  /** The metadata, or where it comes from, has been set. */
  forget(): void {
    this.#parsed = undefined;
  }

  /** The property wins over `src`, and that over the script. */
  async #find(script: string | undefined, signal: AbortSignal, report: Report): Promise<unknown> {
    const { metadata, src } = this.#form;
    if (metadata != null || !src) return metadata ?? script;
    // The request starts while the code that reads its reply is loading.
    const request = fetch(src, { signal, headers: { accept: 'application/json, */*' } });
    request.catch(() => {});
    const { readReply } = await loadChunk(() => import('./fetch-metadata.js'));
    return readReply(src, request, report);
  }

  async #parse(written: unknown, signal: AbortSignal, report: Report): Promise<unknown> {
    const parsed = await parseMetadata(written, report);
    signal.throwIfAborted();
    const detail = { metadata: parsed };
    fire(this.#form, 'beforerender', detail);
    const revised = await detail.metadata;
    return revised === parsed ? parsed : parseMetadata(revised, report);
  }

  async #compile(
    metadata: unknown,
    { format, context, lang }: { format?: string; context: unknown; lang: string },
    report: Report,
  ): Promise<Compiled> {
    const useContext = (): unknown => {
      this.usesContext = true;
      return context;
    };
    const translate = (texts: Record<string, unknown>): unknown => {
      this.usesLanguage = true;
      return inLanguage(texts, lang);
    };
    const onChecked = (checked: Checked): void => void loadTags(tagsFor(checked));
    const definition = await readMetadata(metadata, format, {
      report,
      hasControl: (type) => !!customKind(type),
      get context() {
        return useContext();
      },
    });
    const compiled = await compile(definition, { types: builtInTypes, report, customKind, translate, onChecked });
    await loadChunk(() => loadWords(compiled.features));
    return compiled;
  }

  /** Frameworks hand over equal metadata at each render, which must not rebuild the form. */
  #sameOr(compiled: Compiled): Compiled {
    const registered = registrations.peek();
    if (this.#last?.registered !== registered || !equal(compiled.definition, this.#last.compiled.definition)) {
      this.#last = { compiled, registered };
    }
    return this.#last.compiled;
  }
}
