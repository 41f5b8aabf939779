/** Draws the options in the popup of a combobox. */
import { html, nothing } from 'lit';
import { asText } from '../../definition/data.js';
import type { Option } from '../../definition/types.js';
import { grouped } from '../../view/offered.js';
import { glyph } from '../../view/templates/basics.js';

const CHOSEN_TICK = 'm5 12.5 4.5 4.5L19 7.5';

interface Listing {
  /** The id of the list. Each option's is this with its index. */
  id: string;
  options: readonly Option[];
  /** The index of the option that Enter picks. */
  active: number;
  isChosen(option: Option): boolean;
  pick(option: Option): void;
}

function drawOption(option: Option, listing: Listing): unknown {
  const index = listing.options.indexOf(option);
  const isChosen = listing.isChosen(option);
  const hint = option.description ? html` <span class="df-hint">${asText(option.description)}</span>` : nothing;
  return html`
    <div
      role="option"
      id="${listing.id}-${index}"
      aria-selected=${isChosen}
      aria-disabled=${option.disabled ? 'true' : nothing}
      ?data-active=${index === listing.active}
      @click=${() => listing.pick(option)}
    >
      <span>${option.label}${hint}</span>
      ${isChosen ? glyph(CHOSEN_TICK) : nothing}
    </div>`;
}

/** The options, under their groups. */
export function drawOptions(listing: Listing): unknown {
  return grouped(listing.options).map(([name, members], index) => {
    const options = members.map((option) => drawOption(option, listing));
    if (!name) return options;
    const id = `${listing.id}-g${index}`;
    return html`
      <div role="group" aria-labelledby=${id}>
        <div class="df-list-group" id=${id} role="presentation">${name}</div>
        ${options}
      </div>`;
  });
}
