import { dirname, join, relative, resolve, sep } from 'node:path';
import { root } from '../lib/paths.mjs';

const folderOf = (file) => relative(join(root, 'src'), file).split(sep)[0];

/** An ESLint rule. Its option maps each folder of `src/` to the other folders that it may import. */
export const layers = {
  meta: {
    type: 'problem',
    schema: [{ type: 'object', additionalProperties: { type: 'array', items: { type: 'string' } } }],
    messages: {
      forbidden: 'src/{{from}} may not import from {{to}}. It may import: {{allowed}}.',
      unlisted: 'src/{{from}} has no row in the table of layers in eslint.config.mjs.',
    },
  },
  create(context) {
    const from = folderOf(context.filename);
    const allowed = context.options[0][from];
    if (!allowed) return { Program: (node) => context.report({ node, messageId: 'unlisted', data: { from } }) };

    function check({ source }) {
      const specifier = source?.value ?? source?.quasis?.[0].value.cooked;
      if (!specifier?.startsWith('.')) return;
      const to = folderOf(resolve(dirname(context.filename), specifier));
      if (to === from || allowed.includes(to)) return;
      context.report({
        node: source,
        messageId: 'forbidden',
        data: { from, to, allowed: allowed.join(', ') || 'no other folder' },
      });
    }
    return { 'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration, TSImportType': check };
  },
};
