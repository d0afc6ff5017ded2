import { labelOf, type NetworkDocument, type NetworkNode } from '../../network/document';
import { distinctEdges } from '../../network/symmetry';
import { XML_DECLARATION, xml } from './xml';

/** The version that both networkx and Gephi read. */
const NAMESPACE = 'http://www.gexf.net/1.2draft';

function nodeElement(node: NetworkNode): string {
  const { id, x, y } = node;
  const isPlaced = x !== undefined && y !== undefined;
  const position = isPlaced ? xml`<viz:position x="${x}" y="${y}" z="0"/>` : '';
  return `${xml`      <node id="${id}" label="${labelOf(node)}">`}${position}</node>`;
}

export function gexfText(document: NetworkDocument): string {
  const { nodes, symmetric } = document;
  return [
    XML_DECLARATION,
    `<gexf xmlns="${NAMESPACE}" xmlns:viz="${NAMESPACE}/viz" version="1.2">`,
    `  <graph defaultedgetype="${symmetric ? 'undirected' : 'directed'}" mode="static">`,
    '    <nodes>',
    ...nodes.map(nodeElement),
    '    </nodes>',
    '    <edges>',
    ...distinctEdges(document).map(
      ({ source, target, weight }, k) =>
        xml`      <edge id="${k}" source="${source}" target="${target}" weight="${weight}"/>`,
    ),
    '    </edges>',
    '  </graph>',
    '</gexf>',
    '',
  ].join('\n');
}
