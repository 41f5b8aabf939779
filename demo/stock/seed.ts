import type { Database } from './database.js';
import { Category, Reason } from './stock.js';

type Product = [name: string, price: number, onHand: number, reorderAt: number];

const RANGES: [prefix: string, category: Category, supplier: string, products: Product[]][] = [
  [
    'COF-1',
    Category.Coffee,
    'Harbourside Roasters',
    [
      ['House espresso, 1 kg', 17.4, 184, 60],
      ['Decaf espresso, 1 kg', 19.9, 22, 25],
      ['Brazil Cerrado, 1 kg', 18.2, 96, 30],
      ['Filter blend, ground, 500 g', 9.1, 143, 40],
      ['Cold brew concentrate, 3 l', 24, 0, 12],
    ],
  ],
  [
    'COF-2',
    Category.Coffee,
    'Altura Coffee Importers',
    [
      ['Ethiopia Guji, 1 kg', 27.5, 41, 15],
      ['Colombia Huila, 1 kg', 23.8, 67, 20],
      ['Kenya Nyeri, 250 g', 8.9, 9, 24],
      ['Guatemala Antigua, 1 kg', 22.6, 38, 15],
    ],
  ],
  [
    'TEA-1',
    Category.Tea,
    'Mistleaf Tea Company',
    [
      ['Assam breakfast, 500 g', 14.2, 73, 20],
      ['Earl Grey, 500 g', 15.6, 58, 20],
      ['Sencha, 250 g', 12.8, 31, 12],
      ['Matcha, 100 g', 21.5, 6, 18],
      ['Rooibos, 500 g', 10.4, 44, 10],
      ['Peppermint, 100 bags', 7.3, 120, 30],
      ['Masala chai, 500 g', 16.9, 27, 15],
    ],
  ],
  [
    'MLK-1',
    Category.MilkAndSyrups,
    'Northfield Dairy',
    [
      ['Oat drink, 12 × 1 l', 18.6, 210, 80],
      ['Soy drink, 12 × 1 l', 16.2, 34, 40],
      ['Whole milk, long life, 12 × 1 l', 13.1, 156, 60],
    ],
  ],
  [
    'SYR-1',
    Category.MilkAndSyrups,
    'Copper Pan Syrups',
    [
      ['Vanilla syrup, 750 ml', 6.8, 88, 24],
      ['Caramel syrup, 750 ml', 6.8, 79, 24],
      ['Hazelnut syrup, 750 ml', 7.1, 0, 18],
      ['Chocolate sauce, 2 kg', 15.3, 25, 10],
    ],
  ],
  [
    'PAK-1',
    Category.Packaging,
    'Evergreen Paper Goods',
    [
      ['Paper cups 240 ml, 1,000', 54, 62, 20],
      ['Paper cups 350 ml, 1,000', 63.5, 47, 20],
      ['Fibre lids, 1,000', 41.2, 14, 25],
      ['Cup sleeves, 1,000', 28.7, 39, 10],
      ['Wooden stirrers, 5,000', 12.5, 51, 10],
      ['Napkins, 4,000', 22.9, 66, 15],
    ],
  ],
  [
    'EQP-1',
    Category.Equipment,
    'Brass & Boiler Supply',
    [
      ['Milk jug, 600 ml', 13.9, 29, 8],
      ['Tamper, 58 mm', 32, 17, 5],
      ['Bench scale, 0.1 g', 46.5, 3, 4],
      ['Grinder burrs, 64 mm', 58, 11, 4],
      ['Group gasket, 8 mm', 3.2, 140, 30],
      ['Knock box', 27.4, 12, 4],
    ],
  ],
  [
    'CLN-1',
    Category.Cleaning,
    'Clearwell Hygiene',
    [
      ['Backflush powder, 900 g', 14.7, 53, 15],
      ['Descaler, 1 l', 9.6, 36, 12],
      ['Steam wand cleaner, 1 l', 11.2, 8, 12],
      ['Microfibre cloths, 20', 12.3, 45, 10],
    ],
  ],
];

export const seed = (database: Database): Promise<void> =>
  database.atomically(async (work) => {
    for (const [prefix, category, supplier, products] of RANGES) {
      const supplierId = (await work.first<{
        id: number;
      }>`insert into suppliers (name) values (${supplier}) returning id`)!.id;
      for (const [index, [name, price, onHand, reorderAt]] of products.entries()) {
        const { id } = (await work.first<{ id: number }>`
        insert into products (sku, name, category, supplier_id, price, on_hand, reorder_at)
        values (${`${prefix}0${index + 1}`}, ${name}, ${category}, ${supplierId}, ${price}, ${onHand}, ${reorderAt})
        returning id`)!;
        const sold = reorderAt + index * 3;
        await work.all`
        insert into movements (product_id, change, reason, happened) values
          (${id}, ${onHand + sold}, ${Reason.Delivery}, now() - make_interval(hours => ${400 + id * 7})),
          (${id}, ${-sold}, ${Reason.Sale}, now() - make_interval(hours => ${20 + id * 5}))`;
      }
    }
  });
