import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { problemsIn } from '../../src/form/embedding/problems.ts';
import { receiptOf } from '../../src/form/embedding/receipt.ts';

const SITE = 'https://shop.test';
const PAGE = '<!doctype html><title>Shop</title>';
const WITH_PASSWORD = `${PAGE}<input name=p type="password">`;

test('a status of success counts only where nothing says that the post went astray', () => {
  for (const [address, body, expected] of [
    ['/orders', { id: 1 }, 'received'],
    ['/orders', 'OK', 'received'],
    ['/thanks?next=/orders', WITH_PASSWORD, 'received'],
    ['/orders/404', WITH_PASSWORD, 'received'],
    ['/posts/how-to-login', PAGE, 'received'],
    ['/me', `${PAGE}<input type=password autocomplete=new-password>`, 'received'],
    ['/Account/Login', PAGE, 'signIn'],
    ['/users/sign_in', {}, 'signIn'],
    ['/wp-login.php', '', 'signIn'],
    ['/anmelden?next=%2Forders', PAGE, 'signIn'],
    ['/anmelden', WITH_PASSWORD, 'signIn'],
    ['/orders', WITH_PASSWORD, 'signIn'],
    ['/orders', PAGE, 'received'],
    ['/Account/AccessDenied', PAGE, 'unconfirmed'],
    ['/new', `${PAGE}<input aria-invalid="true">`, 'unconfirmed'],
    ['/orders', { success: false }, 'refused'],
  ]) {
    const reply = { status: 200, body, url: SITE + address };
    assert.equal(receiptOf({ reply, asked: `${SITE}/orders` }), expected, address);
  }
});

test('a saved record that comes back is no refusal, whatever its answers are called', () => {
  const sent = { ok: false, success: false };
  const reply = { status: 200, body: { id: 1, ...sent }, url: `${SITE}/orders` };
  assert.equal(receiptOf({ reply, asked: reply.url, sent }), 'received');
  assert.equal(receiptOf({ reply, asked: reply.url, sent: { ok: false } }), 'refused');
});

const PLACES = [
  ...['', '/lines', '/lines/0', '/lines/1'].map((path) => ({ path, isStructure: true })),
  ...['/email', '/firstName', '/message', '/a.b', '/lines/0/qty', '/lines/1/qty'].map((path) => ({
    path,
    isStructure: false,
  })),
];

for (const [server, body, expected] of [
  ['RFC 9457', { errors: [{ pointer: '#/email', detail: 'No' }] }, ['/email No']],
  [
    'ASP.NET Core',
    { title: 'Bad', errors: { 'Lines[1].Qty': ['No'], '$.email': ['A', 'B'], '': ['All'] } },
    ['/lines/1/qty No', '/email A', '/email B', ' All'],
  ],
  ['ASP.NET Web API', { Message: 'Bad', ModelState: { 'order.FirstName': ['No'] } }, ['/firstName No']],
  ['Laravel', { message: 'Bad', errors: { 'lines.0.qty': ['No'], 'a.b': ['Dot'] } }, ['/lines/0/qty No', '/a.b Dot']],
  [
    'Django REST framework',
    { first_name: ['No'], message: ['Short'], lines: [{}, { qty: ['Few'] }], non_field_errors: ['All'] },
    ['/firstName No', '/message Short', '/lines/1/qty Few', ' All'],
  ],
  ['FastAPI', { detail: [{ loc: ['body', 'lines', 0, 'qty'], msg: 'No', type: 'x' }] }, ['/lines/0/qty No']],
  ['Rails', { base: ['All'], 'lines[0].qty': ['No'] }, [' All', '/lines/0/qty No']],
  ['Spring', { path: '/orders', errors: [{ field: 'email', defaultMessage: 'No', codes: ['x'] }] }, ['/email No']],
  ['JSON:API', { errors: [{ source: { pointer: '/data/attributes/first-name' }, title: 'No' }] }, ['/firstName No']],
  [
    'a server that names no field of ours',
    { errors: { 'billing.email': ['No'] } },
    ['/billing/email billing.email: No'],
  ],
  ['a server that names none', { message: 'Bad', status: 400 }, []],
]) {
  test(`reads the errors of ${server}`, () => {
    assert.deepEqual(
      problemsIn(body, PLACES).map(({ path, text }) => `${path} ${text}`),
      expected,
    );
  });
}

test('any body can be read', () => {
  fc.assert(
    fc.property(fc.jsonValue(), (errors) => problemsIn({ errors }, PLACES).every(({ text }) => text)),
    { seed: 1 },
  );
});
