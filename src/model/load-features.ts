/** Decides which features a definition needs, and fetches them. */
import type { CheckedDefinition, CheckedField } from '../definition/check.js';
import { loadChunk } from '../definition/load-chunk.js';
import type { Feature } from './feature.js';
import type { FieldType } from './field-type.js';
import { mayHaveWrongDetails } from './wrong-details.js';

/** A feature that keeps something for each definition is a function of it. */
type LoadFeature = () => Promise<{ feature: Feature | ((definition: CheckedDefinition) => Feature) }>;

/** What a definition uses. */
interface Usage {
  definition: CheckedDefinition;
  /** All its fields, at any depth. */
  fields: readonly CheckedField[];
  typeOf(field: CheckedField): FieldType;
  /** The functions that its expressions call. */
  calledNames: readonly string[];
}

/** The functions that come with the schema's feature, and not with all the others. */
const SCHEMA_FUNCTIONS = ['matches', 'outer'];

function loadersFor({ definition, fields, typeOf, calledNames }: Usage): LoadFeature[] {
  const types = [...new Set(fields.map(typeOf))];
  const uses = (member: keyof CheckedField): boolean => fields.some((field) => field[member]);
  const hasAddresses = uses('url') || uses('helpUrl') || definition.actions?.some(({ url }) => url);
  const hasStructure = types.some((type) => type.hasChangingChildren) || fields.some(({ ref }) => ref !== undefined);
  const hasCalls = calledNames.some((name) => !SCHEMA_FUNCTIONS.includes(name));
  const hasDetails = definition.look || fields.some((field) => mayHaveWrongDetails(field, typeOf(field)));

  const loaders: LoadFeature[] = [];
  if (uses('compute')) loaders.push(() => import('./features/compute.js'));
  if (uses('valueFormat')) loaders.push(() => import('./features/spelling.js'));
  if (fields.some(({ valueFormat }) => valueFormat === 'delta')) loaders.push(() => import('./features/delta.js'));
  for (const { loadFeature } of types) if (loadFeature) loaders.push(loadFeature);
  if (uses('mask')) loaders.push(() => import('./features/mask.js'));
  if (hasAddresses) loaders.push(() => import('./features/addresses.js'));
  if (uses('source') || uses('optionsFrom')) loaders.push(() => import('./features/remote-options.js'));
  if (hasStructure) loaders.push(() => import('./features/structure.js'));
  if (definition.schema !== undefined) loaders.push(() => import('./features/schema.js'));
  // After all other checks, so that a host's validator is asked only about a value that passes them.
  if (uses('validator')) loaders.push(() => import('./features/validators.js'));
  if (hasDetails) loaders.push(() => import('./features/details.js'));
  if (hasCalls) loaders.push(() => import('./expression/functions.js'));
  return loaders;
}

/** The features of a definition, in the order in which they are attached. Rejects with a `LoadError`. */
export async function loadFeatures(usage: Usage): Promise<Feature[]> {
  // Several types may share a module.
  const modules = new Set(await Promise.all(loadersFor(usage).map(loadChunk)));
  return [...modules].map(({ feature }) => (typeof feature === 'function' ? feature(usage.definition) : feature));
}
