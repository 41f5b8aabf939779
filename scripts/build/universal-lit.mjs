// Lets Node import Lit: the server's bundle for its templates, and the browser's for frameworks that render on both
// sides.
import MagicString from 'magic-string';

export const universalLit = () => ({
  name: 'universal-lit',
  /** lit-html's build for Node is the one for browsers, with a check for a missing `document`. */
  async resolveId(specifier, importer, options) {
    if (!/^lit-html(\/|$)/.test(specifier)) return null;
    const resolved = await this.resolve(specifier, importer, options);
    return resolved && { ...resolved, id: resolved.id.replace(/[\\/]lit-html([\\/])/, '$&node$1') };
  },
  /**
   * ReactiveElement's build for Node would bring a whole DOM shim into every page. A base class is all that it needs.
   */
  transform(code, id) {
    if (!/[\\/]reactive-element\.js$/.test(id)) return null;
    const text = new MagicString(code).prepend('const { HTMLElement = Object } = globalThis;\n');
    return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) };
  },
});
