import { own } from '../../definition/data.js';
import { loadChunk } from '../../definition/load-chunk.js';
import { setAttributes } from '../dom.js';
import { SETS, type Shapes } from './generated/index.js';

const SVG = 'http://www.w3.org/2000/svg';

/** Takes `arrow-up`, `ArrowUp` and `arrow_up` alike, and a font's classes such as `fa fa-user` by their last name. */
async function findIcon(name: string): Promise<Shapes | undefined> {
  const bare = name
    .trim()
    .split(/\s+/)
    .at(-1)!
    .replace(/^(lucide|fa|wi|mdi|bi|glyphicon|icon)[-:]/, '');
  const key = bare.toLowerCase().replace(/[^a-z\d]/g, '');
  const set = SETS.findLast(([first]) => first <= key);
  return set && (own((await loadChunk(set[1])).default, key) as Shapes | undefined);
}

/** A decorative Lucide icon. It keeps its room while it loads, and gives it up if there is no such icon. */
export default class SvgIcon extends HTMLElement {
  static readonly observedAttributes = ['name'];

  async attributeChangedCallback(_: string, __: string | null, name: string | null): Promise<void> {
    const svg = document.createElementNS(SVG, 'svg');
    setAttributes(svg, { class: 'df-glyph', viewBox: '0 0 24 24', 'aria-hidden': true });
    this.replaceChildren(svg);
    const shapes = await findIcon(name ?? '').catch(() => undefined);
    for (const [tag, attributes] of shapes ?? [])
      setAttributes(svg.appendChild(document.createElementNS(SVG, tag)), attributes);
    if (svg.parentNode) this.hidden = !shapes;
  }
}
