import { checkSize } from './limits';
import { Reading } from './reading';
import { decodeText } from './text/decode-text';
import { parseJsonFile } from './text/parse-json';

/** The value in a JSON file that holds something other than a network, such as a lesson. */
export async function readJsonFile(file: Blob): Promise<unknown> {
  checkSize(file.size);
  return parseJsonFile(decodeText(new Uint8Array(await file.arrayBuffer()), new Reading({})));
}
