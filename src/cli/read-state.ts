import { existsSync } from 'node:fs';
import { selectedState } from '../api/commands/steer-arguments';
import { readNodeValues } from '../api/node-tables';
import { rowOf } from '../api/steering';
import type { NetworkDocument } from '../network/document';
import { InputError } from '../network/input-error';
import { note } from './output';
import { readFileWith } from './read-network';

const LIKE_A_PATH = /[/\\]|\.(csv|tsv|txt|np[yz]|mat|xlsx|json)$/i;

/** A selection if the text is one, and otherwise the path of a file with a number for each node. */
export async function readStateArgument(
  text: string,
  document: NetworkDocument,
): Promise<Float64Array> {
  const isFile = existsSync(text);
  try {
    const state = selectedState(document, text);
    if (isFile) note(`note: ${text} is taken as nodes. For the file, write ./${text}`);
    return state;
  } catch (error) {
    if (!(error instanceof InputError && (isFile || LIKE_A_PATH.test(text)))) throw error;
  }
  const read = await readFileWith(text, (bytes) => readNodeValues(bytes, document.nodes, 'vector'));
  return read.values.data;
}

/** The diagonal of S, or its rows. */
export async function readStateWeightFile(
  path: string,
  { nodes }: NetworkDocument,
): Promise<Float64Array | Float64Array[]> {
  const { values } = await readFileWith(path, (bytes) =>
    readNodeValues(bytes, nodes, 'vector or matrix'),
  );
  return values.cols === 1 ? values.data : nodes.map((_, node) => rowOf(values, node));
}
