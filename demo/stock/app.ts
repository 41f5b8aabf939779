import { createHandler, FormRegister, MetadataBinder, toNodeHandler } from 'dynamic-form-element/binder';
import { Database } from './database.js';
import * as adjust from './forms/adjust-stock.js';
import * as supplier from './forms/change-supplier.js';
import * as edit from './forms/edit-product.js';
import * as count from './forms/import-count.js';
import * as overview from './forms/overview.js';
import * as products from './forms/products.js';
import * as suppliers from './forms/suppliers.js';
import { seed } from './seed.js';
import { Uploads } from './uploads.js';

export async function createApp(): Promise<ReturnType<typeof toNodeHandler>> {
  const database = await Database.open();
  await seed(database);
  const uploads = new Uploads(database);

  const container = new Map<unknown, unknown>([
    [Database, database],
    [Uploads, uploads],
  ]);
  const register = new FormRegister(new MetadataBinder(container));
  for (const module of [overview, products, edit, adjust, supplier, count, suppliers]) register.registerModule(module);

  return toNodeHandler(
    createHandler(register, {
      routes: { form: '/stock/api/form', rest: '/stock/api/forms', file: '/stock/api/file' },
      limits: { uploadBytes: 500_000 },
      files: uploads,
    }),
  );
}
