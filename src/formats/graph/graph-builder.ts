import type { AttributeValue } from '../../network/attributes';
import { addDecimals } from '../../network/decimal';
import {
  MAX_NODES,
  type Edge,
  type NetworkDocument,
  type NetworkNode,
} from '../../network/document';
import { InputError } from '../../network/input-error';
import { tooManyNodes } from '../limits';
import { counted, quoted } from '../phrases';
import type { Reading } from '../reading';
import { numberIn } from '../text/file-number';
import { cleanName } from '../text/names';

export type Graph = Pick<
  NetworkDocument,
  'name' | 'nodes' | 'edges' | 'time' | 'horizon' | 'outputs'
> &
  Partial<Pick<NetworkDocument, 'inputs'>>;

/** As a file spells them. */
export interface NodeDetails {
  label?: string;
  x?: string;
  y?: string;
  attributes?: readonly (readonly [string, AttributeValue])[];
}

/** Past the limit, nodes are still counted for a moment, so that the refusal can give their number. */
const STEPS_PAST_LIMIT = 400_000;

function sumOf(a: number, b: number): number {
  return Number.isInteger(a) && Number.isInteger(b) ? a + b : addDecimals(a, b);
}

export function chooseUndirected(
  reading: Reading,
  doubt?: string,
  settled = false,
  isLikely = false,
): boolean {
  const direction = reading.choose({
    option: 'direction',
    title: 'Edges run',
    answers: [
      { value: 'directed', label: 'One way' },
      { value: 'undirected', label: 'Both ways' },
    ],
    preferred: isLikely ? 'undirected' : 'directed',
    doubt,
    settled,
  });
  return direction === 'undirected';
}

/** Collects what any list of nodes and edges says: mirrors undirected edges, sums parallel ones. */
export class GraphBuilder {
  name?: string;
  private readonly nodes: NetworkNode[] = [];
  private readonly indices = new Map<string, number>();
  /** By source × MAX_NODES + target, in the file's order. */
  private readonly weights = new Map<number, number>();
  private readonly foreseen = new Set<string>();
  private parallel = 0;
  private mirrored = 0;
  private stepsPastLimit = 0;

  constructor(private readonly reading: Reading) {}

  get size(): number {
    return this.indices.size;
  }

  has(id: string): boolean {
    return this.indices.has(cleanName(id));
  }

  /** The node's position in the order, which its first mention decides. */
  mention(spelling: string): number {
    if (this.size > MAX_NODES && ++this.stepsPastLimit > STEPS_PAST_LIMIT) throw tooManyNodes();
    const id = cleanName(spelling);
    if (!this.indices.has(id)) this.indices.set(id, this.nodes.push({ id }) - 1);
    return this.indices.get(id)!;
  }

  declare(id: string, place: string): void {
    if (cleanName(id) === '') throw new InputError(`${place}: the node's id is empty.`);
    if (this.has(id)) throw new InputError(`${place}: a second node has the id ${quoted(id)}.`);
    this.mention(id);
  }

  describe(id: string, details: NodeDetails): void {
    const node = this.nodes[this.mention(id)];
    const label = cleanName(details.label ?? '');
    if (label && label !== node.id) node.label = label;
    const [x, y] = [details.x, details.y].map((text) => numberIn(text?.trim() ?? ''));
    if (x !== undefined && y !== undefined) Object.assign(node, { x, y });
    const filled = details.attributes?.filter(([name, value]) => name !== '' && value !== '') ?? [];
    if (filled.length > 0) node.attributes = { ...node.attributes, ...Object.fromEntries(filled) };
  }

  checkSize(): void {
    if (this.size > MAX_NODES) throw tooManyNodes(this.size);
  }

  /** For an edge that is kept for later: edges alone may show that the network is too large. */
  foresee(source: string, target: string): void {
    this.checkSize();
    if (this.foreseen.add(source).add(target).size > 2 * MAX_NODES) throw tooManyNodes();
  }

  connect(source: string, target: string, weight: number, undirected: boolean): void {
    const [from, to] = [this.mention(source), this.mention(target)];
    if (weight === 0 || this.size > MAX_NODES) return;
    const { direction } = this.reading.options;
    let repeated = this.add(from, to, weight);
    if (from !== to && (direction ? direction === 'undirected' : undirected)) {
      repeated = this.add(to, from, weight) || repeated;
      this.mirrored++;
    }
    if (repeated) this.parallel++;
  }

  private add(from: number, to: number, weight: number): boolean {
    const before = this.weights.get(from * MAX_NODES + to);
    this.weights.set(from * MAX_NODES + to, before === undefined ? weight : sumOf(before, weight));
    return before !== undefined;
  }

  finish(): Graph {
    this.checkSize();
    const { nodes, reading } = this;
    const edges: Edge[] = [];
    let [oneWay, twoWay] = [false, false];
    for (const [key, weight] of this.weights) {
      const [from, to] = [Math.floor(key / MAX_NODES), key % MAX_NODES];
      const [source, target] = [nodes[from].id, nodes[to].id];
      if (!Number.isFinite(weight)) {
        throw new InputError(`The weights of ${quoted(source)} → ${quoted(target)} overflow.`);
      }
      if (weight !== 0) edges.push({ source, target, weight });
      if (!this.weights.has(to * MAX_NODES + from)) oneWay = true;
      else twoWay ||= from !== to;
    }
    // A list that never has a pair both ways may well be of an undirected network.
    chooseUndirected(reading, undefined, twoWay || !oneWay);
    if (this.mirrored) {
      reading.note(
        `${counted(this.mirrored, 'undirected edge is', 'undirected edges are')} mirrored.`,
      );
    }
    if (this.parallel) {
      reading.note(
        `${counted(this.parallel, 'parallel edge is', 'parallel edges are')} summed with an ` +
          'earlier edge between the same nodes.',
      );
    }
    // Programs that have no layout to write put every node at one point.
    if (nodes.length > 1 && nodes.every(({ x, y }) => x === nodes[0].x && y === nodes[0].y)) {
      for (const node of nodes) {
        delete node.x;
        delete node.y;
      }
    }
    return { name: this.name, nodes, edges };
  }
}
