/** Styles for elements in light DOM. They are constructed sheets, so a strict Content Security Policy allows them. */

/** A sheet works only in the document that made it. */
const sheetsByDocument = new WeakMap<Document, Map<string, CSSStyleSheet>>();
/** The texts that each document or shadow root has adopted, as asking it for each element would be slow. */
const textsByRoot = new WeakMap<Node, Set<string>>();

function sheetFor(text: string, owner: Document): CSSStyleSheet {
  const sheets = sheetsByDocument.get(owner) ?? new Map<string, CSSStyleSheet>();
  sheetsByDocument.set(owner, sheets);
  let sheet = sheets.get(text);
  if (!sheet) {
    sheet = new (owner.defaultView ?? window).CSSStyleSheet();
    sheet.replaceSync(`:is(dynamic-form,.df-theme){${text}}`);
    sheets.set(text, sheet);
  }
  return sheet;
}

/**
 * Makes stylesheets apply in the document or shadow root that holds an element, scoped to the inside of our elements.
 * `recheck` puts back the sheets that a host has dropped.
 */
export function adoptStyles(element: Element, texts: readonly string[], recheck = false): void {
  if (!texts.length) return;
  const root = element.getRootNode() as Document | ShadowRoot;
  if (recheck || !textsByRoot.has(root)) textsByRoot.set(root, new Set());
  const adopted = textsByRoot.get(root)!;
  for (const text of texts) {
    // jsdom adopts no sheets.
    if (adopted.has(text) || !root.adoptedStyleSheets) continue;
    adopted.add(text);
    const sheet = sheetFor(text, element.ownerDocument);
    if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
  }
}
