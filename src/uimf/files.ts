import { saveFile } from '../controls/save-file.js';
import { isComposite, type Data } from '../definition/data.js';
import { textIn } from '../formats/uimf/members.js';
import { uimfWords as words } from '../i18n/en/uimf.js';
import type { Server } from './server.js';
import { Trouble } from './trouble.js';

/** So that a post that is tried again does not upload again. */
const uploaded = new WeakMap<Server, WeakMap<Blob, unknown>>();

const toDataUrl = (file: Blob): Promise<unknown> =>
  new Promise((resolve, reject) => {
    const reader = Object.assign(new FileReader(), {
      onload: () => resolve(reader.result),
      onerror: () => reject(reader.error),
    });
    reader.readAsDataURL(file);
  });

type Place = [holder: Data, key: string, file: Blob];

const filesIn = (value: unknown): Place[] =>
  !isComposite(value)
    ? []
    : Object.entries(value).flatMap(([key, inner]): Place[] =>
        inner instanceof Blob ? [[value, key, inner]] : filesIn(inner),
      );

/** Replaces each file among the values with its content, where it is sent inline, or with the id that uploading it gives. */
export async function sendFiles(values: Data, server: Server): Promise<void> {
  const places = filesIn(values);
  const ids = uploaded.get(server) ?? uploaded.set(server, new WeakMap()).get(server)!;
  const fresh = places.filter(([, key, file]) => key !== 'dataUrl' && !ids.has(file)).map(([, , file]) => file);
  if (fresh.length) (await server.upload(fresh)).forEach((id, index) => ids.set(fresh[index]!, id));
  for (const [holder, key, file] of places) holder[key] = key === 'dataUrl' ? await toDataUrl(file) : ids.get(file);
}

/** Saves `{filename, contentType, data}`, whose data is in base64. */
export function saveEncodedFile(file: unknown): void {
  const data = textIn(file, 'data');
  if (data === undefined) throw new Trouble(words.noFile);
  const bytes = Uint8Array.from(atob(data), (character) => character.charCodeAt(0));
  saveFile(new Blob([bytes], { type: textIn(file, 'contentType') }), textIn(file, 'filename') ?? '');
}
