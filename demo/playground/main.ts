/** Starts the playground. */
import 'dynamic-form-element';
import { causeOf } from '../../src/definition/diagnostics.js';
import { Examples } from './examples.js';
import { fetchText, make, part, warn } from './page.js';
import { Playground } from './playground.js';

/** `served.json` lists the example applications that this host runs. */
async function linkApplications(): Promise<void> {
  const served = JSON.parse(await fetchText('served.json')) as { href: string; title: string }[];
  part('served').append(...served.map(({ href, title }) => make('a', { href }, title)));
  part('served').hidden = !served.length;
}

async function start(): Promise<void> {
  const examples = new Examples(JSON.parse(await fetchText('forms/index.json')));
  await new Playground(examples).visit();
}

// The playground works without those links.
linkApplications().catch(() => {});
start().catch((error: unknown) => warn(`The playground could not start: ${causeOf(error)}`));
