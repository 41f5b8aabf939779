// Gzip pays little for what it has seen before. These make the minified core repeat itself, which saves about 2%.
import MagicString from 'magic-string';

function visit(node, enter, state) {
  const inner = enter(node, state) ?? state;
  for (const child of Object.values(node).flat()) if (typeof child?.type === 'string') visit(child, enter, inner);
}

/** The bare declarations of members that the constructor sets anyway, as TypeScript writes them for its parameters. */
function redundantMembers({ body }) {
  const statements = body.find(({ kind }) => kind === 'constructor')?.value.body.body ?? [];
  const assigned = statements
    .map(({ expression }) => expression?.operator === '=' && expression.left)
    .filter((left) => left?.object?.type === 'ThisExpression');
  return body.filter(
    ({ type, key, value }) =>
      type === 'PropertyDefinition' &&
      !value &&
      key.type === 'Identifier' &&
      assigned.some(({ property }) => property.type === key.type && property.name === key.name),
  );
}

/**
 * Declares everything with `let`, drops redundant members, and starts the private names of each class from the same first one.
 * `exported` maps each exported variable to its outside name, which the minifier can then use inside too.
 */
export function makeRepetitive(source, ast) {
  const text = new MagicString(source);
  const exported = {};
  visit(ast, (node, privateNames) => {
    if (node.type === 'VariableDeclaration' && node.kind === 'const')
      text.update(node.start, node.start + 'const'.length, 'let');
    if (node.type === 'ClassBody') for (const { start, end } of redundantMembers(node)) text.remove(start, end);
    if (node.type === 'ExportSpecifier') exported[node.local.name] = node.exported.name;
    if (node.type === 'PrivateIdentifier') {
      if (!privateNames.has(node.name)) privateNames.set(node.name, `#p${privateNames.size}`);
      text.update(node.start, node.end, privateNames.get(node.name));
    }
    // A class inside another can use the outer one's names.
    return node.type === 'ClassBody' ? (privateNames ?? new Map()) : undefined;
  });
  return {
    code: text.toString(),
    map: text.generateMap({ hires: 'boundary', source: 'core.js' }).toString(),
    exported,
  };
}

const LETTERS = 'etnirsoalcudhpfmgvybwxkjqzETNIRSOALCUDHPFMGVYBWXKJQZ$_';

/** Terser's short names, in the order of letters in code. */
export const shortNames = {
  get: (index) =>
    LETTERS[index % LETTERS.length] +
    (index < LETTERS.length ? '' : shortNames.get(Math.floor(index / LETTERS.length) - 1)),
};
