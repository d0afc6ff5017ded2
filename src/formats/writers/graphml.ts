import { labelOf, type NetworkDocument, type NetworkNode } from '../../network/document';
import { distinctEdges } from '../../network/symmetry';
import { XML_DECLARATION, xml } from './xml';

function nodeElement(node: NetworkNode): string {
  const { id, x, y } = node;
  const isPlaced = x !== undefined && y !== undefined;
  const position = isPlaced ? xml`<data key="x">${x}</data><data key="y">${y}</data>` : '';
  return `${xml`    <node id="${id}"><data key="label">${labelOf(node)}</data>`}${position}</node>`;
}

export function graphmlText(document: NetworkDocument): string {
  const { name, nodes, symmetric } = document;
  return [
    XML_DECLARATION,
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    '  <key id="name" for="graph" attr.name="name" attr.type="string"/>',
    '  <key id="label" for="node" attr.name="label" attr.type="string"/>',
    '  <key id="x" for="node" attr.name="x" attr.type="double"/>',
    '  <key id="y" for="node" attr.name="y" attr.type="double"/>',
    '  <key id="weight" for="edge" attr.name="weight" attr.type="double"/>',
    `  <graph edgedefault="${symmetric ? 'undirected' : 'directed'}">`,
    ...(name ? [xml`    <data key="name">${name}</data>`] : []),
    ...nodes.map(nodeElement),
    ...distinctEdges(document).map(
      ({ source, target, weight }) =>
        xml`    <edge source="${source}" target="${target}"><data key="weight">${weight}</data></edge>`,
    ),
    '  </graph>',
    '</graphml>',
    '',
  ].join('\n');
}
