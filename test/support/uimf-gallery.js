// Forms that hold every output of each generation, with a value for each.
import { component, field, field2 } from './uimf.js';

const SVG =
  '<svg xmlns="http://www.w3.org/2000/svg" width="96" height="54"><rect width="96" height="54" fill="#79a"/></svg>';
const PICTURE = `data:image/svg+xml,${encodeURIComponent(SVG)}`;
const TEAS = ['Assam', 'Sencha', 'Rooibos', 'Darjeeling first flush'];

/** Each entry is a field and its value. */
const showing = (entries, key) => ({
  [key]: entries.map(([described]) => described),
  run: () => Object.fromEntries(entries.map(([{ id, Id }, value]) => [id ?? Id, value])),
});

const columns = [
  field('Name', 'formlink', { sortableBy: 'Name' }),
  field('Stock', 'number', { sortableBy: 'Stock' }),
  field('Packed', 'datetime'),
  field('Organic', 'text'),
  field('Id', 'number', null, { hidden: true }),
  field('Actions', 'action-list', null, { label: '' }),
];
const rows = TEAS.map((name, id) => ({
  id,
  name: { form: 'note', label: name },
  stock: 1250 * id,
  packed: `2031-04-0${id + 1}T07:00:00Z`,
  organic: id % 2 === 0,
  actions: {
    actions: [
      { form: 'note', label: 'Edit' },
      {
        form: 'note',
        label: '<i class="fa fa-trash" title="Remove"></i>',
        action: 'run',
        cssClass: 'btn-danger',
        confirmationMessage: 'Remove this tea?',
      },
    ],
  },
}));

const first = {
  label: 'Tea stock',
  postOnLoad: true,
  customProperties: {
    documentation: ['Everything on the shelves.'],
    submitButtonLabel: '<i class="fa fa-search"></i> Find',
    icon: 'leaf',
  },
  inputFields: [field('Term', 'text'), field('Page', 'paginator')],
  ...showing(
    [
      [
        field('Tabs', 'tabstrip', null, { label: '' }),
        {
          currentTab: 'first',
          tabs: [
            { form: 'first', label: 'Teas' },
            { form: 'second', label: 'Orders' },
          ],
        },
      ],
      [
        field('Warning', 'alert', null, { label: '' }),
        { heading: 'Low stock', message: 'Order <b>Assam</b> this week.', style: 'warning' },
      ],
      [
        field('Tools', 'action-list', null, { label: '' }),
        {
          actions: [
            { form: 'note', label: 'Add a tea', cssClass: 'btn-primary' },
            { form: 'second', label: 'All orders', action: 'redirect' },
          ],
        },
      ],
      [
        field('Teas', 'paginated-data', {
          columns,
          customizations: { paginator: 'Page' },
          bulkAction: [{ label: 'Archive', formId: 'note', itemIdentifierField: 'Id' }],
        }),
        { results: rows, totalCount: 134 },
      ],
      [field('Total', 'number', { documentation: ['Grams, over all shelves.'] }), 1234567.5],
      [field('Open', 'text'), false],
      [field('Missing', 'text'), null],
      [field('Counted', 'datetime', { dateTimeStyle: 'dateTime' }), '2031-04-09T14:05:00Z'],
      [field('Keeper', 'text-value'), { value: 'Night shift' }],
      [field('Address', 'text-value-multiline'), { value: 'Quay 4\nHarbour' }],
      [field('Story', 'html-string'), { value: '<p>Picked <em>by hand</em>.</p>' }],
      [field('Guide', 'documentation'), { value: 'Keep it dry.' }],
      [field('Grades', 'list', { type: 'text' }), ['Whole leaf', 'Broken']],
      [
        field('Shelves', 'object-list'),
        {
          metadata: [field('Shelf', 'text'), field('Tins', 'number')],
          items: [
            { shelf: 'A1', tins: 4 },
            { shelf: 'B2', tins: 12 },
          ],
        },
      ],
      [field('Returns', 'table', { columns }), []],
      [field('Site', 'link'), { url: '/growers', anchor: 'Our growers' }],
      [field('Photo', 'image'), { url: PICTURE }],
      [field('Sheet', 'downloadable-file'), { id: 7, name: 'stock.csv' }],
      [field('Size', 'file-size'), { bytes: 2_450_000 }],
      [
        field('Survey', 'form-instance'),
        {
          values: [
            { label: 'Taste', value: 'Malty' },
            { label: 'Again', value: true },
          ],
        },
      ],
      [field('Note', 'inline-form', null, { label: '' }), { form: 'note' }],
    ],
    'outputFields',
  ),
};

