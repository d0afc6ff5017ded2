import type { NetworkDocument } from '../../network/document';
import { InputError } from '../../network/input-error';
import type { ReadOptions } from '../read-options';
import { importNodes } from './import-nodes';

/** The options of a command are about the network's file, so only the table itself can settle these. */
const WAYS_OUT: Partial<Record<keyof ReadOptions, string>> = {
  header: 'Head the column of names "label", or remove the extra row.',
  sheet: 'Save the node table as a file of its own.',
  decimal: 'Write the numbers with a decimal point, and without marks for thousands.',
};

/** Applies a node table for a caller who cannot be asked. A mere guess is refused. */
export async function addNodeTable(
  document: NetworkDocument,
  bytes: Uint8Array,
): Promise<{ document: NetworkDocument; notes: string[] }> {
  const opened = await importNodes({ name: '', bytes }, document.nodes);
  const guess = opened.choices.find(({ guessed }) => guessed);
  if (guess) {
    throw new InputError(`${guess.doubt} ${WAYS_OUT[guess.option] ?? 'Save it as CSV in UTF-8.'}`);
  }
  if (!opened.ok) throw new InputError(opened.message);
  const { nodes, summary } = opened.value;
  const doubts = opened.choices.flatMap(({ doubt }) => doubt ?? []);
  return { document: { ...document, nodes }, notes: [summary, ...opened.notes, ...doubts] };
}
