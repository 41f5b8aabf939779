/** The canvas, which shows the form as it will look, with items that can be selected and moved. */
import { ContextProvider } from '@lit/context';
import { computed, signal } from '@preact/signals-core';
import { html } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { nextId } from '../../controls/dom.js';
import { loadTags } from '../../controls/loader.js';
import { servicesContext, type Services } from '../../controls/services.js';
import { isRecord } from '../../definition/data.js';
import { LAYOUT_MEMBERS } from '../../definition/members.js';
import type { Layout } from '../../definition/types.js';
import { Painter } from '../../form/painter.js';
import { designerWords as words } from '../../i18n/en/designer.js';
import { PART_SHEETS } from '../../layout/containers/part.js';
import header from '../../layout/header.css';
import { WorkspaceElement } from '../workspace-element.js';
import type { Workspace } from '../workspace.js';
import styles from './canvas.css';

/** The form's `layout` without the members that a form would refuse. */
function soundLayout(written: unknown): Layout {
  const entries = Object.entries(isRecord(written) ? written : {});
  return Object.fromEntries(entries.filter(([member, value]) => LAYOUT_MEMBERS.get(member)?.test(value)));
}

/** What a form would give its elements. Nobody can use them on the canvas, so most services do nothing. */
function servicesFor(space: Workspace): Services {
  // Apart, so that the layout stays the same object through edits of anything else.
  const writtenLayout = computed(() => space.editor.design.value.root.members.layout);
  const painter = new Painter(space.waitFor);
  const doNothing = (): void => {};
  return {
    locale: space.editor.locale,
    layout: computed(() => soundLayout(writtenLayout.value)),
    viewing: signal(false),
    resets: signal(0),
    elements: new WeakMap(),
    waitFor: space.waitFor,
    paint: (weight, draw) => painter.paint(weight, draw),
    afterPress: doNothing,
    focusField: async () => false,
    act: doNothing,
    reset: doNothing,
    announce: doNothing,
  };
}

/** `<df-design-canvas>` holds the node of the form, and stands in for a form towards the fields' elements. */
export class Canvas extends WorkspaceElement {
  static override sheets = [...PART_SHEETS, header, styles];

  /** There from its first update on. */
  services!: Services;
  readonly #helpId = nextId();
  readonly #provider = new ContextProvider(this, { context: servicesContext });

  protected override willUpdate(): void {
    this.services ??= servicesFor(this.space);
    this.#provider.setValue(this.services);
    // That element applies the form's layout, and is fetched only for a form that has one.
    if (!customElements.get('df-arrangement') && Object.keys(this.services.layout.value).length) {
      this.space.waitFor(loadTags(['df-arrangement']));
    }
  }

  protected override render(): unknown {
    const { space, editor } = this;
    const { root } = editor.design.value;
    const label = editor.t(words.canvas);
    // The role has screen readers pass the arrow keys on.
    return html`
      <div class="df-form dfd-sheet">
        <div role="application" data-tree="canvas" aria-label=${label} aria-describedby=${this.#helpId}>
          ${keyed(root.id, html`<df-design-node .space=${space} .item=${root}></df-design-node>`)}
        </div>
        <p id=${this.#helpId} hidden>${editor.t(words.keyHelp)}</p>
        <df-arrangement hidden></df-arrangement>
      </div>`;
  }
}
