// The pages around the sign-up form.

const text = (value) =>
  String(value instanceof Date ? value.toISOString().slice(0, 10) : (value ?? '–')).replace(
    /[&<>"]/g,
    (char) => `&#${char.charCodeAt(0)};`,
  );

const page = (title, head, body) => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/signup/page.css">
${head}
<header><h1>Rendered on the server</h1><p>This form works with JavaScript off. <a href="/">All examples</a></p></header>
<main>${body}</main>`;

export const formPage = (form, hasErrors) =>
  page(
    `${hasErrors ? 'Error: ' : ''}Join the sailing club`,
    '<link rel="stylesheet" href="/dist/form.css">\n<script type="module" src="/signup/page.js"></script>',
    form,
  );

const list = (row) =>
  `<dl>${Object.entries(row)
    .map(([name, value]) => `<dt>${text(name)}</dt><dd>${text(value)}</dd>`)
    .join('')}</dl>`;

export const welcomePage = (member, boats, sql) =>
  page(
    'Welcome aboard',
    '',
    `
<h2>Welcome aboard, ${text(member.name)}</h2>
<p>This is what PostgreSQL now holds. <a href="/signup/">Sign up another member</a></p>
<h3>members</h3>${list(member)}
${boats.map((boat) => `<h3>members_boats</h3>${list(boat)}`).join('')}
<details><summary>The tables, made from the form’s metadata</summary><pre tabindex="0">${text(sql)}</pre></details>`,
  );
