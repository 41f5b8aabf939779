// A user's project, beside the tarball and so outside the checkout, where none of our own packages can stand in for a
// missing one.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { sendFile, serve } from '../../scripts/lib/http.mjs';
import { root } from '../../scripts/lib/paths.mjs';
import { openPage } from '../support/page.js';

export const tarball = process.env.TARBALL ?? assert.fail('Run this through `npm run test:installed`.');

/** Without what `npm run` has said about the checkout. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|command|config_(local_prefix|loglevel))|INIT_CWD$|DIST$|NODE_TEST_CONTEXT$)/.test(
        name,
      ),
  ),
);
env.PATH = env.PATH.replaceAll(join(root, 'node_modules/.bin'), '');

/** Returns all that the command printed, and fails with it if the command does. */
export function run(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env: { ...env, NO_COLOR: '1' },
    encoding: 'utf8',
    shell: command === 'npm' && process.platform === 'win32',
  });
  assert.equal(status, 0, `${command} ${args.join(' ')}\n${error ?? stdout + stderr}`);
  return stdout + stderr;
}

const newFolder = () => mkdtempSync(join(dirname(tarball), 'project-'));

/** An empty project with the package installed from `source`, and these files. */
export function newProject(source, files = {}) {
  const folder = newFolder();
  for (const [name, text] of Object.entries({ 'package.json': '{ "private": true, "type": "module" }', ...files })) {
    writeFileSync(join(folder, name), text);
  }
  run(folder, 'npm', 'install', '--no-audit', '--prefer-offline', source);
  return folder;
}

/** Installs, type-checks and builds a copy of an application of demo/. Returns its folder. */
export function buildApplication(name) {
  const folder = newFolder();
  cpSync(join(root, 'demo', name), folder, {
    recursive: true,
    filter: (path) => !/^(node_modules|dist|\.angular)$/.test(basename(path)),
  });
  run(folder, 'npm', 'ci', '--include=dev', '--prefer-offline');
  run(folder, 'npm', 'install', '--include=dev', '--no-save', '--prefer-offline', tarball);
  assert.doesNotMatch(run(folder, 'npm', 'run', '--silent', 'build'), /warn|\(!\)/i);
  return folder;
}

/** Opens a folder's index.html. Anything that the page logs as a warning or an error fails the test. */
export async function openFolder(t, folder) {
  const fetched = [];
  const server = await serve((_, response, path) => {
    fetched.push(path);
    return sendFile(response, folder, path);
  });
  t.after(() => server.close());
  const page = await openPage(t, { url: server.url });
  t.after(() => assert.deepEqual(complaints, []));
  const complaints = [];
  const note = (message) =>
    /^(warning|error)$/.test(message.type()) &&
    !message.location().url.endsWith('favicon.ico') &&
    complaints.push(message.text());
  (await page.consoleMessages()).forEach(note);
  page.on('console', note);
  return {
    page,
    scripts: () =>
      fetched.filter((path) => path.endsWith('.js')).map((path) => readFileSync(join(folder, path), 'utf8')),
  };
}
