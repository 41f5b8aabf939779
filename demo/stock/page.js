// Marks the section that is shown. All else on the page comes from the server's metadata.
const page = document.querySelector('uimf-form');

page.addEventListener('form:loaded', ({ target, detail: { form, metadata } }) => {
  if (target !== page) return;
  const section = form === 'product' ? 'products' : form;
  for (const link of document.querySelectorAll('nav a')) {
    link.ariaCurrent = link.hash === `#/form/${section}` ? 'page' : null;
  }
  document.title = `${metadata.label} – Stockroom`;
});
