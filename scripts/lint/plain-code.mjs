// ESLint settings that keep code to plain statements and plain data. Making it short is the minifier's job.

const forbid = (selector, message) => ({ selector, message });

/** For `no-restricted-syntax`, everywhere. */
export const TRICKS = [
  forbid(
    'AssignmentExpression:not(ExpressionStatement > *, ForStatement > .init, ForStatement > .update)',
    'Make the assignment a statement of its own.',
  ),
  forbid(
    'UnaryExpression[operator="void"]:not(ExpressionStatement > *, ArrowFunctionExpression > .body)',
    'Use `void` only to mark a promise that nobody waits for.',
  ),
  forbid(
    'UnaryExpression[operator="void"]:not([argument.type="CallExpression"], [argument.type="ChainExpression"])',
    'Use `void` only to mark a promise that nobody waits for. To follow a signal, call `dependOn`.',
  ),
  forbid('CallExpression[callee.property.name="split"][callee.object.type=/Literal$/]', 'Write the list as an array.'),
];

const TYPE_NAME = ':matches(Identifier[name="type"], MemberExpression[property.name="type"])';

/** For `no-restricted-syntax`, where `type` is the type of a field. */
export const TYPE_PATTERNS = [
  forbid(
    `CallExpression[callee.property.name=/^(test|exec)$/][callee.object.regex] > ${TYPE_NAME}`,
    "Ask the type's descriptor, and don't test its name with a pattern.",
  ),
];

export const plainRules = {
  'no-sequences': ['error', { allowInParentheses: false }],
  'no-nested-ternary': 'error',
  'no-unused-expressions': 'error',
  'no-restricted-syntax': ['error', ...TRICKS],
};
