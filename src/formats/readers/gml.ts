import { MAX_NODES } from '../../network/document';
import { InputError } from '../../network/input-error';
import type { Content } from '../content';
import { connectRecords, fieldNamed, type EdgeRecord, type Fields } from '../graph/edge-records';
import { GraphBuilder, type NodeDetails } from '../graph/graph-builder';
import { detailsOf, typedValue } from '../graph/node-details';
import { checkDepth, tooManyNodes } from '../limits';
import { counted, quoted } from '../phrases';
import type { Reading } from '../reading';
import { unescapeEntities } from '../text/entities';
import { distinctNames } from '../text/names';

/** Past the limit, nodes are counted this far, so that the refusal can give their number. */
const MAX_COUNTED = 100_000;

/** A `key [ … ]` with its plain values. Those of lists within a node are under `graphics.x` and so on. */
interface List {
  readonly key: string;
  readonly place: string;
  readonly fields: Fields;
  /** The keys whose values stand without quotation marks, as numbers do. */
  readonly bare: Set<string>;
}

function* tokensOf(text: string): Generator<{ token: string; place: string }, void> {
  let line = 1;
  for (const [token] of text.matchAll(/\n|#.*|"[^"]*"?|[[\]]|[^\s[\]"]+/g)) {
    if (token !== '\n' && token[0] !== '#') yield { token, place: `Line ${line}` };
    for (let at = token.indexOf('\n'); at >= 0; at = token.indexOf('\n', at + 1)) line++;
  }
}

/** Each list as it closes, with the lists that are still open round it. */
function* listsOf(text: string): Generator<{ list: List; within: List[] }, void> {
  const open: List[] = [];
  let key: string | undefined;
  let last = 'Line 1';
  for (const { token, place } of tokensOf(text)) {
    last = place;
    if (key === undefined) {
      if (token === ']' && open.length > 0) yield { list: open.pop()!, within: open };
      else if (/^[\p{L}_]/u.test(token)) key = token;
      else throw new InputError(`${place}: expected a key, but found ${quoted(token)}.`);
      continue;
    }
    if (token === ']') throw new InputError(`${place}: ${quoted(key)} has no value.`);
    if (token === '[') {
      checkDepth(
        open.push({ key: key.toLowerCase(), place, fields: new Map(), bare: new Set() }),
        place,
      );
    } else if (token[0] !== '"') {
      open.at(-1)?.fields.set(key, token);
      open.at(-1)?.bare.add(key);
    } else if (token.length > 1 && token.endsWith('"')) {
      open.at(-1)?.fields.set(key, unescapeEntities(token.slice(1, -1)).trim());
    } else throw new InputError(`${place}: a quotation mark is never closed.`);
    key = undefined;
  }
  const unclosed = open.at(-1);
  if (unclosed) {
    throw new InputError(
      `${last}: the file is cut short, inside the ${quoted(unclosed.key)} of ${unclosed.place.toLowerCase()}.`,
    );
  }
}

function take({ key, place, fields }: List, name: string): string {
  const value = fieldNamed(fields, name);
  if (value === undefined) throw new InputError(`${place}: this ${key} has no ${name}.`);
  for (const spelling of fields.keys())
    if (spelling.toLowerCase() === name) fields.delete(spelling);
  return value;
}

function isDirected({ fields, place }: List): boolean | undefined {
  const flag = fieldNamed(fields, 'directed');
  if (flag === undefined) return undefined;
  if (/^(0|1|true|false)$/i.test(flag)) return /^(1|true)$/i.test(flag);
  throw new InputError(`${place}: "directed" must be 0 or 1, not ${quoted(flag)}.`);
}

function nodeDetails({ fields, bare }: List): NodeDetails {
  const { attributes = [], ...details } = detailsOf(fields, {
    label: ['label', 'name', 'labelgraphics.text'],
    x: ['graphics.x', 'graphics.center.x', 'x'],
    y: ['graphics.y', 'graphics.center.y', 'y'],
  });
  return {
    ...details,
    attributes: attributes
      .filter(([name]) => !/^(label)?graphics\./.test(name))
      .map(([name, text]) => [name, bare.has(name) ? typedValue(`${text}`, 'double') : text]),
  };
}

/** A node without an id is known by its label, unless another node has that for an id. */
function declareNodes(graph: GraphBuilder, nodes: List[], reading: Reading): void {
  const given = nodes.map(({ fields }) => fieldNamed(fields, 'id'));
  const details = nodes.map((node, k) => {
    if (given[k] !== undefined) take(node, 'id');
    return nodeDetails(node);
  });
  const taken = given.filter((id) => id !== undefined);
  const wanted = details.flatMap(({ label }, k) => (given[k] ? [] : [label ?? `node ${k + 1}`]));
  const fresh = distinctNames([...taken, ...wanted]).slice(taken.length);
  if (fresh.length > 0) {
    reading.note(
      `${counted(fresh.length, 'node has', 'nodes have')} no id, so the label or the place in the file serves as one.`,
    );
  }
  nodes.forEach(({ place }, k) => {
    const id = given[k] ?? fresh.shift()!;
    graph.declare(id, place);
    graph.describe(id, details[k]);
  });
}

export function read(text: string, reading: Reading): Content {
  const graph = new GraphBuilder(reading);
  const [nodes, edges]: List[][] = [[], []];
  let whole: List | undefined;
  for (const { list, within } of listsOf(text)) {
    const { key, fields } = list;
    const parent = within.at(-1);
    if (key === 'graph' && !parent) {
      if (whole) reading.note('The file has several graphs, and only the first is read.');
      whole ??= list;
    } else if (whole || within[0]?.key !== 'graph') {
      continue;
    } else if (within.length > 1) {
      if (within[1].key !== 'node') continue;
      for (const [name, value] of fields) parent!.fields.set(`${key}.${name}`, value);
    } else if (key === 'node') {
      if (nodes.push(list) > MAX_COUNTED) throw tooManyNodes();
    } else if (key === 'edge') {
      if (nodes.length > MAX_NODES) throw tooManyNodes(nodes.length);
      graph.foresee(fieldNamed(fields, 'source') ?? '', fieldNamed(fields, 'target') ?? '');
      edges.push(list);
    }
  }
  if (!whole) throw new InputError('The file has no "graph [ … ]".');
  if (nodes.length > MAX_NODES) throw tooManyNodes(nodes.length);

  declareNodes(graph, nodes, reading);
  graph.name = fieldNamed(whole.fields, 'name', 'label');
  const directed = isDirected(whole) ?? false;
  const records = edges.map((edge): EdgeRecord => {
    const undirected = !(isDirected(edge) ?? directed);
    edge.fields.delete('directed');
    const [source, target] = [take(edge, 'source'), take(edge, 'target')];
    return { source, target, undirected, fields: edge.fields, place: edge.place };
  });
  connectRecords(graph, records, reading);
  return { kind: 'graph', graph };
}
