// Finds the small faults that can be planted in a TypeScript file, and plants them behind switches.
import MagicString from 'magic-string';
import ts from 'typescript';

/** What each binary operator is turned into. */
const SWAPS = {
  '&&': '||',
  '||': '&&',
  '??': '&&',
  '===': '!==',
  '!==': '===',
  '==': '!=',
  '!=': '==',
  '<': '<=',
  '<=': '<',
  '>': '>=',
  '>=': '>',
  '+': '-',
  '-': '+',
  '*': '/',
  '/': '*',
  '%': '*',
  '**': '*',
  '&': '|',
  '|': '&',
  '^': '|',
  '<<': '>>',
  '>>': '<<',
  '>>>': '>>',
};

const isCallOf = (node, keyword) => ts.isCallExpression(node) && node.expression.kind === keyword;

/** Types and imports are not run, and a module's address must stay a literal. */
const isSkipped = (node) =>
  (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) ||
  ts.isInterfaceDeclaration(node) ||
  ts.isImportDeclaration(node) ||
  ts.isExportDeclaration(node) ||
  isCallOf(node, ts.SyntaxKind.ImportKeyword);

function isCondition(node) {
  const { parent } = node;
  if (ts.isIfStatement(parent)) return parent.expression === node;
  return ts.isConditionalExpression(parent) && parent.condition === node;
}

function changedLiteral(node) {
  if (node.parent.name === node) return undefined;
  if (node.kind === ts.SyntaxKind.TrueKeyword) return 'false';
  if (node.kind === ts.SyntaxKind.FalseKeyword) return 'true';
  if (ts.isNumericLiteral(node)) return String(Number(node.text) + 1);
  if (ts.isStringLiteral(node)) return node.text ? "''" : "'mutated'";
}

function changedOperator(node) {
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken) {
    return `!${node.getText()}`;
  }
  const swapped = ts.isBinaryExpression(node) && SWAPS[node.operatorToken.getText()];
  if (swapped) return `(${node.left.getText()}) ${swapped} (${node.right.getText()})`;
}

/** The texts that may stand in the place of a node. An empty one removes a statement. */
function replacementsOf(node) {
  if (ts.isExpressionStatement(node)) return isCallOf(node.expression, ts.SyntaxKind.SuperKeyword) ? [] : [''];
  const changed = changedLiteral(node) ?? changedOperator(node);
  return [...(isCondition(node) ? ['true', 'false'] : []), ...(changed ? [changed] : [])];
}

/** Every mutant of a file, outer ones before those inside them. One that `runsOnLoad` stands outside any function. */
export function mutantsOf(file, text) {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const mutants = [];
  function visit(node) {
    if (isSkipped(node)) return;
    const start = node.getStart();
    for (const replacement of replacementsOf(node)) {
      const line = source.getLineAndCharacterOfPosition(start).line + 1;
      const runsOnLoad = !ts.findAncestor(node, (above) => ts.isFunctionLike(above) || ts.isClassLike(above));
      mutants.push({ file, line, start, end: node.end, original: node.getText(), replacement, runsOnLoad });
    }
    ts.forEachChild(node, visit);
  }
  ts.forEachChild(source, visit);
  return mutants;
}

/** The text with all these mutants in it. Each takes effect only while the global `isMutant` says so of its `id`. */
export function withSwitches(text, mutants) {
  const result = new MagicString(text);
  for (const { id, start, end, replacement } of mutants) {
    result.appendRight(start, replacement ? `(isMutant(${id}) ? (${replacement}) : (` : `{ if (!isMutant(${id})) `);
    result.prependLeft(end, replacement ? '))' : ' }');
  }
  return result.toString();
}
