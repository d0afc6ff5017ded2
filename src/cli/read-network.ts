import { readFile } from 'node:fs/promises';
import type { ReadOptions } from '../formats/read-options';
import type { NetworkDocument } from '../network/document';
import { InputError } from '../network/input-error';

export async function readNetworkFile(
  path: string,
  options: ReadOptions = {},
): Promise<NetworkDocument> {
  void options;
  try {
    return JSON.parse(await readFile(path, 'utf8')) as NetworkDocument;
  } catch (error) {
    throw new InputError(`Cannot read ${path}: ${(error as Error).message}`);
  }
}