const money = (Amount) => ({ Amount, Currency: 'EUR', Precision: 2 });
const pair = [field2('Buyer', 'text'), field2('Due', 'money')];
const buyer = { Buyer: 'Corner café', Due: money(80) };
const chart = (...values) => ({ Data: values.map((Value, index) => ({ Label: TEAS[index], Value })) });

const second = {
  Label: 'Orders',
  PostOnLoad: true,
  InputFields: [],
  ...showing(
    [
      [
        field2('Path', 'breadcrumbs', null, { Label: '' }),
        { Path: [{ Form: 'first', Label: 'Stock' }, { Label: 'Orders' }] },
      ],
      [
        field2('Paid', 'alert', null, { Label: '' }),
        { Text: 'All invoices are paid.', CssClass: 'alert alert-success' },
      ],
      [
        field2('Late', 'alert', null, { Label: '' }),
        { Text: 'One parcel is late.', CssClass: 'alert-danger', Icon: { Name: 'fas fa-truck' } },
      ],
      [
        field2(
          'Figures',
          'flexbox',
          {
            Fields: [
              field2('Sum', 'money'),
              field2('State', 'status'),
              field2('Kind', 'tag'),
              field2('Mark', 'icon'),
              field2('Sent', 'boolean'),
              field2('Day', 'datetime', { HideTime: true }),
            ],
          },
          { Label: '' },
        ),
        {
          Sum: money(1999.5),
          State: { Label: 'Shipped', CssClass: 'bg-success' },
          Kind: { Label: 'Wholesale', BackgroundColor: '#ffd54a' },
          Mark: { Name: 'star', Tooltip: 'Favourite' },
          Sent: true,
          Day: '2031-04-09T00:00:00Z',
        },
      ],
      [
        field2(
          'Charts',
          'grid',
          {
            Columns: '1fr 1fr',
            Areas: '"Share Change"',
            Fields: [field2('Share', 'pie-chart'), field2('Change', 'bar-chart')],
          },
          { Label: '' },
        ),
        { Share: chart(40, 25, 20, 15), Change: chart(120, -30, 64, 8) },
      ],
      [
        field2('Lines', 'table', { Columns: pair, CanExport: true }),
        { Results: [buyer, { Buyer: 'Hotel', Due: money(1200) }], Footer: { Buyer: 'Together', Due: money(1280) } },
      ],
      [
        field2(
          'Pages',
          'tabs',
          { Properties: [field2('Log', 'preformatted-text'), field2('Terms', 'html')] },
          { Label: '' },
        ),
        { Value: { Log: { Text: '09:00  packed\n11:30  sent' }, Terms: { Value: '<p>Thirty days.</p>' } } },
      ],
      [
        field2('Cards', 'paginated-object-list', { Item: component('flexbox', { Fields: pair }) }),
        { Results: [buyer, buyer], TotalCount: 2 },
      ],
      [
        field2('Labels', 'object-flexbox', { Inner: component('tag') }),
        { Items: [{ Label: 'Black', BackgroundColor: '#222' }, { Label: 'Plain' }] },
      ],
      [
        field2('Tiles', 'object-grid', { Inner: component('simple-image', { Width: 96 }) }),
        { Items: [{ Src: PICTURE, Alt: 'A tin' }] },
      ],
      [field2('Steps', 'object-list', { Inner: component('text') }), { Items: ['Weigh', 'Seal'] }],
      [
        field2('Details', 'expandable', {
          Visible: component('text'),
          Hidden: component('complex-output', { Fields: pair.map((Metadata) => ({ Metadata })) }),
        }),
        { Visible: 'Who bought it', Hidden: buyer },
      ],
      [
        field2('Hint', 'popover', { Visible: component('link'), Hidden: component('text') }),
        { Visible: { Url: '/terms', Label: 'Terms of sale' }, Hidden: 'They changed in April.' },
      ],
      [field2('Weight', 'output', { Inner: component('number') }, { Layout: 10 }), { Value: 12500, Tooltip: 'Grams' }],
      [
        field2('Do', 'action-list', null, { Label: '' }),
        { ActionGroups: [{ OrderIndex: 1, Actions: [{ Form: 'note', Label: 'Reorder', Icon: { Name: 'plus' } }] }] },
      ],
    ],
    'OutputFields',
  ),
};

const note = {
  label: 'Leave a note',
  inputFields: [field('Text', 'textarea', null, { required: false })],
  run: () => ({ message: 'Saved', metadata: { handler: 'message' } }),
};

export const gallery = { first, second, note };
