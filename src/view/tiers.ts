/** Reads settings that depend on the form's width, which are written as `xs-1 sm-2`. */

/** The widths of a form, narrowest first. */
export const TIERS = ['xs', 'sm', 'md', 'lg'] as const;

/** A setting by tier, or one value for all of them. */
export type Tiered = string | number | undefined;

/** Whether a setting names tiers, and is not one value for all. */
export const isTiered = (written: Tiered): boolean => /\b(xs|sm|md|lg)-\d/.test(String(written ?? ''));

/**
 * The CSS value of each tier. A tier that is not named takes that of the one below it, or else empty text:
 * `sm-2 lg-4` gives `[['xs', ''], ['sm', '2'], ['md', '2'], ['lg', '4']]`.
 * `toCss` spells a tier's count; one value for all is passed on as it is written.
 */
export function readTiers(written: Tiered, toCss: (count: number) => string = String): [tier: string, css: string][] {
  const text = String(written ?? '');
  let css = isTiered(text) ? '' : text;
  return TIERS.map((tier) => {
    const count = new RegExp(`${tier}-(\\d+)`).exec(text)?.[1];
    if (count) css = toCss(Number(count));
    return [tier, css];
  });
}
