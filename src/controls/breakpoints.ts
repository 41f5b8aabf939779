const TIERS = ['xs', 'sm', 'md', 'lg'];

/**
 * Sets `--name-xs` to `--name-lg` from `xs-1 sm-2`, where a missing tier takes the one below it, or from one value for all.
 * Returns whether it was given by tier.
 */
export function setTiers(
  { style }: HTMLElement,
  name: string,
  written: string | number | undefined,
  toCss: (count: number) => string = String,
): boolean {
  const text = String(written ?? '');
  const isTiered = /\b(xs|sm|md|lg)-\d/.test(text);
  let value = isTiered ? '' : text;
  for (const tier of TIERS) {
    const count = new RegExp(`${tier}-(\\d+)`).exec(text)?.[1];
    if (count) value = toCss(+count);
    style.setProperty(`--_${name}-${tier}`, value);
  }
  return isTiered;
}
