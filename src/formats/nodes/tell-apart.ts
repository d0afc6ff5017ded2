// Tells a node table from a network, where the user has not said which a file is.
import type { NetworkNode } from '../../network/document';
import { importNetwork } from '../import-network';
import type { NamedBytes } from '../open-file';
import { importNodes } from './import-nodes';

/** Ample for 2,000 nodes with 100 columns. A larger file is not read a second time to find out. */
export const MAX_TABLE_BYTES = 2_000_000;

const isNamedAsTable = ({ name }: NamedBytes): boolean =>
  /node|label|name|region|coord|cent(re|er)s/i.test(name);

/** Whether a file that arrives alone is meant to describe the open network's nodes. */
export async function describesNodes(file: NamedBytes, nodes: NetworkNode[]): Promise<boolean> {
  const opened = await importNodes(file, nodes);
  if (opened.ok && opened.value.isUnmistakable) return true;
  // A table of the wrong length is then refused for its length, which is the more useful message.
  return isNamedAsTable(file) && !(await importNetwork(file)).ok;
}

/** Reading as a network counts 2, a table that then fits 2, and a telling file name 1. */
async function evidenceFor(network: NamedBytes, table: NamedBytes): Promise<number> {
  const hint = Number(isNamedAsTable(table));
  if (table.bytes.length > MAX_TABLE_BYTES) return -1;
  if (network.bytes.length > MAX_TABLE_BYTES) return Infinity;
  const opened = await importNetwork(network);
  if (!opened.ok) return hint;
  return hint + ((await importNodes(table, opened.value.nodes)).ok ? 4 : 2);
}

/** Of two files that arrive together, whether the first is the network. In doubt, the larger is. */
export async function isNetworkFirst(first: NamedBytes, second: NamedBytes): Promise<boolean> {
  const [forward, backward] = [await evidenceFor(first, second), await evidenceFor(second, first)];
  return forward === backward ? first.bytes.length >= second.bytes.length : forward > backward;
}
