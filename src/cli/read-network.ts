import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { checkSize, importNetwork, type Choice, type ReadOptions } from '../api/files';
import type { NetworkDocument } from '../network/document';
import { InputError } from '../network/input-error';
import { note } from './output';

const CAUSES = new Map([
  ['ENOENT', 'There is no such file.'],
  ['EISDIR', 'This is a folder, not a file.'],
  ['EACCES', 'You are not allowed to read this file.'],
]);
const MAX_SHOWN_ANSWERS = 12;

/** A pipe has no size to check beforehand, so the bytes are counted as they come. */
async function readBytes(path: string): Promise<Uint8Array> {
  checkSize((await stat(path)).size);
  const pieces: Buffer[] = [];
  let size = 0;
  for await (const piece of createReadStream(path)) {
    checkSize((size += piece.length));
    pieces.push(piece);
  }
  return Buffer.concat(pieces);
}

function flagOf(option: keyof ReadOptions): string {
  return `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

function withFlag({ option, doubt, answers }: Choice): string {
  const values = answers.map(({ value }) => (/^[\w.-]+$/.test(value) ? value : `"${value}"`));
  const shown =
    values.length > MAX_SHOWN_ANSWERS ? [...values.slice(0, MAX_SHOWN_ANSWERS), '…'] : values;
  return `${doubt} Choose with ${flagOf(option)} ${shown.join('|')}.`;
}

/** Reads any supported format. What was assumed goes to standard error; a mere guess is refused. */
export async function readNetworkFile(
  path: string,
  options: ReadOptions = {},
): Promise<NetworkDocument> {
  const refusal = (message: string): InputError => new InputError(`${path}: ${message}`);
  const bytes = await readBytes(path).catch(({ code = '', message }: NodeJS.ErrnoException) => {
    throw refusal(CAUSES.get(code) ?? message);
  });
  const opened = await importNetwork({ name: basename(path), bytes }, options);
  const doubts = opened.choices.filter(({ doubt }) => doubt);
  const guess = doubts.find(({ guessed }) => guessed);
  if (guess) throw refusal(withFlag(guess));
  if (!opened.ok) {
    const wayOut = doubts.findLast(({ option }) => option !== 'rows' && option !== 'direction');
    throw refusal(wayOut ? `${opened.message} ${withFlag(wayOut)}` : opened.message);
  }
  for (const sentence of [...doubts.map(withFlag), ...opened.notes]) note(`note: ${sentence}`);
  for (const option of ['rows', 'weightField', 'variable', 'sheet', 'direction'] as const) {
    if (options[option] === undefined || opened.choices.some((c) => c.option === option)) continue;
    note(`note: ${flagOf(option)} has no effect on this file.`);
  }
  return opened.value;
}
