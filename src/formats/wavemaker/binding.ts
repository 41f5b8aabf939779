/** Parses and evaluates WaveMaker's `bind:` expressions, with the form's own expression language. */
import { own } from '../../definition/data.js';
import { evaluate } from '../../model/expression/evaluate.js';
import { nodesOf, parse, type Node } from '../../model/expression/parse.js';

/** The start of an attribute that holds an expression, as in `bind:Variables.ports.dataSet`. */
export const BIND = /^\s*bind:/;

/** Parses an expression. Throws where the source is none, or needs the scripts of a WaveMaker page. */
export function parseBinding(source: string): Node {
  const tree = parse(source);
  for (const node of nodesOf(tree)) {
    if (node.kind === 'call') throw new Error(`The page's function "${node.name}" can't be called.`);
    if (node.kind === 'operator' && node.name === '|') throw new Error('Pipes are not run.');
  }
  return tree;
}

/** `$[data[$i][name]]`, `$[data[$i].name]` and `$[name]`. Just one of the three groups matches. */
const ITEM_MEMBER = /\$\[data\[\$i\](?:\[([\w$]+)\]|\.([\w$.]+))\]|\$\[([\w$.]+)\]/g;
/** The start of `$['a b']`. */
const QUOTED_ITEM_MEMBER = /\$\[(?=["'])/g;

/** Parses an expression over one item of a dataset. WaveMaker's ways to name its members all become `$item.name`. */
export function parseItemBinding(source: string): Node {
  const plain = source.replace(BIND, '').replace(ITEM_MEMBER, '$$item.$1$2$3').replace(QUOTED_ITEM_MEMBER, '$$item[');
  return parseBinding(plain);
}

/** The value of an expression. Each name is taken from the first of `scopes` that has it. */
export const resolve = (tree: Node, ...scopes: unknown[]): unknown =>
  evaluate(tree, {
    functions: new Map(),
    lookup: (name) => scopes.map((scope) => own(scope, name)).find((found) => found !== undefined),
  });

/** The first name in the expression that the context lacks. */
export const missingName = (tree: Node, context: unknown): string | undefined =>
  nodesOf(tree)
    .flatMap((node) => (node.kind === 'name' && node.name !== '$i' ? node.name : []))
    .find((name) => own(context, name) === undefined);
