/** What the designer offers for these types. */
import Columns2 from 'lucide/dist/esm/icons/columns-2.mjs';
import ListOrdered from 'lucide/dist/esm/icons/list-ordered.mjs';
import PanelTopClose from 'lucide/dist/esm/icons/panel-top-close.mjs';
import PanelsTopLeft from 'lucide/dist/esm/icons/panels-top-left.mjs';
import RectangleVertical from 'lucide/dist/esm/icons/rectangle-vertical.mjs';
import Rows2 from 'lucide/dist/esm/icons/rows-2.mjs';
import Square from 'lucide/dist/esm/icons/square.mjs';
import type { Field } from '../../definition/types.js';
import type { DesignsOf, StartWords } from '../shared/type-design.js';
import type types from './type.js';

const framePanel = { main: ['label', 'description'], more: ['icon', 'columns'] } as const;

const emptyColumn = (): Field => ({ type: 'column', fields: [] });

const twoPages = ({ numbered }: StartWords): { fields: Field[] } => ({
  fields: numbered('page', 2).map((label) => ({ type: 'section', label, fields: [] })),
});

export default {
  row: {
    icon: Columns2,
    palette: { group: 'layout', place: 10 },
    start: () => ({ weights: [50, 50], fields: [emptyColumn(), emptyColumn()] }),
    panel: {},
  },
  section: {
    icon: Rows2,
    palette: { group: 'layout', place: 20 },
    panel: framePanel,
    family: 'frames',
    familyPlace: 10,
    needsLabelForTitle: true,
  },
  card: {
    icon: Square,
    palette: { group: 'layout', place: 30 },
    panel: framePanel,
    family: 'frames',
    familyPlace: 20,
    needsLabelForTitle: true,
  },
  panel: {
    icon: PanelTopClose,
    palette: { group: 'layout', place: 40 },
    panel: { ...framePanel, main: [...framePanel.main, 'collapsed'] },
    family: 'frames',
    familyPlace: 30,
  },
  tabs: {
    icon: PanelsTopLeft,
    palette: { group: 'layout', place: 50 },
    start: twoPages,
    panel: { main: ['label'] },
    family: 'pages',
    familyPlace: 10,
    needsLabelForTitle: true,
  },
  steps: {
    icon: ListOrdered,
    palette: { group: 'layout', place: 60 },
    start: twoPages,
    panel: { main: ['label', 'review'] },
    family: 'pages',
    familyPlace: 20,
    needsLabelForTitle: true,
  },
  column: {
    icon: RectangleVertical,
    palette: { group: 'layout', place: 70 },
    start: () => ({ fields: [] }),
    panel: {},
  },
} satisfies DesignsOf<typeof types>;
