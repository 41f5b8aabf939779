/**
 * The two UIMF components for files. In the wire value of either, a newly chosen `File` stands where its id or its
 * content belongs. Whoever posts the form puts that in.
 */
import { asText, isList, own } from '../../../definition/data.js';
import { unwrap, wrap, type InputComponent } from '../input-type.js';
import { flagOf, listOf, member } from '../members.js';

const ANY_FILE = ['*', '*.*', '*/*'];

/** Turns a list of endings and media types, such as `*.pdf; png, image/*`, into an `accept`. */
function toAccept(written: unknown): string | undefined {
  const parts = [written].flat().flatMap((entry) => asText(entry).split(/[,;\s]+/));
  const accepted = parts
    .filter((part) => part && !ANY_FILE.includes(part))
    .map((part) => (part.includes('/') ? part : part.replace(/^\*?\.?/, '.')));
  return accepted.join(',') || undefined;
}

const NEVER_IN_ADDRESS = { toText: () => '', fromText: () => undefined };

/** Its files are uploaded first, and then posted by their ids. */
const fileUploader: InputComponent = {
  ...NEVER_IN_ADDRESS,
  field(reading) {
    const config = reading.get('fileUploaderConfig');
    return {
      type: 'file',
      multiple: flagOf(member(config, 'allowMultipleFiles')),
      accept: toAccept(member(config, 'allowedFileExtensions')),
    };
  },
  toWire: (answer, input) => wrap(input, { files: [answer ?? []].flat().map((file) => own(file, 'id') ?? file) }),
  fromWire(value, input) {
    const files = listOf(unwrap(value, 'files')).map((id) => ({ id, name: asText(id) }));
    const takesMany = flagOf(member(input.getSetting('fileUploaderConfig'), 'allowMultipleFiles'));
    return takesMany || files.length > 1 ? files : files[0];
  },
};

/** Its one file is posted with the form, as a data URL. */
const fileUpload: InputComponent = {
  ...NEVER_IN_ADDRESS,
  field(reading) {
    reading.pass('needFileName');
    return { type: 'file', accept: toAccept(reading.get('acceptedFileTypes')) };
  },
  toWire(answer) {
    const file = (isList(answer) ? answer[0] : answer) as { name?: string; type?: string } | undefined;
    return file ? { dataUrl: own(file, 'url') ?? file, fileName: file.name ?? null, type: file.type ?? null } : null;
  },
  fromWire(value) {
    const url = member(value, 'dataUrl');
    return url ? { url, name: member(value, 'fileName'), type: member(value, 'type') } : undefined;
  },
};

/** By the component's name. */
export const FILES: Record<string, InputComponent> = { 'file-uploader': fileUploader, 'file-upload': fileUpload };
