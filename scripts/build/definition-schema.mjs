// The JSON Schema of a definition, for editors. It is written from the types and their comments, and so can't go stale.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../lib/paths.mjs';
import { importSource } from './import-source.mjs';

const { builtInTypes, isWorded } = await importSource(
  "export * from './field-types/built-in.ts'; export { isWorded } from './definition/members.ts';",
);

/** The files of `src/definition` that declare the types of a definition. */
const TYPE_FILES = ['types.ts', 'field.ts', 'field-parts.ts'];

const reference = (name) => ({ $ref: `#/definitions/${name}` });

const KEYWORDS = {
  [ts.SyntaxKind.StringKeyword]: 'string',
  [ts.SyntaxKind.NumberKeyword]: 'number',
  [ts.SyntaxKind.BooleanKeyword]: 'boolean',
};

function schemaOf(node) {
  if (KEYWORDS[node.kind]) return { type: KEYWORDS[node.kind] };
  if (node.kind === ts.SyntaxKind.UnknownKeyword) return {};
  if (ts.isParenthesizedTypeNode(node) || ts.isTypeOperatorNode(node) || ts.isNamedTupleMember(node)) {
    return schemaOf(node.type);
  }
  if (ts.isLiteralTypeNode(node)) {
    return { enum: [ts.isStringLiteral(node.literal) ? node.literal.text : JSON.parse(node.getText())] };
  }
  if (ts.isArrayTypeNode(node)) return { type: 'array', items: schemaOf(node.elementType) };
  if (ts.isTupleTypeNode(node)) {
    return {
      type: 'array',
      items: node.elements.map(schemaOf),
      minItems: node.elements.length,
      additionalItems: false,
    };
  }
  if (ts.isTypeLiteralNode(node)) return objectOf(node.members);
  if (ts.isUnionTypeNode(node)) {
    const choices = node.types.map(schemaOf);
    return choices.every((choice) => choice.enum)
      ? { enum: choices.flatMap((choice) => choice.enum) }
      : { anyOf: choices };
  }
  if (!ts.isTypeReferenceNode(node)) throw new Error(`The type "${node.getText()}" has no JSON Schema.`);
  const name = node.typeName.getText();
  if (name === 'Record') return { type: 'object', additionalProperties: schemaOf(node.typeArguments[1]) };
  return name.startsWith('Intl.') ? { type: 'object' } : reference(name);
}

function described(node, schema) {
  const description = ts.getTextOfJSDocComment(node.jsDoc?.at(-1).comment)?.replace(/\s+/g, ' ');
  // Draft 7 ignores what stands beside a reference.
  return description ? { description, ...(schema.$ref ? { allOf: [schema] } : schema) } : schema;
}

function objectOf(members) {
  const nameOf = (member) => member.name.getText();
  const typeOf = (member) =>
    isWorded(nameOf(member)) && member.type.kind === ts.SyntaxKind.StringKeyword
      ? reference('Text')
      : schemaOf(member.type);
  const required = members.filter((member) => !member.questionToken).map(nameOf);
  return {
    type: 'object',
    properties: Object.fromEntries(members.map((member) => [nameOf(member), described(member, typeOf(member))])),
    ...(required.length > 0 && { required }),
    additionalProperties: false,
  };
}

const JSON_TYPES = {
  text: 'string',
  'a number': 'number',
  'true or false': 'boolean',
  'an array': 'array',
  'an object': 'object',
};

/** For a member that only a type's descriptor declares. */
function schemaOfCheck({ expected, words }) {
  if (words) return { enum: words };
  return expected in JSON_TYPES ? { type: JSON_TYPES[expected] } : {};
}

/** The interfaces and type aliases of one file. */
function declarationsIn(file) {
  const text = readFileSync(join(root, 'src/definition', file), 'utf8');
  return ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true).statements.filter(({ name }) => name);
}

const isExported = (node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export;

/** A schema for each exported type, by name. An interface takes in the members of those that it extends. */
function schemasOfTypes() {
  const declarations = TYPE_FILES.flatMap(declarationsIn);
  const declared = (type) => declarations.find(({ name }) => name.text === type.getText());
  const membersOf = ({ heritageClauses = [], members }) => [
    ...members,
    ...heritageClauses.flatMap(({ types }) => types.map(declared).flatMap(membersOf)),
  ];
  const schemaOfDeclaration = (node) =>
    described(node, ts.isInterfaceDeclaration(node) ? objectOf(membersOf(node)) : schemaOf(node.type));
  return Object.fromEntries(declarations.filter(isExported).map((node) => [node.name.text, schemaOfDeclaration(node)]));
}

/** The content of `definition.schema.json`. */
export async function definitionSchema() {
  const { Definition, ...definitions } = schemasOfTypes();
  const types = [...builtInTypes.byName.keys()];
  const { properties } = definitions.Field;
  for (const [name, check] of builtInTypes.members) properties[name] ??= schemaOfCheck(check);
  // A type that the host registers has a name and members of its own.
  properties.type = { description: properties.type.description, anyOf: [{ enum: types }, { type: 'string' }] };
  delete definitions.Field.additionalProperties;
  Object.assign(definitions.Field, {
    if: { properties: { type: { enum: types } } },
    then: { propertyNames: { enum: Object.keys(properties) } },
  });
  definitions.Text = {
    description: 'Text, or one text for each language tag.',
    anyOf: [{ type: 'string' }, { type: 'object', additionalProperties: { type: 'string' } }],
  };
  Definition.properties = { $schema: { type: 'string' }, ...Definition.properties };
  return { $schema: 'http://json-schema.org/draft-07/schema#', title: 'A form definition', ...Definition, definitions };
}
