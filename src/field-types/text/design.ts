/** What the designer offers for text, and for the formats of text that have an entry of their own. */
import Globe from 'lucide/dist/esm/icons/globe.mjs';
import Mail from 'lucide/dist/esm/icons/mail.mjs';
import Phone from 'lucide/dist/esm/icons/phone.mjs';
import Type from 'lucide/dist/esm/icons/type.mjs';
import type { DesignsOf } from '../shared/type-design.js';
import type types from './type.js';

export default {
  text: {
    icon: Type,
    palette: { group: 'form', place: 10 },
    presets: {
      email: { icon: Mail, palette: { group: 'form', place: 130 }, members: { format: 'email' } },
      tel: { icon: Phone, palette: { group: 'form', place: 140 }, members: { format: 'tel' } },
      url: { icon: Globe, palette: { group: 'form', place: 150 }, members: { format: 'url' } },
    },
    panel: {
      main: ['placeholder'],
      validation: ['format', 'minLength', 'maxLength', 'pattern', 'mask'],
      more: ['counter', 'trim', 'clearable', 'autocomplete'],
    },
    controls: { format: ({ options }) => ({ type: 'select', options: options(['email', 'url', 'tel']) }) },
    familyPlace: 10,
  },
} satisfies DesignsOf<typeof types>;
