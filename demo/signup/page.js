import '/dist/dynamic-form.js';

document
  .querySelector('dynamic-form')
  .addEventListener('submitted', ({ detail }) => location.assign(detail.body.location));
