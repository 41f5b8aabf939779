import { isRecord, put, type Data } from '../../definition/data.js';
import type { Field } from '../../definition/types.js';
import type { Documents } from '../../model/features/schema/documents.js';
import { subschemas } from '../../model/features/schema/keywords.js';
import { bodyOf } from './fields.js';
import { nameOfReference } from './labels.js';
import { whenRequired } from './presence.js';
import { always, shapeOf, type Shape } from './shape.js';
import type { Site } from './site.js';

/** Tarjan's strongly connected components, on a stack of its own, as references may chain thousands deep. */
export function findCyclic(documents: Documents): Set<Data> {
  const cyclic = new Set<Data>();
  const depths = new Map<Data, number>();
  const open: Data[] = [];
  const enter = (schema: Data): { depth: number; lowest: number; next: unknown[] } => {
    const depth = open.push(schema) - 1;
    const inner = subschemas(schema)
      .filter(([[keyword]]) => keyword !== '$defs' && keyword !== 'definitions')
      .map(([, part]) => part);
    depths.set(schema, depth);
    return { depth, lowest: depth, next: [...inner, documents.target(schema)] };
  };
  const trail = isRecord(documents.root) ? [enter(documents.root)] : [];
  for (let step; (step = trail.at(-1));) {
    if (step.next.length) {
      const next = step.next.pop();
      if (!isRecord(next)) continue;
      if (next === open[step.depth]) cyclic.add(next);
      if (depths.has(next)) step.lowest = Math.min(step.lowest, depths.get(next)!);
      else trail.push(enter(next));
      continue;
    }
    trail.pop();
    if (step.lowest < step.depth) trail.at(-1)!.lowest = Math.min(trail.at(-1)!.lowest, step.lowest);
    else {
      const component = open.splice(step.depth);
      for (const schema of component) {
        if (component.length > 1) cyclic.add(schema);
        depths.set(schema, Infinity);
      }
    }
  }
  return cyclic;
}

/** A part that leads back to itself is made once, as a definition, and opens as far as its data goes. */
export function recursivePart(shape: Shape, site: Site): Field {
  const { source, origin } = site;
  const main = shape.main.filter((schema) => source.documents.locations.has(schema));
  const telling = main.filter((schema) =>
    Object.keys(schema).some(
      (keyword) => /(^type|Of|roperties|tems|^required|^if|^depend\w+)$/.test(keyword) && keyword !== 'allOf',
    ),
  );
  const signature = telling.map((schema) => source.documents.addressOf(schema)).join(' ');
  let ref = source.definitionNames.get(signature);
  if (ref === undefined) {
    ref = `${main.map(nameOfReference).find(Boolean) ?? 'part'}-${source.definitionNames.size + 1}`;
    source.definitionNames.set(signature, ref);
    // Made after the form's own fields, so that a long chain of definitions needs no deep stack.
    const name = ref;
    source.pending.push(() => {
      const inner: Site = { source, origin, path: [], scope: [], isRequired: true, isInRecursion: true };
      const whole = shapeOf(main.map(always), inner);
      const body = bodyOf(whole, source.modules.rjsf?.withSharedHints(whole, inner) ?? inner);
      put(source.definitions, name, {
        fields: body.type === 'group' ? body.fields! : [{ ...body, ...whenRequired(body, whole), path: [] }],
      });
    });
  }
  return { type: 'group', ref, collapsed: site.key === undefined ? undefined : true };
}
