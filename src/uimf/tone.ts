/** The tones of notices, alerts and badges. */

/** How good or bad the news is. */
export type Tone = 'success' | 'warning' | 'danger' | 'info';

/** The tone of a style or a list of Bootstrap's classes, such as `alert alert-danger`. */
export function toneOf(style = ''): Tone {
  if (/danger|error/i.test(style)) return 'danger';
  if (/warn/i.test(style)) return 'warning';
  return /success/i.test(style) ? 'success' : 'info';
}

/** The SVG path of each tone's icon, so that a tone is not told by its colour alone. */
export const TONE_GLYPHS: Record<Tone, string> = {
  success: 'M3 12a9 9 0 1 0 18 0 9 9 0 1 0-18 0m5.5.3 2.4 2.4 4.6-5',
  warning: 'M12 3.5 2.5 20h19zM12 10v4.5m0 2.6v.1',
  danger: 'M3 12a9 9 0 1 0 18 0 9 9 0 1 0-18 0m9-4.5V13m0 3.2v.1',
  info: 'M3 12a9 9 0 1 0 18 0 9 9 0 1 0-18 0m9-1v5m0-8.2v.1',
};
