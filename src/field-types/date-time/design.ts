/** What the designer offers for these types. */
import CalendarClock from 'lucide/dist/esm/icons/calendar-clock.mjs';
import Calendar from 'lucide/dist/esm/icons/calendar.mjs';
import Clock from 'lucide/dist/esm/icons/clock.mjs';
import type { Field } from '../../definition/types.js';
import { designerWords } from '../../i18n/en/designer.js';
import type { DesignsOf, PanelContext } from '../shared/type-design.js';
import type types from './type.js';

const panel = { validation: ['min', 'max'] } as const;

/** A limit is typed as text, because a date picker could not take the word `today`. */
const dayLimit = ({ t }: PanelContext): Field => ({ help: t(designerWords.dateHelp) });

export default {
  date: {
    icon: Calendar,
    palette: { group: 'form', place: 110 },
    panel,
    controls: { min: dayLimit, max: dayLimit },
    familyPlace: 10,
    conditionInput: 'date',
  },
  time: {
    icon: Clock,
    palette: { group: 'form', place: 200 },
    panel,
    familyPlace: 20,
    conditionInput: 'time',
  },
  datetime: {
    icon: CalendarClock,
    palette: { group: 'form', place: 210 },
    panel,
    controls: { min: dayLimit, max: dayLimit },
    familyPlace: 30,
    conditionInput: 'datetime-local',
  },
} satisfies DesignsOf<typeof types>;
