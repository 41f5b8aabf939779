/** `<df-svg-icon>`, which fetches Lucide's icons a small set at a time. */
import { own } from '../../definition/data.js';
import { loadChunk } from '../../definition/load-chunk.js';
import { setAttributes } from '../dom.js';
import { SETS, type Shapes } from './generated/index.js';
import { adoptStyles } from '../styles.js';
import styles from './icon.css';

const SVG = 'http://www.w3.org/2000/svg';
const FONT_PREFIX = /^(lucide|fa|wi|mdi|bi|glyphicon|icon)[-:]/;

/** Takes `arrow-up`, `ArrowUp` and `arrow_up` alike, and a font's classes such as `fa fa-user` by their last name. */
function keyOf(name: string): string {
  const lastClass = name.trim().split(/\s+/).at(-1)!;
  const bare = lastClass.replace(FONT_PREFIX, '');
  return bare.toLowerCase().replace(/[^a-z\d]/g, '');
}

async function findIcon(name: string): Promise<Shapes | undefined> {
  const key = keyOf(name);
  const [, loadSet] = SETS.findLast(([firstKey]) => firstKey <= key) ?? [];
  if (!loadSet) return undefined;
  const { default: icons } = await loadChunk(loadSet);
  return own(icons, key) as Shapes | undefined;
}

/** A decorative icon. It keeps its room while it loads, and gives it up if there is no such icon. */
export default class SvgIcon extends HTMLElement {
  static readonly observedAttributes = ['name'];

  connectedCallback(): void {
    adoptStyles(this, [styles]);
  }

  async attributeChangedCallback(_attribute: string, _old: string | null, name: string | null): Promise<void> {
    const svg = document.createElementNS(SVG, 'svg');
    setAttributes(svg, { class: 'df-glyph', viewBox: '0 0 24 24', 'aria-hidden': true });
    this.replaceChildren(svg);
    const shapes = await findIcon(name ?? '').catch(() => undefined);
    for (const [tag, attributes] of shapes ?? []) {
      const shape = document.createElementNS(SVG, tag);
      setAttributes(shape, attributes);
      svg.append(shape);
    }
    // Another name may have taken this one's place meanwhile.
    if (svg.parentNode) this.hidden = !shapes;
  }
}
