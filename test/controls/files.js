export const PIXEL =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==';

export const fileOf = (name, size = 3, type = 'text/plain') =>
  new File(['x'.repeat(size)], name, { type, lastModified: 0 });

export function transferOf(...files) {
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  return transfer;
}

/** What the browser's file dialog does when it closes. */
export async function pick(form, ...files) {
  const input = form.element.querySelector('input[type=file]');
  input.files = transferOf(...files).files;
  for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
  await form.element.updateComplete;
}
