/** What the designer offers for these types. */
import AppWindow from 'lucide/dist/esm/icons/app-window.mjs';
import Code from 'lucide/dist/esm/icons/code.mjs';
import FileCode from 'lucide/dist/esm/icons/file-code.mjs';
import Image from 'lucide/dist/esm/icons/image.mjs';
import LetterH from 'lucide/dist/esm/icons/letter-h.mjs';
import Link from 'lucide/dist/esm/icons/link.mjs';
import Minus from 'lucide/dist/esm/icons/minus.mjs';
import MousePointerClick from 'lucide/dist/esm/icons/mouse-pointer-click.mjs';
import Shapes from 'lucide/dist/esm/icons/shapes.mjs';
import TextQuote from 'lucide/dist/esm/icons/text-quote.mjs';
import type { DesignsOf, TypeDesign } from '../shared/type-design.js';
import type types from './type.js';

/** What the three types of running text share. */
const prose = {
  start: ({ sampleText }) => ({ text: sampleText }),
  panel: { main: ['text'], logic: ['compute'] },
  controls: { text: () => ({ type: 'textarea', rows: 5 }) },
  family: 'prose',
  hasLongText: true,
} satisfies TypeDesign<'text' | 'compute'>;

/** What the types share that show what is at an address. */
const embedded = {
  start: () => ({}),
  editsInPlace: false,
  isBlank: ({ url }) => !url,
} satisfies TypeDesign<never>;

export default {
  heading: {
    icon: LetterH,
    palette: { group: 'design', place: 10 },
    panel: { main: ['text', 'level'], logic: ['compute'], more: ['icon'] },
    controls: { level: () => ({ type: 'select', options: [1, 2, 3, 4, 5, 6] }) },
  },
  paragraph: {
    ...prose,
    icon: TextQuote,
    palette: { group: 'design', place: 20 },
    familyPlace: 10,
  },
  image: {
    ...embedded,
    icon: Image,
    palette: { group: 'design', place: 30 },
    panel: { main: ['url', 'text', 'description'] },
  },
  icon: {
    icon: Shapes,
    palette: { group: 'design', place: 40 },
    start: () => ({ icon: 'star' }),
    panel: { main: ['icon', 'text'] },
    editsInPlace: false,
    isBlank: ({ icon }) => !icon,
  },
  link: {
    icon: Link,
    palette: { group: 'design', place: 50 },
    panel: { main: ['text', 'url', 'variant'], more: ['icon'] },
  },
  button: {
    icon: MousePointerClick,
    palette: { group: 'design', place: 60 },
    start: ({ label }) => ({ label }),
    panel: { main: ['label', 'name', 'variant'], more: ['icon', 'validates', 'confirm'] },
    editsInPlace: 'label',
  },
  html: {
    ...prose,
    icon: Code,
    palette: { group: 'html', place: 10 },
    presets: { divider: { icon: Minus, palette: { group: 'html', place: 30 }, members: { text: '<hr>' } } },
    familyPlace: 30,
    hasMarkup: true,
  },
  markdown: {
    ...prose,
    icon: FileCode,
    palette: { group: 'html', place: 20 },
    controls: { text: () => ({ type: 'markdown-editor', rows: 5 }) },
    familyPlace: 20,
    hasMarkup: true,
  },
  iframe: {
    ...embedded,
    icon: AppWindow,
    palette: { group: 'html', place: 40 },
    panel: { main: ['url', 'label', 'rows'] },
  },
} satisfies DesignsOf<typeof types>;
