import type { Graph } from '../graph/graph-builder';
import { quoted } from '../phrases';
import type { Reading } from '../reading';
import { hasNoValue } from './cell-numbers';
import { isHeaderWord } from './column-names';
import { countsUp } from './columns';

/** A star or a chain of fewer edges is no surprise. */
const FEW_EDGES = 3;

function lookAlikes({ nodes }: Graph): [string, string] | undefined {
  const seen = new Map<string, string>();
  for (const { id } of nodes) {
    const other = seen.get(id.toLowerCase());
    if (other) return [other, id];
    seen.set(id.toLowerCase(), id);
  }
  return undefined;
}

/** Points out the signs that an edge list was not what it seemed, whoever chose the reading. */
export function noteOddNodes(graph: Graph, reading: Reading): void {
  const { nodes, edges } = graph;
  const twins = lookAlikes(graph);
  if (twins) {
    reading.note(
      `${quoted(twins[0])} and ${quoted(twins[1])} differ only in case, and are two nodes.`,
    );
  }
  const blank = nodes.find(({ id }) => hasNoValue(id));
  if (blank) reading.note(`${quoted(blank.id)} is read as the name of a node.`);
  const first = nodes.slice(0, 2).map(({ id }) => id);
  if (first.length === 2 && first.every(isHeaderWord)) {
    reading.note(
      `${quoted(first[0])} and ${quoted(first[1])} look like headings, but are read as nodes.`,
    );
  }
  if (edges.length <= FEW_EDGES) return;
  for (const end of ['source', 'target'] as const) {
    if (edges.every((edge) => edge[end] === edges[0][end])) {
      reading.note(`${quoted(edges[0][end])} is the ${end} of every edge.`);
    }
  }
  const targets = new Set(edges.map(({ target }) => target));
  if (countsUp(edges.map(({ source }) => source)) && 1.3 * targets.size < edges.length) {
    reading.note('The sources count up like row numbers, but are read as nodes.');
  }
}
