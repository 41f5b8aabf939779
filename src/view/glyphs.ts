/** The line drawings that the element and a server both use, as SVG paths on a grid of 24. */

/** The pictures on the buttons of a list, by what each button does. */
export const GLYPHS = {
  moveUp: 'M12 19V5M6 11l6-6 6 6',
  moveDown: 'M12 5v14M6 13l6 6 6-6',
  duplicate: 'M9 9h11v11H9zM5 15H4V4h11v1',
  remove: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13',
  add: 'M12 5v14M5 12h14',
};

/** An arrow that rises from a tray, where files are dropped. */
export const UPLOAD = 'M12 15V4M7.5 8.5 12 4l4.5 4.5M4 15v5h16v-5';

/** A sheet of paper, for a file that has no preview. */
export const SHEET = 'M6 3h8l5 5v13H6ZM14 3v5h5';

/** Marks a step that is done. */
export const TICK = 'm5 12 5 5 9-10';
