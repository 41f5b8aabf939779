/** Schemas that lead back to themselves: finds them, and makes each one a definition that fields can refer to. */
import { isRecord, put, type Data } from '../../definition/data.js';
import type { Field } from '../../definition/types.js';
import type { Documents } from '../../model/features/schema/documents.js';
import { subschemas } from '../../model/features/schema/keywords.js';
import { always } from './conditions.js';
import { bodyOf } from './fields.js';
import { nameOfReference } from './labels.js';
import { whenRequired } from './presence.js';
import { shapeOf } from './shape.js';
import type { SchemaShape, Site } from './types.js';

/** A schema that the search for cycles is inside of. */
interface SearchStep {
  /** Its index among the open schemas. */
  depth: number;
  /** The lowest index of an open schema that it is known to lead to. */
  lowest: number;
  /** What it leads to, and has not been followed yet. */
  next: unknown[];
}

/** The schemas that one applies. Those in `$defs` apply only where something refers to them. */
function successorsOf(schema: Data, documents: Documents): unknown[] {
  const inner = subschemas(schema)
    .filter(([[keyword]]) => keyword !== '$defs' && keyword !== 'definitions')
    .map(([, part]) => part);
  return [...inner, documents.target(schema)];
}

/**
 * The schemas that lead back to themselves, by Tarjan's search for strongly connected components.
 * It keeps a stack of its own, as references may chain thousands deep.
 */
export function findCyclic(documents: Documents): Set<Data> {
  const cyclic = new Set<Data>();
  /** The schemas whose component is not complete yet. */
  const open: Data[] = [];
  /** The index in `open` of each schema that has been met; `Infinity` once its component is complete. */
  const depths = new Map<Data, number>();
  const trail: SearchStep[] = [];

  function enter(schema: Data): void {
    const depth = open.length;
    open.push(schema);
    depths.set(schema, depth);
    trail.push({ depth, lowest: depth, next: successorsOf(schema, documents) });
  }

  function follow(step: SearchStep, next: Data): void {
    if (next === open[step.depth]) cyclic.add(next);
    const depth = depths.get(next);
    if (depth === undefined) enter(next);
    else step.lowest = Math.min(step.lowest, depth);
  }

  function leave(step: SearchStep): void {
    trail.pop();
    if (step.lowest < step.depth) {
      const parent = trail.at(-1)!;
      parent.lowest = Math.min(parent.lowest, step.lowest);
      return;
    }
    const component = open.splice(step.depth);
    for (const schema of component) {
      if (component.length > 1) cyclic.add(schema);
      depths.set(schema, Infinity);
    }
  }

  if (isRecord(documents.root)) enter(documents.root);
  while (trail.length) {
    const step = trail.at(-1)!;
    if (step.next.length) {
      const next = step.next.pop();
      if (isRecord(next)) follow(step, next);
    } else {
      leave(step);
    }
  }
  return cyclic;
}

/** Families of keywords, such as `oneOf`, `patternProperties`, `prefixItems` and `dependencies`. */
const STRUCTURAL_FAMILIES = /(Of|roperties|tems|^depend\w+)$/;

/** Whether a keyword bears on which fields a value has. `allOf` does not, as its schemas are looked at themselves. */
function isStructural(keyword: string): boolean {
  if (keyword === 'allOf') return false;
  return ['type', 'required', 'if'].includes(keyword) || STRUCTURAL_FAMILIES.test(keyword);
}

/** The fields of the definition for a recursive value, which knows nothing of the place that first needed it. */
function definitionFields(schemas: Data[], { source, modules, origin }: Site): Field[] {
  const site: Site = { source, modules, origin, path: [], scope: [], isRequired: true, isInRecursion: true };
  const shape = shapeOf(schemas.map(always), site);
  const body = bodyOf(shape, modules.rjsf?.withSharedHints(shape, site) ?? site);
  return body.type === 'group' ? body.fields! : [{ ...body, ...whenRequired(body, shape), path: [] }];
}

/** The name of the definition for these schemas. Values that differ only in such things as a title share one. */
function definitionNameOf(schemas: Data[], site: Site): string {
  const { source } = site;
  const signature = schemas
    .filter((schema) => Object.keys(schema).some(isStructural))
    .map((schema) => source.documents.addressOf(schema))
    .join(' ');
  const known = source.definitionNames.get(signature);
  if (known !== undefined) return known;

  const name = `${schemas.map(nameOfReference).find(Boolean) ?? 'part'}-${source.definitionNames.size + 1}`;
  source.definitionNames.set(signature, name);
  // It is made after the form's own fields, so that a long chain of definitions needs no deep stack.
  source.pending.push(() => put(source.definitions, name, { fields: definitionFields(schemas, site) }));
  return name;
}

/** The body for a recursive value: a reference to a definition, which the form opens as far as the data goes. */
export function recursivePart(shape: SchemaShape, site: Site): Field {
  const written = shape.main.filter((schema) => site.source.documents.locations.has(schema));
  return { type: 'group', ref: definitionNameOf(written, site), collapsed: site.key === undefined ? undefined : true };
}
