import { labelOf, type NetworkDocument, type NetworkNode } from '../../network/document';
import { distinctEdges } from '../../network/symmetry';
import { ATTRIBUTE_MARK } from '../graph/node-details';
import { keyedAttributes, type AttributeKey, type KeyedAttributes } from './attribute-keys';
import { XML_DECLARATION, xml } from './xml';

function keyElement({ id, name, type }: AttributeKey): string {
  const isTaken = /^(label|x|y)$/i.test(name) || name.startsWith(ATTRIBUTE_MARK);
  const written = isTaken ? ATTRIBUTE_MARK + name : name;
  return xml`  <key id="${id}" for="node" attr.name="${written}" attr.type="${type}"/>`;
}

function nodeElement(node: NetworkNode, attributes: KeyedAttributes): string {
  const { id, x, y } = node;
  const isPlaced = x !== undefined && y !== undefined;
  const position = isPlaced ? xml`<data key="x">${x}</data><data key="y">${y}</data>` : '';
  const data = attributes
    .valuesOf(node)
    .map((each) => xml`<data key="${each.id}">${each.value}</data>`);
  return `${xml`    <node id="${id}"><data key="label">${labelOf(node)}</data>`}${position}${data.join('')}</node>`;
}

export function graphmlText(document: NetworkDocument): string {
  const { name, nodes, symmetric } = document;
  const attributes = keyedAttributes(nodes);
  return [
    XML_DECLARATION,
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    '  <key id="name" for="graph" attr.name="name" attr.type="string"/>',
    '  <key id="label" for="node" attr.name="label" attr.type="string"/>',
    '  <key id="x" for="node" attr.name="x" attr.type="double"/>',
    '  <key id="y" for="node" attr.name="y" attr.type="double"/>',
    ...attributes.keys.map(keyElement),
    '  <key id="weight" for="edge" attr.name="weight" attr.type="double"/>',
    `  <graph edgedefault="${symmetric ? 'undirected' : 'directed'}">`,
    ...(name ? [xml`    <data key="name">${name}</data>`] : []),
    ...nodes.map((node) => nodeElement(node, attributes)),
    ...distinctEdges(document).map(
      ({ source, target, weight }) =>
        xml`    <edge source="${source}" target="${target}"><data key="weight">${weight}</data></edge>`,
    ),
    '  </graph>',
    '</graphml>',
    '',
  ].join('\n');
}
