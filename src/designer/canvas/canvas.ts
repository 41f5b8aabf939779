import { computed, signal } from '@preact/signals-core';
import { keyed } from 'lit/directives/keyed.js';
import { html } from 'lit';
import { nextId } from '../../controls/dom.js';
import { servicesContext, type Services } from '../../controls/services.js';
import { SignalElement } from '../../controls/signal-element.js';
import { isRecord } from '../../definition/data.js';
import { LAYOUT_MEMBERS } from '../../definition/members.js';
import type { Layout } from '../../definition/types.js';
import { Painter } from '../../form/painter.js';
import { designerWords as words } from '../../i18n/en/designer.js';
import { PART_SHEETS } from '../../layout/containers/part.js';
import header from '../../layout/header.css';
import type { Workspace } from '../workspace.js';
import styles from './canvas.css';
import { loadTags } from '../../controls/loader.js';
import { ContextProvider } from '@lit/context';

/** What a form would give its elements. Nobody can use them here, so it has nothing to do for them. */
function hostFor(space: Workspace): Services {
  const written = computed(() => space.editor.design.value.root.members.layout);
  const layout = computed(
    () =>
      Object.fromEntries(
        Object.entries(isRecord(written.value) ? written.value : {}).filter(([key, value]) =>
          LAYOUT_MEMBERS.get(key)?.test(value),
        ),
      ) as Layout,
  );
  const painter = new Painter(space.waitFor);
  const idle = (): void => {};
  return {
    locale: space.editor.locale,
    layout,
    viewing: signal(false),
    resets: signal(0),
    elements: new WeakMap(),
    waitFor: space.waitFor,
    paint: (weight, draw) => painter.paint(weight, draw),
    afterPress: idle,
    focusField: async () => false,
    act: idle,
    reset: idle,
    announce: idle,
  };
}

/** The form as it will look, with items that can be selected. Its role has screen readers pass the arrow keys on. */
export class Canvas extends SignalElement {
  static override sheets = [...PART_SHEETS, header, styles];

  space!: Workspace;
  services!: Services;
  readonly #uid = nextId();
  readonly #provider = new ContextProvider(this, { context: servicesContext });

  protected override willUpdate(): void {
    this.services ??= hostFor(this.space);
    this.#provider.setValue(this.services);
  }

  protected override render(): unknown {
    const { space } = this;
    const { editor } = space;
    const { root } = editor.design.value;
    const { services } = this;
    if (!customElements.get('df-arrangement') && Object.keys(services.layout.value).length)
      space.waitFor(loadTags(['df-arrangement']));
    return html`
      <div class="df-form dfd-sheet">
        <div role="application" data-tree="canvas" aria-label=${editor.t(words.canvas)} aria-describedby=${this.#uid}>
          ${keyed(root.id, html`<df-design-node .space=${space} .item=${root}></df-design-node>`)}
        </div>
        <p id=${this.#uid} hidden>${editor.t(words.keyHelp)}</p>
        <df-arrangement hidden></df-arrangement>
      </div>`;
  }
}
