// For e2e tests of the playground: the static site, as a plain host serves it under a deep path.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { buildSite } from '../../demo/playground/build.mjs';
import { sendFile, sendText, serve } from '../../scripts/lib/http.mjs';

const BASE = '/some/where';

export const CONTEXT = { viewport: { width: 1400, height: 900 }, permissions: ['clipboard-read', 'clipboard-write'] };

/** Builds the site and serves it until the file's tests end. Resolves with its address. */
export async function hostSite() {
  const folder = mkdtempSync(join(tmpdir(), 'dynamic-form-site-'));
  await buildSite(folder);
  const host = await serve((_, response, path) =>
    path.startsWith(`${BASE}/`)
      ? sendFile(response, folder, path.slice(BASE.length))
      : sendText(response, 404, 'Not found'),
  );
  after(async () => {
    await host.close();
    rmSync(folder, { recursive: true });
  });
  return `${host.url}${BASE}/`;
}

export const editor = (page) => page.getByRole('textbox', { name: 'Metadata' });
export const stage = (page) => page.getByRole('tabpanel', { name: 'Form' });
export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const field = (page, name) => stage(page).getByRole('textbox', { name });
export const drawn = (page) => page.locator('#valid:not(:empty)').waitFor({ state: 'attached' });
export const designed = (page) => page.locator('df-designer:not([inert])').waitFor();
export const shownValue = async (page) =>
  JSON.parse(await page.getByRole('group', { name: 'Value as JSON' }).textContent());
export const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

/** The editor's text, which must be short enough for all its lines to be drawn. */
export const textOf = async (page) => (await editor(page).locator('.cm-line').allTextContents()).join('\n');

export async function paste(page, metadata) {
  await editor(page).focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(typeof metadata === 'string' ? metadata : JSON.stringify(metadata));
}
