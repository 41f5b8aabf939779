/** Types that show or do something, and ask for no answer. */
import * as is from '../../definition/member-checks.js';
import { buttonVariant } from '../../definition/members.js';
import { defineFieldType } from '../../model/field-type.js';

const WORDS = { text: is.text };
const ADDRESSED = { ...WORDS, url: is.text };

export const heading = defineFieldType({ name: 'heading', kind: 'content', members: { ...WORDS, level: is.number } });

export const paragraph = defineFieldType({ name: 'paragraph', kind: 'content', members: WORDS });

export const markdown = defineFieldType({ name: 'markdown', kind: 'content', members: WORDS });

export const html = defineFieldType({ name: 'html', kind: 'content', members: WORDS });

export const image = defineFieldType({ name: 'image', kind: 'content', members: ADDRESSED, embeds: 'image' });

export const icon = defineFieldType({ name: 'icon', kind: 'content', members: WORDS });

export const link = defineFieldType({
  name: 'link',
  kind: 'content',
  members: { ...ADDRESSED, variant: buttonVariant },
});

export const button = defineFieldType({
  name: 'button',
  kind: 'content',
  members: { ...ADDRESSED, variant: buttonVariant, validates: is.flag, confirm: is.text },
});

export const iframe = defineFieldType({
  name: 'iframe',
  kind: 'content',
  members: { ...ADDRESSED, rows: is.number },
  embeds: 'page',
});

export default [heading, paragraph, markdown, html, image, icon, link, button, iframe];
