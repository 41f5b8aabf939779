/** Hands a file that was made in the page to the person. */

/** Some browsers start to read a download only after the click has returned, so its address is kept this long. */
const KEEP_ADDRESS_MS = 60_000;

/** Has the browser download the content under this name. */
export function saveFile(content: Blob, name: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_ADDRESS_MS);
}
