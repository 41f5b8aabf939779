// An ESLint rule: a module starts with a comment that says what it is for, and each export has one that says what it promises.

const DECLARATIONS = 'ExportNamedDeclaration[declaration], ExportDefaultDeclaration[declaration.id]';

export const summary = {
  meta: {
    type: 'suggestion',
    schema: [],
    messages: {
      module: 'Start the module with a comment that says what it is for.',
      export: 'Say in a comment what this export promises.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const hasComment = (node) => sourceCode.getCommentsBefore(node).some(({ type }) => type !== 'Shebang');
    return {
      Program({ body: [first] }) {
        if (first && !hasComment(first)) context.report({ loc: first.loc.start, messageId: 'module' });
      },
      [DECLARATIONS](node) {
        const previous = node.parent.body?.[node.parent.body.indexOf(node) - 1];
        const isOverload = previous?.declaration?.type === 'TSDeclareFunction';
        if (!hasComment(node) && !isOverload) context.report({ loc: node.loc.start, messageId: 'export' });
      },
    };
  },
};
