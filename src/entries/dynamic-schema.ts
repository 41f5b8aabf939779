/** The classes and the one function of pragma-views' DynamicSchema, for code that builds its schemas with them. */
import { loadChunk } from '../definition/load-chunk.js';
import type { FormOptions, RenderOptions } from '../server/form.js';

export {
  DynamicSchemaCollectionItem,
  DynamicSchemaFieldItem,
  DynamicSchemaItem,
  DynamicSchemaReadonlyItem,
} from '../formats/dynamic-schema/classes.js';

/** `renderToString`, for a schema: HTML that works without JavaScript. The renderer is loaded at the first call. */
export async function schemaToHtml(schema: unknown, options: FormOptions & RenderOptions = {}): Promise<string> {
  const { renderToString } = await loadChunk(() => import('../server/index.js'));
  return renderToString(schema, { format: 'dynamic-schema', ...options });
}
