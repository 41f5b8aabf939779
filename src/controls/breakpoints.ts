/** Hands a setting that depends on the form's width to the stylesheet. */
import { isTiered, readTiers, type Tiered } from '../view/tiers.js';

/**
 * Sets the CSS properties `--_name-xs` to `--_name-lg` from `xs-1 sm-2`, or from one value for all.
 * Returns whether the setting names tiers.
 */
export function setTiers(
  { style }: HTMLElement,
  name: string,
  written: Tiered,
  toCss?: (count: number) => string,
): boolean {
  for (const [tier, css] of readTiers(written, toCss)) style.setProperty(`--_${name}-${tier}`, css);
  return isTiered(written);
}
