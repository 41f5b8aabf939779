// For the few browser tests that depend on which browser runs them.

function detectEngine() {
  if (navigator.userAgent.includes('Firefox/')) return 'firefox';
  return navigator.userAgent.includes('Chrome/') ? 'chromium' : 'webkit';
}

export const engine = detectEngine();

/** Skips the running Mocha test in these engines, and says why in the report. */
export function skipIn(context, engines, reason) {
  if (!engines.includes(engine)) return;
  console.log(`Skipped in ${engine}, as ${reason}: ${context.test.fullTitle()}`);
  context.skip();
}

/** Types `04 09 2031` into a native date or time input. WebKit alone stays in a part that is full. */
export async function typeParts(form, parts) {
  for (const [index, part] of parts.split(' ').entries()) {
    if (index > 0 && engine === 'webkit') await form.press('ArrowRight');
    await form.keys(part);
  }
}

/**
 * The browser's own Undo. WebKitGTK leaves its shortcut to the application around it, and the one for tests has none.
 */
export async function undoTyping(form) {
  if (engine === 'webkit') document.execCommand('undo');
  else await form.press('Control+z');
}
