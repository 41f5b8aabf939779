/** Where the elements of these types come from. */
import type { ElementSources } from '../../controls/loader.js';

const plain = { load: () => import('../../layout/content/plain.js') };

export default {
  heading: plain,
  paragraph: plain,
  image: plain,
  icon: plain,
  link: plain,
  button: plain,
  iframe: plain,
  html: { load: () => import('../../layout/content/html.js') },
  markdown: { load: () => import('../../layout/content/markdown.js') },
} satisfies ElementSources;
