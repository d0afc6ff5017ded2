import { labelOf, type NetworkDocument, type NetworkNode } from '../../network/document';
import { distinctEdges } from '../../network/symmetry';
import { keyedAttributes, type KeyedAttributes } from './attribute-keys';
import { XML_DECLARATION, xml } from './xml';

/** The version that both networkx and Gephi read. */
const NAMESPACE = 'http://www.gexf.net/1.2draft';

function declarations({ keys }: KeyedAttributes): string[] {
  const lines = keys.map(
    ({ id, name, type }) => xml`      <attribute id="${id}" title="${name}" type="${type}"/>`,
  );
  return lines.length > 0 ? ['    <attributes class="node">', ...lines, '    </attributes>'] : [];
}

function nodeElement(node: NetworkNode, attributes: KeyedAttributes): string {
  const { id, x, y } = node;
  const isPlaced = x !== undefined && y !== undefined;
  const position = isPlaced ? xml`<viz:position x="${x}" y="${y}" z="0"/>` : '';
  const values = attributes
    .valuesOf(node)
    .map((each) => xml`<attvalue for="${each.id}" value="${each.value}"/>`);
  const data = values.length > 0 ? `<attvalues>${values.join('')}</attvalues>` : '';
  return `${xml`      <node id="${id}" label="${labelOf(node)}">`}${data}${position}</node>`;
}

export function gexfText(document: NetworkDocument): string {
  const { nodes, symmetric } = document;
  const attributes = keyedAttributes(nodes);
  return [
    XML_DECLARATION,
    `<gexf xmlns="${NAMESPACE}" xmlns:viz="${NAMESPACE}/viz" version="1.2">`,
    `  <graph defaultedgetype="${symmetric ? 'undirected' : 'directed'}" mode="static">`,
    ...declarations(attributes),
    '    <nodes>',
    ...nodes.map((node) => nodeElement(node, attributes)),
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
