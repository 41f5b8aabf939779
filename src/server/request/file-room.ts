/** Works out how many bytes a form's files may take in a request, by their `maxSize`. */
import type { CheckedField } from '../../definition/check.js';
import type { Diagnostic } from '../../definition/diagnostics.js';
import type { Compiled } from '../../model/compile.js';

/** The bytes of all files at their largest. */
export interface FileRoom {
  /** Of those that are parts of a multipart body. */
  parts: number;
  /** Of those that are written as text. */
  text: number;
}

/** How many files or rows there is room for, where a field has no `max`. */
const USUAL_COUNT = 10;
/** Base64 takes four characters for three bytes, and a form post escapes some of those. */
const DATA_URL_GROWTH = 1.5;

const countOf = ({ max }: CheckedField): number => (Number(max) >= 0 ? Number(max) : USUAL_COUNT);
const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

/** The bytes that a form takes, where one file of a field takes `sizeOf`. */
function bytesOfForm(compiled: Compiled, sizeOf: (spec: CheckedField) => number): number {
  const bytesByRef = new Map<string, number>();

  function bytesOfRef(ref: string): number {
    if (!bytesByRef.has(ref)) {
      // A part inside itself is counted once.
      bytesByRef.set(ref, 0);
      bytesByRef.set(ref, bytesOfAll(compiled.definition.definitions?.[ref]?.fields));
    }
    return bytesByRef.get(ref)!;
  }

  function bytesOf(spec: CheckedField): number {
    const { fields, item, ref, branches = [] } = spec;
    if (spec.fault) return 0;
    if (spec.type === 'file') return sizeOf(spec) * (spec.multiple ? countOf(spec) : 1);
    const ofBranch = Math.max(0, ...branches.map((branch) => bytesOfAll(branch.fields)));
    const inside = bytesOfAll(item ? [item] : fields) + (ref === undefined ? 0 : bytesOfRef(ref)) + ofBranch;
    return compiled.typeOf(spec).hasRows ? inside * countOf(spec) : inside;
  }

  function bytesOfAll(specs: readonly CheckedField[] = []): number {
    return sum(specs.map(bytesOf));
  }

  return Math.ceil(bytesOf(compiled.root));
}

/** A file field with no `maxSize` adds nothing. */
export function fileRoomOf(compiled: Compiled): FileRoom {
  const sizeOf = ({ maxSize = 0 }: CheckedField): number => Math.max(maxSize, 0);
  const isText = ({ valueFormat }: CheckedField): boolean => valueFormat === 'data-url';
  return {
    parts: bytesOfForm(compiled, (spec) => (isText(spec) ? 0 : sizeOf(spec))),
    text: bytesOfForm(compiled, (spec) => (isText(spec) ? sizeOf(spec) * DATA_URL_GROWTH : 0)),
  };
}

/** A warning where the host's own limit refuses files that the form takes. */
export function checkBodyLimit({ parts, text }: FileRoom, bytes = Infinity): Diagnostic[] {
  const needed = parts + text;
  if (!needed || bytes > needed) return [];
  const [limit, files] = [bytes, needed].map((number) => number.toLocaleString('en'));
  const cause = `limits.bytes is ${limit}, but by their maxSize the form's files may take ${files} bytes`;
  return [{ severity: 'warning', at: '', text: `${cause}. A request past the limit is refused.` }];
}
