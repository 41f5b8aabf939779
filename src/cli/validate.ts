import { causeOf } from '../definition/diagnostics.js';
import { decode } from '../formats/decode.js';
import { parseMetadata } from '../formats/read.js';
import { isError } from '../model/issue.js';
import type { Message } from '../view/messages.js';
import type { CompiledForm, FormOptions } from '../server/form.js';
import { linesOf, sniff } from './lines.js';
import { printable, write } from './output.js';
import { chunksOf, hasError, lineOf, loadForm, nameOf, Source } from './source.js';
import { Tally } from './tally.js';

const about = ({ path, text }: Message): string => (path ? `${path}: ${text}` : text);
/** The parser's words are about metadata. */
const ofData = (text: string): string => text.replace('The metadata', 'The record');
/** The parser is given one line, and calls it the first. */
const withoutLine = (text: string): string =>
  text.replace(/ (at|on) line 1, (?=column)/, ' $1 ').replace(/ (at|on) line 1\b/, '');

/** Stored records come from no client, so their read-only fields count. */
const judge = async (form: CompiledForm, record: unknown): Promise<Message[]> =>
  (await form.validate(record, { trusted: true })).messages;

async function validateRecord(
  form: CompiledForm,
  path: string,
  chunks: AsyncIterable<Buffer>,
  asJson: boolean,
): Promise<number> {
  const source = await Source.read(path, chunks);
  const own = source.diagnostics.map(({ severity, at, text }): Message => ({ path: at, severity, text: ofData(text) }));
  const messages = source.isBroken ? own : [...own, ...(await judge(form, source.data))];
  const findings = await source.locate(
    messages.map((message) => ({
      severity: message.severity === 'error' ? 'error' : 'warning',
      at: message.path,
      text: about(message),
    })),
  );
  const valid = !hasError(findings);
  await write(asJson ? `${JSON.stringify({ valid, messages })}\n` : findings.map(lineOf).join(''));
  if (!asJson) process.stderr.write(`1 record: ${+valid} valid, ${+!valid} invalid\n`);
  return +!valid;
}

async function judgeLine(form: CompiledForm, bytes: Buffer | undefined): Promise<Message[] | undefined> {
  const messages: Message[] = [];
  const report = (severity: Message['severity'], path: string, text: string): void =>
    void messages.push({ path, severity, text: withoutLine(ofData(text)) });
  let record: unknown;
  try {
    if (!bytes) throw new Error('The line is past the limit of 10 MB.');
    const text = decode(bytes, report);
    if (!text.trim()) return undefined;
    record = await parseMetadata(text, report);
  } catch (error) {
    report('error', '', causeOf(error));
    return messages;
  }
  return messages.concat(await judge(form, record));
}

async function validateLines(
  form: CompiledForm,
  path: string,
  chunks: AsyncIterable<Buffer>,
  asJson: boolean,
): Promise<number> {
  const tally = new Tally();
  let line = 0;
  const print = (message: Message): string =>
    `${printable(`${nameOf(path)}:${line}:1: ${message.severity}: ${about(message)}`)}\n`;
  for await (const bytes of linesOf(chunks)) {
    const messages = await judgeLine(form, bytes);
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
  return +(tally.invalid > 0);
}

export async function validate(
  formPath: string,
  path: string,
  options: FormOptions,
  { lines = false, json = false },
): Promise<number> {
  const { form, isFaulty } = await loadForm(formPath, options);
  if (!form) return 1;
  const { isLines, chunks } =
    lines || /\.(jsonl|ndjson)$/i.test(path) ? { isLines: true, chunks: chunksOf(path) } : await sniff(chunksOf(path));
  // A faulty field is not checked, so no run with one is a pass.
  return (await (isLines ? validateLines : validateRecord)(form, path, chunks, json)) || +isFaulty;
}
