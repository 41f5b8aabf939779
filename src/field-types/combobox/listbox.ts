import { html, nothing } from 'lit';
import { asText } from '../../definition/data.js';
import type { Option } from '../../definition/types.js';
import { grouped } from '../../view/offered.js';
import { glyph } from '../../controls/dom.js';

interface Listing {
  id: string;
  options: readonly Option[];
  active: number;
  isChosen(option: Option): boolean;
  pick(option: Option): void;
}

/** The options of a combobox, under their groups. Each has the id `id`-index. */
export function drawOptions({ id, options, active, isChosen, pick }: Listing): unknown {
  const drawOption = (option: Option): unknown => {
    const index = options.indexOf(option);
    const chosen = isChosen(option);
    return html`
      <div role="option" id="${id}-${index}" aria-selected=${chosen} aria-disabled=${option.disabled ? 'true' : nothing} ?data-active=${index === active} @click=${() => pick(option)}>
        <span>${option.label}${option.description ? html` <span class="df-hint">${asText(option.description)}</span>` : nothing}</span>
        ${chosen ? glyph('m5 12.5 4.5 4.5L19 7.5') : nothing}
      </div>`;
  };
  return grouped(options).map(([name, members], index) =>
    name
      ? html`<div role="group" aria-labelledby="${id}-g${index}"><div class="df-list-group" id="${id}-g${index}" role="presentation">${name}</div>${members.map(drawOption)}</div>`
      : members.map(drawOption),
  );
}
