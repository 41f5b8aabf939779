/** Addresses from metadata and answers, which must never run a script. */

const SAFE_PROTOCOLS = ['http:', 'https:', 'mailto:', 'tel:'];

/** Returns the address if it is relative, `http`, `https`, `mailto` or `tel` (or image data, for an image). */
export function safeAddress(address: unknown, use: 'link' | 'image' = 'link'): string | undefined {
  if (typeof address !== 'string') return undefined;
  try {
    // Parsed as a browser would, which skips tabs and control characters in a scheme.
    const { protocol, href } = new URL(address, 'https://relative.invalid');
    const isImageData = use === 'image' && /^data:image\//i.test(href);
    return SAFE_PROTOCOLS.includes(protocol) || isImageData ? address : undefined;
  } catch {
    return undefined;
  }
}

/** Undoes percent escapes. Text in which they are broken was never escaped, and stays as it is. */
export function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
