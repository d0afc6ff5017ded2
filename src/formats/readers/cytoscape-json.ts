import { readList, readObject } from '../../network/fields';
import type { Content } from '../content';
import { connectRecords, fieldNamed, type EdgeRecord } from '../graph/edge-records';
import { GraphBuilder } from '../graph/graph-builder';
import { fieldsOf, nodeFieldsOf, requireId } from '../graph/json-graph';
import { detailsOf } from '../graph/node-details';
import type { Reading } from '../reading';
import { isJsonObject } from '../text/parse-json';

const LABELS = ['label', 'name', 'shared_name'];
/** What Cytoscape keeps for its own use. */
const BOOKKEEPING = ['id', 'SUID', 'selected'];

/** Elements come as one list or as `nodes` and `edges`, at the top or under `elements`. */
function* elementsOf(elements: unknown): Generator<[unknown, string, string?], void> {
  if (Array.isArray(elements)) {
    for (const [k, element] of elements.entries()) yield [element, `elements[${k}]`];
    return;
  }
  const groups = readObject(elements, 'elements');
  for (const group of ['nodes', 'edges']) {
    for (const [k, element] of readList(groups[group] ?? [], group).entries()) {
      yield [element, `${group}[${k}]`, group];
    }
  }
}

export function read(json: unknown, reading: Reading): Content {
  const top = isJsonObject(json) ? json : {};
  const graph = new GraphBuilder(reading);
  graph.name = fieldsOf(top.data).get('name');
  const records: EdgeRecord[] = [];
  for (const [value, place, listedAs] of elementsOf(top.elements ?? json)) {
    const element = readObject(value, place);
    const data = readObject(element.data, `${place}.data`);
    const fields = fieldsOf(data, 'source', 'target');
    const group = listedAs ?? element.group ?? ('source' in data ? 'edges' : 'nodes');
    if (group === 'edges') {
      const [source, target] = ['source', 'target'].map((end) => requireId(data[end], place, end));
      const undirected = (data.directed ?? top.directed) === false;
      records.push({ source, target, undirected, fields, place });
      continue;
    }
    // networkx spells a tuple one way in `id`, and another in `value` and in its edges.
    const id = requireId('multigraph' in top ? (data.value ?? data.id) : data.id, place, 'id');
    const position = fieldsOf(element.position ?? data);
    graph.declare(id, place);
    const own = nodeFieldsOf(data, ...BOOKKEEPING, ...('multigraph' in top ? ['value'] : []));
    const axes = element.position ? {} : { x: ['x'], y: ['y'] };
    graph.describe(id, {
      attributes: detailsOf(own, { label: LABELS, ...axes }).attributes,
      label: fieldNamed(fields, ...LABELS),
      x: position.get('x'),
      y: position.get('y'),
    });
  }
  connectRecords(graph, records, reading);
  return { kind: 'graph', graph };
}
