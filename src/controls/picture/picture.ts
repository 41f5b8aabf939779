import { guard } from 'lit/directives/guard.js';
import { safeAddress } from '../../definition/address.js';
import { setAttributes } from '../dom.js';

function bytesOf(address: string): Blob | undefined {
  const [start, type] = /^data:(image\/(?!svg)[\w.+-]+)[^,]*;base64,/i.exec(address) ?? [];
  try {
    return start
      ? new Blob([Uint8Array.from(atob(address.slice(start.length)), (character) => character.charCodeAt(0))], { type })
      : undefined;
  } catch {
    return new Blob();
  }
}

/** A canvas needs no `blob:` or `data:` in the page's CSP, and holds only as many pixels as are shown. */
function painted(blob: Blob, alt: string, longestSide: number): HTMLElement {
  const canvas = document.createElement('canvas');
  setAttributes(canvas, alt ? { role: 'img', 'aria-label': alt } : { 'aria-hidden': true });
  createImageBitmap(blob).then(
    (bitmap) => {
      const scale = Math.min(longestSide / Math.max(bitmap.width, bitmap.height), 1);
      Object.assign(canvas, { width: Math.ceil(bitmap.width * scale), height: Math.ceil(bitmap.height * scale) });
      const context = Object.assign(canvas.getContext('2d')!, { imageSmoothingQuality: 'high' });
      context.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
      bitmap.close();
    },
    () => (canvas.hidden = true),
  );
  return canvas;
}

/** Draws an image from a file or an untrusted address. One that can't be shown is hidden. */
export const drawPicture = (source: Blob | string, alt: string, longestSide: number): unknown =>
  guard([source, alt], () => {
    const blob = typeof source === 'string' ? bytesOf(source) : source;
    if (blob) return painted(blob, alt, longestSide);
    const image = document.createElement('img');
    const src = safeAddress(source, 'image');
    image.addEventListener('error', () => (image.hidden = true));
    setAttributes(image, { alt, loading: 'lazy', src, hidden: !src && '' });
    return image;
  });
