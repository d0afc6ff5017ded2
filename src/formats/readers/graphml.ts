import { InputError } from '../../network/input-error';
import type { Content } from '../content';
import { connectRecords, type EdgeRecord, type Fields } from '../graph/edge-records';
import { GraphBuilder, type NodeDetails } from '../graph/graph-builder';
import { ATTRIBUTE_MARK, detailsOf, typedValue } from '../graph/node-details';
import type { Reading } from '../reading';
import { requireAttribute, walkXml, type XmlElement } from '../text/walk-xml';

function nearest(element: XmlElement | undefined, name: string): XmlElement | undefined {
  while (element && element.name !== name) element = element.parent;
  return element;
}

function isUndirected(edge: XmlElement): boolean {
  const own = edge.attributes.directed?.trim().toLowerCase();
  if (own !== undefined) return own === 'false' || own === '0';
  return nearest(edge, 'graph')?.attributes.edgedefault?.trim().toLowerCase() === 'undirected';
}

/** `types` has the declared type of each field. */
function nodeDetails(fields: Fields, types: Fields): NodeDetails {
  const { attributes = [], ...details } = detailsOf(fields, {
    label: ['label', 'name', 'drawn label', 'dn_name'],
    x: ['x', 'drawn x', 'dn_position_x'],
    y: ['y', 'drawn y', 'dn_position_y'],
  });
  return {
    ...details,
    attributes: attributes
      .filter(([name]) => !/^drawn (label|x|y)$/.test(name))
      .map(([name, text]) => [
        name.startsWith(ATTRIBUTE_MARK) ? name.slice(ATTRIBUTE_MARK.length) : name,
        typedValue(`${text}`, types.get(name)),
      ]),
  };
}

export function read(text: string, reading: Reading): Content {
  const graph = new GraphBuilder(reading);
  const keyNames = new Map<string, string>();
  const keyTypes = new Map<string, string>();
  /** Keys may share a name and differ in type, so a name has the type of its latest value. */
  const types: Fields = new Map();
  const defaults = { node: new Map() as Fields, edge: new Map() as Fields };
  const fieldsOf = new Map<XmlElement | undefined, Fields>();
  const records: EdgeRecord[] = [];
  const arrowheads = new Set<string>();
  let graphs = 0;

  const keyName = (id: string): string => keyNames.get(id) ?? id;
  /** yEd keeps labels and positions in its own elements, deep inside a node's data. */
  const setDrawn = (element: XmlElement, name: string, value: string | undefined): void => {
    const fields = fieldsOf.get(nearest(element, 'data')?.parent);
    if (value && !fields?.has(`drawn ${name}`)) fields?.set(`drawn ${name}`, value);
  };

  function open(element: XmlElement): void {
    const { name, attributes, parent, place } = element;
    if (name === 'graph' && parent?.name === 'graphml') graphs++;
    if (graphs > 1) return;
    if (name === 'key') {
      const id = requireAttribute(element, 'id');
      keyNames.set(id, attributes['attr.name']?.trim() ?? id);
      keyTypes.set(id, attributes['attr.type'] ?? 'string');
    } else if (name === 'hyperedge') {
      throw new InputError(`${place}: a hyperedge has no place in a matrix. Split it into edges.`);
    } else if ((name === 'node' || name === 'edge') && parent?.name === 'graph') {
      if (name === 'node') graph.declare(requireAttribute(element, 'id'), place);
      fieldsOf.set(element, new Map());
    } else if (name === 'Geometry') {
      const centre = (corner?: string, size = '0'): string =>
        `${Number(corner) + Number(size) / 2}`;
      setDrawn(element, 'x', centre(attributes.x, attributes.width));
      setDrawn(element, 'y', centre(attributes.y, attributes.height));
    } else if (name === 'Arrows') {
      arrowheads.add(`${attributes.source} ${attributes.target}`);
    }
  }

  function close(element: XmlElement): void {
    const { name, attributes, parent, place } = element;
    if (graphs > 1) return;
    const fields = fieldsOf.get(element);
    fieldsOf.delete(element);
    if (name === 'default' && parent?.name === 'key') {
      for (const owner of ['node', 'edge'] as const) {
        if (![owner, 'all'].includes(parent.attributes.for ?? 'all')) continue;
        defaults[owner].set(keyName(parent.attributes.id!), element.text.trim());
        if (owner === 'node')
          types.set(keyName(parent.attributes.id!), keyTypes.get(parent.attributes.id!)!);
      }
    } else if (name === 'data') {
      const key = keyName(requireAttribute(element, 'key'));
      fieldsOf.get(parent)?.set(key, element.text.trim());
      if (parent?.name === 'node') types.set(key, keyTypes.get(attributes.key!) ?? 'string');
      if (key === 'name' && parent?.parent?.name === 'graphml') graph.name = element.text;
    } else if (name === 'NodeLabel') {
      setDrawn(element, 'label', element.text.trim());
    } else if (name === 'node' && fields) {
      const all = new Map([...defaults.node, ...fields]);
      graph.describe(attributes.id!, nodeDetails(all, types));
    } else if (name === 'edge' && fields) {
      const [source, target] = ['source', 'target'].map((end) => requireAttribute(element, end));
      graph.foresee(source, target);
      // Some writers put the weight on the element itself, as GEXF does.
      if (attributes.weight && !fields.has('weight')) fields.set('weight', attributes.weight);
      records.push({ source, target, undirected: isUndirected(element), fields, place });
    }
  }

  walkXml(text, { open, close });
  if (graphs > 1) reading.note(`The file has ${graphs} graphs, and only the first is read.`);
  if (arrowheads.size > 1) {
    reading.note('The edges have different arrowheads, which are not read as signs or directions.');
  }
  connectRecords(graph, records, reading, defaults.edge);
  return { kind: 'graph', graph };
}
