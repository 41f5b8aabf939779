/**
 * Adds the element of the `designer` type to every form. The designer itself is fetched only by a form that has one.
 */
import { addElements } from '../controls/loader.js';

const load = (): Promise<typeof import('./field.js')> => import('./field.js');

// The tag `df-designer` is the designer's own, so the field around it has another.
addElements({ designer: { load, drawnAs: () => 'designer-field' }, 'designer-field': { load } });
