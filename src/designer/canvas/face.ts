/** Draws one field on the canvas with the element that a form would use for it. */
import { signal } from '@preact/signals-core';
import type { FieldElement } from '../../controls/field-element.js';
import { loadTags, tagOf } from '../../controls/loader.js';
import { customKind, registrations } from '../../controls/registry.js';
import type { Services } from '../../controls/services.js';
import type { Data } from '../../definition/data.js';
import { loadChunk } from '../../definition/load-chunk.js';
import { builtInTypes } from '../../field-types/built-in.js';
import { tagsFor } from '../../form/elements.js';
import { loadWords } from '../../i18n/parts.js';
import { inLanguage } from '../../i18n/registry.js';
import { compile } from '../../model/compile.js';
import { FormModel } from '../../model/form-model.js';
import { withKeys, withoutKeys, type Item } from '../document/item.js';

/** The members that would hide the field, or that need the rest of the form. */
const LEFT_OUT = [
  'hidden',
  'hideOn',
  'visibleWhen',
  'requiredWhen',
  'disabledWhen',
  'readonlyWhen',
  'compute',
  'defaultFrom',
  'rules',
  'span',
  'path',
  'origin',
];

/** What a face counts for in a slice of drawing, in plain fields. It is compiled as well as drawn. */
const PAINT_WEIGHT = 2;

/** A form with this field alone. A calculated field shows its expression in the place of its result. */
function definitionFor(members: Data, form: Data): Data {
  const field = withKeys(withoutKeys(members, LEFT_OUT), {
    name: members.name ?? 'value',
    readonly: members.readonly || !!members.compute,
    text: members.compute ?? members.text,
    placeholder: members.compute ?? members.placeholder,
  });
  // The row of a list or a map has its label from there.
  if (members.name === undefined && !members.label) field.labelEdge = 'none';
  const definitions = members.ref === undefined ? undefined : form.definitions;
  return { fields: [field], lenient: form.lenient, definitions };
}

/** A field's real element, on a model of its own, so that an edit compiles this field alone. */
export class Face {
  /** Absent until the field is first drawn. */
  readonly element = signal<FieldElement | undefined>(undefined);
  /** All that the latest drawing depends on. */
  #inputs: unknown[] = [];
  #model?: FormModel;

  /** Draws the item unless nothing has changed. Call it in a render, which then follows language and registrations. */
  show({ members }: Item, formMembers: Data, services: Services): void {
    const { lang } = services.locale.value;
    const inputs = [members, lang, registrations.value];
    if (inputs.every((input, index) => input === this.#inputs[index])) return;
    this.#inputs = inputs;
    const definition = definitionFor(members, formMembers);
    const draw = (): void => services.waitFor(this.#draw(definition, inputs, services, lang));
    // A long form opens in slices; an edit shows at once.
    if (this.element.peek()) draw();
    else services.paint(PAINT_WEIGHT, draw);
  }

  async #draw(definition: Data, inputs: unknown[], services: Services, lang: string): Promise<void> {
    const compiled = await compile(definition, {
      types: builtInTypes,
      report() {},
      customKind,
      translate: (texts) => inLanguage(texts, lang),
    });
    await Promise.all([loadChunk(() => loadWords(compiled.features)), loadTags(tagsFor(compiled, false))]);
    if (inputs !== this.#inputs) return;

    // A model that is given no form lets go of the one that it had.
    this.#model?.use();
    const model = new FormModel();
    this.#model = model;
    // So that it asks no source for options.
    model.connected.value = false;
    model.use(compiled);

    const field = model.top.peek()!.children.peek()[0]!;
    const tag = tagOf(field.spec);
    const old = this.element.peek();
    const element = old?.localName === tag ? old : (document.createElement(tag) as FieldElement);
    this.element.value = Object.assign(element, { services, field });
  }
}
