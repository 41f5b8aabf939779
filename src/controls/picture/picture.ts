/** Shows images from files and from untrusted addresses, also under a strict Content Security Policy. */
import { guard } from 'lit/directives/guard.js';
import { safeAddress } from '../../definition/address.js';
import { setAttributes } from '../dom.js';

const BITMAP_DATA_URL = /^data:(image\/(?!svg)[\w.+-]+)[^,]*;base64,/i;

/** The image inside a `data:` address; nothing for any other address. Broken data gives an empty image. */
function decode(address: string): Blob | undefined {
  const [head, type] = BITMAP_DATA_URL.exec(address) ?? [];
  if (!head) return undefined;
  try {
    const bytes = Uint8Array.from(atob(address.slice(head.length)), (character) => character.charCodeAt(0));
    return new Blob([bytes], { type });
  } catch {
    return new Blob();
  }
}

function paint(canvas: HTMLCanvasElement, bitmap: ImageBitmap, longestSide: number): void {
  const scale = Math.min(longestSide / Math.max(bitmap.width, bitmap.height), 1);
  canvas.width = Math.ceil(bitmap.width * scale);
  canvas.height = Math.ceil(bitmap.height * scale);
  const context = canvas.getContext('2d')!;
  context.imageSmoothingQuality = 'high';
  context.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
  bitmap.close();
}

/** A canvas needs no `blob:` or `data:` in the page's CSP, and holds only as many pixels as are shown. */
function createCanvas(blob: Blob, alt: string, longestSide: number): HTMLElement {
  const canvas = document.createElement('canvas');
  setAttributes(canvas, alt ? { role: 'img', 'aria-label': alt } : { 'aria-hidden': true });
  createImageBitmap(blob).then(
    (bitmap) => paint(canvas, bitmap, longestSide),
    () => {
      canvas.hidden = true;
    },
  );
  return canvas;
}

function createImage(address: unknown, alt: string): HTMLElement {
  const image = document.createElement('img');
  const src = safeAddress(address, 'image');
  image.addEventListener('error', () => {
    image.hidden = true;
  });
  setAttributes(image, { alt, loading: 'lazy', src, hidden: !src && '' });
  return image;
}

/** Draws an image from a file or an address, again only when that changes. One that can't be shown is hidden. */
export function drawPicture(source: Blob | string, alt: string, longestSide: number): unknown {
  return guard([source, alt], () => {
    const blob = typeof source === 'string' ? decode(source) : source;
    return blob ? createCanvas(blob, alt, longestSide) : createImage(source, alt);
  });
}
