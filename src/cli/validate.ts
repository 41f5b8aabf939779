/** `dynamic-form validate`: checks one record, an array of them, or each line of JSON Lines against a form. */
import { isList } from '../definition/data.js';
import { causeOf } from '../definition/diagnostics.js';
import { decode } from '../formats/decode.js';
import { parseMetadata } from '../formats/read.js';
import { isError } from '../model/issue.js';
import type { Message } from '../view/messages.js';
import type { CompiledForm, FormOptions } from '../server/form.js';
import { hasCsvName } from './csv.js';
import { linesOf, sniff } from './lines.js';
import { write } from './output.js';
import { chunksOf, lineOf, loadForm, nameOf, SourceFile } from './source-file.js';
import { RecordTally } from './tally.js';
import { EXIT } from './usage.js';

const withPath = ({ path, text }: Message): string => (path ? `${path}: ${text}` : text);

/** The parser's messages speak of metadata, and here it has read a record. */
const aboutRecord = (text: string): string => text.replace('The metadata', 'The record');

/** The parser is given one line at a time, so its "line 1" would mislead. */
const withoutLine = (text: string): string =>
  text.replace(/ (at|on) line 1, (?=column)/, ' $1 ').replace(/ (at|on) line 1\b/, '');

/** A stored record is trusted, as it comes from no client: the values of its read-only fields count. */
const judge = async (form: CompiledForm, record: unknown): Promise<Message[]> =>
  (await form.validate(record, { trusted: true })).messages;

/** A file of records, and what they are checked against. */
interface Run {
  form: CompiledForm;
  path: string;
  chunks: AsyncIterable<Buffer>;
  asJson: boolean;
  /** A JSON Schema would refuse a long number's digits as text, so it is given the nearest number. */
  rounds: boolean;
}

/** Prints messages with their places in the file. Their paths start at the file's root. */
async function printLocated(source: SourceFile, messages: Message[]): Promise<void> {
  const findings = await source.locate(
    messages.map((message) => ({
      severity: isError(message) ? 'error' : 'warning',
      at: message.path,
      text: withPath(message),
    })),
  );
  await write(findings.map(lineOf).join(''));
}

/** Prints what is wrong with each record of an array. `parsing` is about the whole file. Returns whether all are valid. */
async function validateArray({ form, asJson }: Run, source: SourceFile, parsing: Message[]): Promise<boolean> {
  const tally = new RecordTally();
  const all = [parsing];
  if (asJson && parsing.length) await write(`${JSON.stringify({ messages: parsing })}\n`);
  for (const [index, record] of (source.data as unknown[]).entries()) {
    const messages = await judge(form, record);
    const valid = !messages.some(isError);
    if (!asJson) {
      all.push(messages.map((message) => ({ ...message, path: `/${index}${message.path}` })));
    } else if (messages.length) {
      tally.erase();
      await write(`${JSON.stringify({ index, valid, messages })}\n`);
    }
    tally.add(valid);
  }
  tally.erase();
  if (!asJson) await printLocated(source, all.flat());
  tally.finish();
  return tally.invalid === 0;
}

/** Whether the form's own value is no array, so that an array must be one of records. */
async function refusesArrays(form: CompiledForm): Promise<boolean> {
  const messages = await judge(form, []);
  return messages.some(({ path, code }) => path === '' && code === 'type');
}

/** Prints what is wrong with the one record in a file, or its array of them. Returns whether all is valid. */
async function validateFile(run: Run): Promise<boolean> {
  const { form, path, chunks, asJson, rounds } = run;
  const source = await SourceFile.read(path, chunks, rounds);
  const parsing = source.diagnostics.map(({ severity, at, text }): Message => ({
    path: at,
    severity,
    text: aboutRecord(text),
  }));
  if (isList(source.data) && (await refusesArrays(form))) return validateArray(run, source, parsing);
  const messages = source.isBroken ? parsing : [...parsing, ...(await judge(form, source.data))];
  const valid = !messages.some(isError);
  if (asJson) {
    await write(`${JSON.stringify({ valid, messages })}\n`);
  } else {
    await printLocated(source, messages);
    const tally = new RecordTally();
    tally.add(valid);
    tally.finish();
  }
  return valid;
}

/** The messages for one line; undefined for a blank one. A line that was too long has no `bytes`. */
async function judgeLine({ form, rounds }: Run, bytes: Buffer | undefined): Promise<Message[] | undefined> {
  const messages: Message[] = [];
  const report = (severity: Message['severity'], path: string, text: string): void => {
    messages.push({ path, severity, text: withoutLine(aboutRecord(text)) });
  };
  let record: unknown;
  try {
    if (!bytes) throw new Error('The line is past the limit of 10 MB.');
    const text = decode(bytes, report);
    if (!text.trim()) return undefined;
    record = await parseMetadata(text, report, rounds);
  } catch (error) {
    report('error', '', causeOf(error));
    return messages;
  }
  return messages.concat(await judge(form, record));
}

/** Prints what is wrong with each line as it is read. Returns whether all are valid. */
async function validateLines(run: Run): Promise<boolean> {
  const { path, chunks, asJson } = run;
  const tally = new RecordTally();
  let line = 0;
  const print = (message: Message): string =>
    lineOf({ file: nameOf(path), line, column: 1, severity: message.severity, text: withPath(message) });
  for await (const bytes of linesOf(chunks)) {
    const messages = await judgeLine(run, bytes);
    line++;
    if (!messages) continue;
    const valid = !messages.some(isError);
    if (messages.length) {
      tally.erase();
      await write(asJson ? `${JSON.stringify({ line, valid, messages })}\n` : messages.map(print).join(''));
    }
    tally.add(valid);
  }
  tally.finish();
  return tally.invalid === 0;
}

/** Checks the data at `path` against the form at `formPath`, and gives the exit code. */
export async function validate(
  formPath: string,
  path: string,
  options: FormOptions,
  { lines = false, json = false },
): Promise<number> {
  const { form, isFaulty } = await loadForm(formPath, options);
  if (!form) return EXIT.error;
  const isKnownAsLines = lines || /\.(jsonl|ndjson)$/i.test(path);
  const { isLines, chunks } = isKnownAsLines ? { isLines: true, chunks: chunksOf(path) } : await sniff(chunksOf(path));
  const validateData = isLines && !hasCsvName(path) ? validateLines : validateFile;
  const isValid = await validateData({ form, path, chunks, asJson: json, rounds: !!form.definition.schemaOnly });
  // A faulty field is not checked, so a form that has one can't vouch for any record.
  return isValid && !isFaulty ? EXIT.success : EXIT.error;
}
