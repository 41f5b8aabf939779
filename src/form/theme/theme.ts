/** The styles that every form needs. A control that is loaded on demand brings its own. */
import fields from './fields.css';
import form from './form.css';
import inputs from './inputs.css';
import tokens from './tokens.css';

/** The texts of the stylesheets, for `adoptStyles`. */
export const THEME = [tokens + form + fields + inputs];
