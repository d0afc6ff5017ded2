import { readList, readObject } from '../../network/fields';
import { InputError } from '../../network/input-error';
import type { Content } from '../content';
import { connectRecords, fieldNamed, type EdgeRecord, type Fields } from '../graph/edge-records';
import { GraphBuilder } from '../graph/graph-builder';
import { fieldsOf, idText, nodeFieldsOf, requireId } from '../graph/json-graph';
import { detailsOf } from '../graph/node-details';
import type { Reading } from '../reading';
import { isJsonObject, type JsonObject } from '../text/parse-json';

/** graphology and the JSON Graph Format keep attributes one level down. */
function attributesOf(item: JsonObject, ...except: string[]): Fields {
  return new Map([...fieldsOf(item, ...except), ...fieldsOf(item.attributes ?? item.metadata)]);
}

function nodeList(nodes: unknown): JsonObject[] {
  if (isJsonObject(nodes)) {
    return Object.entries(nodes).map(([id, node]) => ({ ...readObject(node, `nodes.${id}`), id }));
  }
  return readList(nodes ?? [], 'nodes').map((node) => (isJsonObject(node) ? node : { id: node }));
}

/** After a simulation, D3 has replaced each end by its node. */
function endOf(end: unknown): unknown {
  return isJsonObject(end) ? (end.id ?? end.index ?? end.name) : end;
}

export function read(json: unknown, reading: Reading): Content {
  const file = Array.isArray(json) ? { edges: json } : readObject(json, 'The JSON');
  const top = !('nodes' in file) && isJsonObject(file.graph) ? { ...file, ...file.graph } : file;
  const key = ['links', 'edges'].find((each) => each in top);
  if (!key) {
    throw new InputError(
      'The JSON is not a network: it has no "links" or "edges" (node-link) and no "elements" (Cytoscape).',
    );
  }
  const undirected = top.directed === false || fieldsOf(top.options).get('type') === 'undirected';
  const links = readList(top[key], key).map((link, k) => readObject(link, `${key}[${k}]`));
  const ends = links.map((link) => [link.source ?? link.from, link.target ?? link.to].map(endOf));

  const nodes = nodeList(top.nodes);
  const ids = nodes.map((node) => idText(node.id ?? node.key));
  const names = nodes.map((node, k) => ids[k] ?? idText(node.name ?? node.label));
  const allEnds = (test: (end: unknown) => boolean): boolean =>
    ends.every((two) => two.every(test));
  const known = new Set(names);
  // Early D3 and networkx 1, whose "graph" is a list, give positions in the list of nodes.
  const byPosition =
    allEnds((end) => typeof end === 'number' && end in nodes) &&
    (Array.isArray(top.graph) || !allEnds((end) => known.has(idText(end))));
  if (byPosition && ids.some((id) => id !== undefined) && links.length > 0) {
    reading.note('The links name nodes by their place in the list, counted from 0, not by id.');
  }

  const graph = new GraphBuilder(reading);
  graph.name = fieldsOf(top.graph ?? top.attributes).get('name');
  const nodeIds = nodes.map((node, k) => {
    const id = (byPosition ? ids[k] : names[k]) ?? String(k);
    const fields = attributesOf(node);
    const [x, y] = Array.isArray(node.pos) ? node.pos.map(String) : [];
    graph.declare(id, `nodes[${k}]`);
    const own = new Map([
      ...nodeFieldsOf(node, 'id', 'key', 'pos'),
      ...nodeFieldsOf(node.attributes ?? node.metadata),
    ]);
    graph.describe(id, {
      attributes: detailsOf(own, { label: ['label', 'name'], x: ['x'], y: ['y'] }).attributes,
      label: fieldNamed(fields, 'label', 'name'),
      x: fields.get('x') ?? x,
      y: fields.get('y') ?? y,
    });
    return id;
  });
  const records = links.map((link, k): EdgeRecord => {
    const place = `${key}[${k}]`;
    const [source, target] = ends[k].map((end, side) =>
      byPosition ? nodeIds[end as number] : requireId(end, place, side ? 'target' : 'source'),
    );
    const own = link.undirected === true || link.directed === false;
    const fields = attributesOf(link, 'source', 'target', 'from', 'to');
    return { source, target, undirected: own || (undirected && !link.directed), fields, place };
  });
  connectRecords(graph, records, reading);
  return { kind: 'graph', graph };
}
