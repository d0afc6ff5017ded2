import { importNetwork } from '../../formats/import-network';
import { addNodeTable } from '../../formats/nodes/add-node-table';
import type { ReadOptions as Answers } from '../../formats/read-options';
import { withoutAsking } from '../../formats/without-asking';
import type { NetworkDocument } from '../../network/document';
import { readObject, readText, wrongValue } from '../../network/fields';
import { validateDocument } from '../../network/validate';
import { withSymmetry, type SymmetryOption } from './arguments';

export interface ReadOptions extends Answers, SymmetryOption {
  /** The file's name, which names the network. The format is found from the bytes. */
  name?: string;
  /** The bytes of a node table, which gives the nodes labels, positions and attributes. */
  nodes?: Uint8Array | ArrayBuffer;
}

export interface ReadResult {
  document: NetworkDocument;
  /** What was assumed or left out, and which option decides otherwise. */
  notes: string[];
}

/**
 * A network from a file of any supported format, with its weights as they are. Where the file
 * leaves only a guess, it rejects with an InputError that names the option which decides.
 */
export async function read(
  bytes: Uint8Array | ArrayBuffer,
  options: ReadOptions = {},
): Promise<ReadResult> {
  const { nodes, symmetric, ...texts } = readObject(options, 'The options');
  const given = Object.entries(texts)
    .filter(([, value]) => value !== undefined)
    .map(([option, value]) => [option, readText(value, `The option ${option}`)]);
  const { name = '', ...answers }: ReadOptions = Object.fromEntries(given);
  const opened = await importNetwork({ name, bytes: readBytes(bytes, 'The file') }, answers);
  const found = withoutAsking(opened, answers, (option) => `the option ${option}`);
  const { time } = answers;
  const timed = time ? validateDocument({ ...found.document, time }) : found.document;
  const network = { ...found, document: withSymmetry(timed, { symmetric }) };
  if (nodes === undefined) return network;
  const { document, notes } = await addNodeTable(
    network.document,
    readBytes(nodes, 'The option nodes'),
  );
  return { document, notes: [...network.notes, ...notes] };
}

function readBytes(given: unknown, what: string): Uint8Array {
  if (given instanceof ArrayBuffer) return new Uint8Array(given);
  if (ArrayBuffer.isView(given))
    return new Uint8Array(given.buffer, given.byteOffset, given.byteLength);
  throw wrongValue(what, 'a Uint8Array or an ArrayBuffer', given);
}
