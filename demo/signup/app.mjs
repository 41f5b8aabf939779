// One file of metadata gives the page, the server's checks and the tables.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PGlite } from '@electric-sql/pglite';
import { dist } from '../../scripts/lib/paths.mjs';
import { formPage, welcomePage } from './pages.mjs';
import { insert } from './store.mjs';

// In an application of your own: 'dynamic-form-element/server'.
const { compileForm, toNodeHandler, toProblem } = await import(pathToFileURL(join(dist, 'server.js')).href);

const HOME = '/signup/';
const FILES = new Map([
  ['page.css', 'text/css'],
  ['page.js', 'text/javascript'],
]);
const TAKEN = 'There is a member with this address already.';
const UNIQUE_VIOLATION = '23505';

export const database = await PGlite.create();
const unused = async (email) =>
  (await database.query('SELECT 1 FROM members WHERE lower(email) = lower($1)', [email])).rows.length
    ? TAKEN
    : undefined;
const form = await compileForm(await readFile(new URL('form.yaml', import.meta.url)), { validators: { unused } });
await database.exec(form.toSql());

const html = (text, status = 200) =>
  new Response(text, {
    status,
    headers: {
      'content-type': 'text/html; charset=utf-8',
      'content-security-policy': "default-src 'self'; img-src data:",
    },
  });
const draw = async (submission, status) =>
  html(formPage(await form.render({ ...submission, action: HOME }), status === 422), status);

/** A page without JavaScript is answered with a page, and the element with JSON. */
function refuse(submission) {
  return submission.page
    ? draw(submission, submission.messages.some(({ severity }) => severity === 'error') ? 422 : 200)
    : toProblem(submission);
}

async function signUp(request) {
  const submission = await form.receive(request);
  if (!submission.valid) return refuse(submission);
  try {
    const id = await database.transaction((transaction) => insert(transaction, form.toTables(), submission.value));
    const location = `${HOME}welcome?member=${id}`;
    return submission.page
      ? new Response(null, { status: 303, headers: { location } })
      : Response.json({ location }, { status: 201 });
  } catch (error) {
    // Two requests at once both pass the validator.
    if (error.code !== UNIQUE_VIOLATION) throw error;
    return refuse({ ...submission, messages: [{ path: '/email', severity: 'error', text: TAKEN }] });
  }
}

async function welcome(member) {
  const {
    rows: [row],
  } = await database.query('SELECT * FROM members WHERE id::text = $1', [member]);
  if (!row) return new Response('There is no such member.', { status: 404 });
  const { rows: boats } = await database.query('SELECT * FROM members_boats WHERE parent_id = $1 ORDER BY position', [
    row.id,
  ]);
  return html(welcomePage(row, boats, form.toSql()));
}

export default toNodeHandler(async (request) => {
  const { pathname, searchParams } = new URL(request.url);
  const file = pathname.slice(HOME.length);
  if (FILES.has(file)) {
    return new Response(await readFile(new URL(file, import.meta.url)), {
      headers: { 'content-type': FILES.get(file) },
    });
  }
  if (file === 'welcome') return welcome(searchParams.get('member'));
  if (pathname !== HOME && `${pathname}/` !== HOME) return new Response('Not found', { status: 404 });
  return request.method === 'POST' ? signUp(request) : draw();
});
