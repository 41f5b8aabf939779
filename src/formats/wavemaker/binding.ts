import { own } from '../../definition/data.js';
import { evaluate } from '../../model/expression/evaluate.js';
import { nodesOf, parse, type Node } from '../../model/expression/parse.js';

export const BIND = /^\s*bind:/;

/** Throws where the source is no expression, or needs the scripts of a WaveMaker page. */
export function parseBinding(source: string): Node {
  const tree = parse(source);
  for (const node of nodesOf(tree)) {
    if (node.kind === 'call') throw new Error(`The page's function "${node.name}" can't be called.`);
    if (node.kind === 'operator' && node.name === '|') throw new Error('Pipes are not run.');
  }
  return tree;
}

/** An expression over an item may write its members as `$[name]`, `$['a b']`, `$[data[$i].name]` or `$[data[$i][name]]`. */
export const parseItemBinding = (source: string): Node =>
  parseBinding(
    source
      .replace(BIND, '')
      .replace(/\$\[data\[\$i\](?:\[([\w$]+)\]|\.([\w$.]+))\]|\$\[([\w$.]+)\]/g, '$$item.$1$2$3')
      .replace(/\$\[(?=["'])/g, '$$item['),
  );

/** Each name is taken from the first of `scopes` that has it. */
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
