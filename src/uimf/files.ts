/** Sends the files among a form's answers, and saves those that come in a response. */
import { saveFile } from '../controls/save-file.js';
import { isComposite, type Data } from '../definition/data.js';
import { textIn } from '../formats/uimf/members.js';
import { uimfWords as words } from '../i18n/en/uimf.js';
import type { Server } from './server.js';
import { Trouble } from './trouble.js';

/** A file, with the place where it stands among the values. */
interface FilePlace {
  holder: Data;
  key: string;
  file: Blob;
}

/** The id that each server gave each file, so that a post that is tried again does not upload again. */
const uploadedIds = new WeakMap<Server, WeakMap<Blob, unknown>>();

function toDataUrl(file: Blob): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

function filesIn(holder: unknown): FilePlace[] {
  if (!isComposite(holder)) return [];
  return Object.entries(holder).flatMap(([key, value]) =>
    value instanceof Blob ? { holder, key, file: value } : filesIn(value),
  );
}

const isSentInline = ({ key }: FilePlace): boolean => key === 'dataUrl';

/** Replaces each file among the values: with its content where it is sent inline, and else with its upload's id. */
export async function sendFiles(values: Data, server: Server): Promise<void> {
  const places = filesIn(values);
  const ids = uploadedIds.get(server) ?? new WeakMap<Blob, unknown>();
  uploadedIds.set(server, ids);

  const toUpload = places.filter((place) => !isSentInline(place) && !ids.has(place.file)).map(({ file }) => file);
  if (toUpload.length) {
    const newIds = await server.upload(toUpload);
    toUpload.forEach((file, index) => ids.set(file, newIds[index]));
  }
  for (const place of places) {
    place.holder[place.key] = isSentInline(place) ? await toDataUrl(place.file) : ids.get(place.file);
  }
}

/** Saves `{filename, contentType, data}`, whose data is in base64. */
export function saveEncodedFile(file: unknown): void {
  const data = textIn(file, 'data');
  if (data === undefined) throw new Trouble(words.noFile);
  const bytes = Uint8Array.from(atob(data), (character) => character.charCodeAt(0));
  saveFile(new Blob([bytes], { type: textIn(file, 'contentType') }), textIn(file, 'filename') ?? '');
}
