/** Reads the Loopar elements that show something and hold no value: buttons, links, headings, text and images. */
import { isRecord, own } from '../../definition/data.js';
import type { ButtonVariant, Field } from '../../definition/types.js';
import { plain } from './layout.js';
import { chosenLabel, isOn, textOf, unpacked, type ElementReader, type LooparNode, type Walk } from './node.js';

const VARIANTS = new Map<string, ButtonVariant>(
  Object.entries({
    primary: 'primary',
    secondary: 'secondary',
    default: 'secondary',
    outline: 'secondary',
    ghost: 'quiet',
    link: 'quiet',
    destructive: 'danger',
  } as const),
);

function variantOf(node: LooparNode, walk: Walk): ButtonVariant | undefined {
  const written = textOf(node.data.variant);
  if (written) {
    if (VARIANTS.has(written)) return VARIANTS.get(written);
    walk.say('warning', node, 'variant', `the variant "${written}" is not known, and has no effect.`);
  }
  // Older files have it as `type`, where `default` means that none was chosen.
  const older = textOf(node.data.type);
  return older && older !== 'default' ? VARIANTS.get(older) : undefined;
}

const button: ElementReader = (node, walk) => {
  const { action, name, label, slide, slide_text } = node.data;
  const caption = textOf(label) ?? textOf(name) ?? textOf(action);
  return {
    type: 'button',
    name: textOf(action) ?? textOf(name),
    label: caption,
    variant: variantOf(node, walk),
    // Loopar has the person slide the button across to confirm.
    confirm: isOn(slide) ? (textOf(slide_text) ?? caption ?? '') : undefined,
  };
};

const heading =
  (usualLevel: number): ElementReader =>
  ({ data }) => ({
    type: 'heading',
    text: textOf(data.text) ?? '',
    level: Number(/^h?([1-6])$/i.exec(textOf(data.level) ?? '')?.[1] ?? usualLevel),
  });

/** The address of the first of a list of file descriptors, or a bare address. */
function addressOf(written: unknown): string | undefined {
  const first = [unpacked(written)].flat()[0];
  return textOf(isRecord(first) ? own(first, 'src') : first);
}

const image: ElementReader = (node) => ({
  type: 'image',
  url: addressOf(node.data.background_image) ?? addressOf(node.data.src),
  text: textOf(node.data.alt) ?? chosenLabel(node) ?? '',
});

const escapeHtml = (text: string): string => text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

const PLAIN_TAGS = ['div', 'p', 'span'];

function textInTag(tag: string, text: string): Field {
  if (/^h[1-6]$/.test(tag)) return { type: 'heading', level: Number(tag[1]), text };
  const isTagName = /^[a-z\d]+$/.test(tag);
  if (!isTagName || PLAIN_TAGS.includes(tag)) return { type: 'paragraph', text };
  // The element that draws HTML decides which tags are safe.
  return { type: 'html', text: `<${tag}>${escapeHtml(text)}</${tag}>` };
}

/** Any HTML element, by its `tag`, with text or other nodes inside it. */
const generic: ElementReader = (node, walk) => {
  const tag = textOf(node.data.tag)?.toLowerCase() ?? 'div';
  const text = textOf(node.data.inner_text);
  const container = plain(node, walk);
  const children = container.fields!;
  if (children.length) return text ? { ...container, fields: [textInTag(tag, text), ...children] } : container;
  if (text) return textInTag(tag, text);
  return tag === 'hr' ? { type: 'html', text: '<hr>' } : container;
};

/** The readers of the elements that show something and hold no value, by element. */
export const CONTENT = new Map(
  Object.entries<ElementReader>({
    button,
    generic,
    image,
    title: heading(2),
    subtitle: heading(3),
    paragraph: ({ data }) => ({ type: 'paragraph', text: textOf(data.text) ?? '' }),
    markdown: ({ data }) => ({ type: 'markdown', text: textOf(data.value) ?? '' }),
    html_block: ({ data }) => ({ type: 'html', text: textOf(data.value) ?? '' }),
    link: (node, walk) => ({
      type: 'link',
      label: textOf(node.data.label),
      url: textOf(node.data.to),
      variant: variantOf(node, walk),
    }),
    icon: (node) => ({ type: 'icon', icon: textOf(node.data.icon), text: '' }),
    // A link, because a video's own page refuses to be shown in a frame.
    video_embed: (node) => ({
      type: 'link',
      label: chosenLabel(node),
      url: textOf(node.data.video_url),
      icon: 'circle-play',
    }),
  }),
);

/** Parts of Loopar's web sites, which need its server or its scripts. */
export const SITE_ELEMENTS = new Set([
  'slider',
  'carousel',
  'gallery',
  'direct-preview',
  'stripe',
  'stripe_embebed',
  'stripe_plans',
  'seo',
  'particles',
  'particles_settings',
  'example_viewer',
  'review',
  'collection',
  'collection_view',
  'menu_content',
  'contact_form',
]);
