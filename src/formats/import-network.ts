import {
  FORMAT,
  VERSION,
  withLowestVersion,
  type NetworkDocument,
  type NetworkNode,
} from '../network/document';
import { inputsOn } from '../network/input-edits';
import { InputError } from '../network/input-error';
import { validateDocument } from '../network/validate';
import type { Content } from './content';
import type { Graph } from './graph/graph-builder';
import { variablesNetwork } from './matrix/variables-network';
import { importNodes } from './nodes/import-nodes';
import { openFile, type NamedBytes, type Opened } from './open-file';
import { quoted } from './phrases';
import type { ReadOptions } from './read-options';
import type { Reading } from './reading';
import { readChosenSheet } from './table/choose-sheet';
import { tableNetwork } from './table/table-network';
import { cleanName } from './text/names';

function graphOf(content: Exclude<Content, { kind: 'document' }>, reading: Reading): Graph {
  if (content.kind === 'graph') return content.graph.finish();
  if (content.kind === 'variables') return variablesNetwork(content.variables, reading);
  return readChosenSheet(content.tables, reading, tableNetwork);
}

/** Nobody asked for an archive's node table, so one that does not fit is only noted. */
async function describedBy(
  table: NamedBytes,
  nodes: NetworkNode[],
  reading: Reading,
): Promise<NetworkNode[]> {
  const opened = await importNodes(table, nodes);
  const guess = opened.choices.find(({ guessed }) => guessed);
  if (!opened.ok || guess) {
    reading.note(`${quoted(table.name)} is left out. ${opened.ok ? guess!.doubt : opened.message}`);
    return nodes;
  }
  reading.note(`${quoted(table.name)} describes the nodes. ${opened.value.summary}`);
  for (const note of opened.notes) reading.note(note);
  if (
    /^cent(re|er)s/i.test(table.name) &&
    reading.choices.some(({ option, doubt }) => option === 'rows' && doubt)
  ) {
    reading.note("The Virtual Brain's simulator takes the rows of its weights as targets.");
  }
  return opened.value.nodes;
}

/** A network from a file of any format. Unless the file gives inputs, every node gets one. */
export function importNetwork(
  file: NamedBytes,
  options: ReadOptions = {},
): Promise<Opened<NetworkDocument>> {
  return openFile(file, options, async (content, reading, nodeTable) => {
    if (content.kind === 'document') return content.document;
    const { name = '', nodes, inputs, ...rest } = graphOf(content, reading);
    if (nodes.length === 0) throw new InputError('The file has no nodes.');
    return validateDocument(
      withLowestVersion({
        format: FORMAT,
        version: VERSION,
        name: cleanName(name) || file.name.replace(/\.\w+(\.gz|\.bz2)?$/i, '') || undefined,
        ...rest,
        nodes: nodeTable ? await describedBy(nodeTable, nodes, reading) : nodes,
        inputs: inputs ?? inputsOn(nodes.map(({ id }) => id)),
      }),
    );
  });
}
