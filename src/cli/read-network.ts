import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { checkSize, importNetwork, withoutAsking, type ReadOptions } from '../api/files';
import { addNodeTable } from '../api/node-tables';
import type { NetworkDocument } from '../network/document';
import { InputError } from '../network/input-error';
import { note } from './output';

const CAUSES = new Map([
  ['ENOENT', 'There is no such file.'],
  ['EISDIR', 'This is a folder, not a file.'],
  ['EACCES', 'You are not allowed to read this file.'],
]);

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

/** What was assumed goes to standard error, and a refusal starts with the file's path. */
export async function readFileWith<T extends { notes: string[] }>(
  path: string,
  interpret: (bytes: Uint8Array) => Promise<T>,
): Promise<T> {
  const refusal = (message: string): InputError => new InputError(`${path}: ${message}`);
  const bytes = await readBytes(path).catch(({ code = '', message }: NodeJS.ErrnoException) => {
    throw refusal(CAUSES.get(code) ?? message);
  });
  try {
    const read = await interpret(bytes);
    for (const sentence of read.notes) note(`note: ${sentence}`);
    return read;
  } catch (error) {
    throw error instanceof InputError ? refusal(error.message) : error;
  }
}

/** Reads any supported format. A mere guess is refused. */
export async function readNetworkFile(
  path: string,
  options: ReadOptions = {},
): Promise<NetworkDocument> {
  const { document } = await readFileWith(path, async (bytes) =>
    withoutAsking(await importNetwork({ name: basename(path), bytes }, options), options, flagOf),
  );
  return document;
}

export async function readNodeTableFile(
  path: string,
  document: NetworkDocument,
): Promise<NetworkDocument> {
  return (await readFileWith(path, (bytes) => addNodeTable(document, bytes))).document;
}
