import { InputError } from '../../network/input-error';
import type { Content } from '../content';
import { connectRecords, type EdgeRecord, type Fields } from '../graph/edge-records';
import { GraphBuilder } from '../graph/graph-builder';
import { typedValue } from '../graph/node-details';
import { quoted } from '../phrases';
import type { Reading } from '../reading';
import { requireAttribute, walkXml, type XmlElement } from '../text/walk-xml';

function isUndirected(type: string, place: string): boolean {
  const known = ['directed', 'undirected', 'mutual'].indexOf(type.trim().toLowerCase());
  if (known < 0) throw new InputError(`${place}: ${quoted(type)} is not a type of edge.`);
  return known > 0;
}

export function read(text: string, reading: Reading): Content {
  const graph = new GraphBuilder(reading);
  const titles = new Map<string, string>();
  const defaults: Fields = new Map();
  const nodeAttributes = new Map<string, { title: string; type?: string; usual?: string }>();
  const records: EdgeRecord[] = [];
  // The specification's default.
  let edgeType = 'undirected';

  const isEdgeAttribute = (element?: XmlElement): boolean =>
    element?.name === 'attribute' && element.parent?.attributes.class === 'edge';
  /** Gephi gives the weights the id `weight`, whatever title the user has chosen for them. */
  function namesOf(id: string): string[] {
    const isWeight = (name: string): boolean => name.toLowerCase() === 'weight';
    const title = titles.get(id) ?? id;
    if (isWeight(title)) return ['weight'];
    return isWeight(id) && ![...titles.values()].some(isWeight) ? ['weight', title] : [title];
  }

  function setAttribute(node: XmlElement, id: string, value = ''): void {
    const { title = id, type } = nodeAttributes.get(id) ?? {};
    graph.describe(node.attributes.id!, { attributes: [[title, typedValue(value.trim(), type)]] });
  }

  function open(element: XmlElement): void {
    const { name, attributes, parent, place } = element;
    if (name === 'graph') {
      edgeType = attributes.defaultedgetype ?? edgeType;
      graph.name = attributes.name;
    } else if (isEdgeAttribute(element)) {
      const id = requireAttribute(element, 'id');
      titles.set(id, attributes.title ?? id);
    } else if (name === 'attribute' && attributes.id !== undefined) {
      nodeAttributes.set(attributes.id, {
        title: attributes.title ?? attributes.id,
        type: attributes.type,
      });
    } else if (name === 'node') {
      const id = requireAttribute(element, 'id');
      graph.declare(id, place);
      graph.describe(id, { label: attributes.label });
      for (const [key, { usual }] of nodeAttributes) if (usual) setAttribute(element, key, usual);
    } else if (name === 'attvalue' && parent?.parent?.name === 'node') {
      setAttribute(parent.parent, attributes.for ?? attributes.id ?? '', attributes.value);
    } else if (name === 'position' && parent?.name === 'node') {
      graph.describe(parent.attributes.id!, { x: attributes.x, y: attributes.y });
    } else if (name === 'edge') {
      const [source, target] = ['source', 'target'].map((end) => requireAttribute(element, end));
      graph.foresee(source, target);
      records.push({
        source,
        target,
        undirected: isUndirected(attributes.type ?? edgeType, place),
        fields: new Map(attributes.weight ? [['weight', attributes.weight.trim()]] : []),
        place,
      });
    } else if (name === 'attvalue' && parent?.parent?.name === 'edge') {
      // Version 1.0 says `id` where later ones say `for`.
      for (const field of namesOf(attributes.id ?? requireAttribute(element, 'for'))) {
        records.at(-1)!.fields.set(field, requireAttribute(element, 'value').trim());
      }
    }
    if (attributes.start ?? attributes.end ?? attributes.timestamp) {
      reading.note(
        'The graph changes over time. Every edge is read, with the last weight listed for it.',
      );
    }
  }

  function close({ name, parent, text: value }: XmlElement): void {
    if (name === 'default' && isEdgeAttribute(parent)) {
      for (const field of namesOf(parent!.attributes.id!)) defaults.set(field, value.trim());
    } else if (name === 'default') {
      const declared = nodeAttributes.get(parent?.attributes.id ?? '');
      if (declared) declared.usual = value;
    }
  }

  walkXml(text, { open, close });
  if (!defaults.has('weight') && records.some(({ fields }) => fields.has('weight'))) {
    defaults.set('weight', '1');
  }
  connectRecords(graph, records, reading, defaults);
  return { kind: 'graph', graph };
}
