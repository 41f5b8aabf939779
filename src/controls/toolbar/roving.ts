/** The keys that move the focus along a row of tabs or tools, which is one Tab stop. */

/**
 * The position that an arrow key, Home or End leads to from `at`, going round at the ends. The key's default is then
 * prevented. Any other key gives nothing, and so does one with a modifier: Alt+← is the browser's.
 */
export function rove(event: KeyboardEvent, at: number, count: number): number | undefined {
  const forward = getComputedStyle(event.currentTarget as Element).direction === 'rtl' ? -1 : 1;
  const to = { ArrowRight: at + forward, ArrowLeft: at - forward, Home: 0, End: count - 1 }[event.key];
  if (to === undefined || event.altKey || event.ctrlKey || event.metaKey) return undefined;
  event.preventDefault();
  return (to + count) % count;
}
