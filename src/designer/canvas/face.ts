import { signal } from '@preact/signals-core';
import type { FieldElement } from '../../controls/field-element.js';
import type { Services } from '../../controls/services.js';
import { customKind, registrations } from '../../controls/registry.js';
import type { Data } from '../../definition/data.js';
import { loadChunk } from '../../definition/load-chunk.js';
import { loadWords } from '../../i18n/parts.js';
import { inLanguage } from '../../i18n/registry.js';
import { compile } from '../../model/compile.js';
import { FormModel } from '../../model/form-model.js';
import { withKeys, type Item } from '../document/item.js';
import { builtInTypes } from '../../field-types/built-in.js';
import { loadTags, tagOf } from '../../controls/loader.js';
import { tagsFor } from '../../form/elements.js';

/** What would hide the field, or needs the rest of the form. */
const LEFT_OUT = Object.fromEntries(
  'hidden hideOn visibleWhen requiredWhen disabledWhen readonlyWhen compute defaultFrom rules span path origin'
    .split(' ')
    .map((member) => [member, undefined]),
);

/** One field as the form draws it: its real element, on a model of its own, so that an edit compiles this field alone. */
export class Face {
  readonly element = signal<FieldElement | undefined>(undefined);
  #from: unknown[] = [];
  #model?: FormModel;

  /** Reactive. `form` holds the members of the form. */
  show({ members }: Item, form: Data, services: Services): void {
    const { lang } = services.locale.value;
    const from = [members, lang, registrations.value];
    if (from.every((input, index) => input === this.#from[index])) return;
    this.#from = from;
    const field = withKeys(members, {
      ...LEFT_OUT,
      name: members.name ?? 'value',
      readonly: members.readonly || !!members.compute,
      text: members.compute ?? members.text,
      placeholder: members.compute ?? members.placeholder,
    });
    // Inside a row or a map, it has its label from there.
    if (members.name === undefined && !members.label) field.labelEdge = 'none';
    const definition = {
      fields: [field],
      lenient: form.lenient,
      definitions: members.ref === undefined ? undefined : form.definitions,
    };
    const draw = (): void => services.waitFor(this.#draw(definition, from, services, lang));
    // A long form opens in slices; an edit shows at once.
    if (this.element.peek()) draw();
    else services.paint(2, draw);
  }

  async #draw(definition: Data, from: unknown[], services: Services, lang: string): Promise<void> {
    const compiled = await compile(definition, {
      types: builtInTypes,
      report() {},
      customKind,
      translate: (texts) => inLanguage(texts, lang),
    });
    await Promise.all([loadChunk(() => loadWords(compiled.features)), loadTags(tagsFor(compiled, false))]);
    if (from !== this.#from) return;
    this.#model?.use();
    const model = (this.#model = new FormModel());
    model.connected.value = false;
    model.use(compiled);
    const field = model.top.peek()!.children.peek()[0]!;
    const tag = tagOf(field.spec);
    const kept = this.element.peek();
    this.element.value = Object.assign(kept?.localName === tag ? kept : (document.createElement(tag) as FieldElement), {
      services,
      field,
    });
  }
}
