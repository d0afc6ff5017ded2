import { FORMAT, VERSION, type NetworkDocument } from '../network/document';
import { inputsOn } from '../network/input-edits';
import { InputError } from '../network/input-error';
import { validateDocument } from '../network/validate';
import type { Content } from './content';
import type { Graph } from './graph/graph-builder';
import { variablesNetwork } from './matrix/variables-network';
import { openFile, type NamedBytes, type Opened } from './open-file';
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

/** A network from a file of any format. Unless the file is a document, every node gets an input. */
export function importNetwork(
  file: NamedBytes,
  options: ReadOptions = {},
): Promise<Opened<NetworkDocument>> {
  return openFile(file, options, (content, reading) => {
    if (content.kind === 'document') return content.document;
    const { name = '', nodes, edges } = graphOf(content, reading);
    if (nodes.length === 0) throw new InputError('The file has no nodes.');
    return validateDocument({
      format: FORMAT,
      version: VERSION,
      name: cleanName(name) || file.name.replace(/\.\w+(\.gz)?$/i, '') || undefined,
      nodes,
      edges,
      inputs: inputsOn(nodes.map(({ id }) => id)),
    });
  });
}
