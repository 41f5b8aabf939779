// Narrows the manifest of custom elements to the public API.

const hasTag = (node, pattern) =>
  node.jsDoc?.some(({ tags }) => tags?.some(({ tagName }) => pattern.test(tagName.text)));

const dashed = (name) => name.replace(/[A-Z]/g, '-$&').toLowerCase();

/** An analyzer plugin that keeps only the classes whose JSDoc has `@tag` or `@tagname`, with their public members. */
export function publicElements() {
  const tagged = new Set();

  function prune(element) {
    // What has no JSDoc is an assignment in a constructor, which the analyzer takes for a member.
    const isHidden = ({ name, privacy = 'public', static: isStatic, description }) =>
      privacy !== 'public' || isStatic || name.startsWith('#') || !description;
    const hidden = (element.members ?? []).filter(isHidden);
    element.members &&= element.members.filter((member) => !hidden.includes(member));
    element.attributes &&= element.attributes.filter(({ fieldName }) => !hidden.some(({ name }) => name === fieldName));
    for (const attribute of element.attributes ?? []) attribute.name = dashed(attribute.name);
    for (const member of element.members ?? []) member.attribute &&= dashed(member.attribute);
  }

  return {
    name: 'public-elements',
    analyzePhase({ ts, node, moduleDoc }) {
      if (!ts.isClassDeclaration(node) || !node.name) return;
      if (hasTag(node, /^tag(name)?$/i)) tagged.add(`${moduleDoc.path} ${node.name.text}`);
    },
    packageLinkPhase({ customElementsManifest: manifest }) {
      for (const module of manifest.modules) {
        module.declarations = module.declarations.filter(({ name }) => tagged.has(`${module.path} ${name}`));
        module.exports = module.exports.filter(({ declaration }) =>
          module.declarations.some(({ name }) => name === declaration.name),
        );
        module.declarations.forEach(prune);
      }
      manifest.modules = manifest.modules.filter(({ declarations }) => declarations.length > 0);
    },
  };
}
