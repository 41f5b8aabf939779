/** What the designer offers for this type. */
import MoveHorizontal from 'lucide/dist/esm/icons/move-horizontal.mjs';
import type { Field } from '../../definition/types.js';
import type { DesignsOf, PanelContext } from '../shared/type-design.js';
import type types from './type.js';

/** A limit is of the same type as the two ends. */
const limit = ({ members }: PanelContext): Field => ({ type: String(members.format || 'number') });

export default {
  range: {
    icon: MoveHorizontal,
    palette: { group: 'form', place: 250 },
    panel: { main: ['format'], validation: ['min', 'max'] },
    controls: {
      format: ({ options }) => ({ type: 'select', options: options(['date', 'time', 'datetime']) }),
      min: limit,
      max: limit,
    },
  },
} satisfies DesignsOf<typeof types>;
