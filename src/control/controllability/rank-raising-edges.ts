import { copy, rowOf, type Matrix } from '../../linalg/matrix';
import { countNonZeros } from '../../linalg/sparse';
import { digraphOf, reachableFrom, selfLoops, strongComponents, unitVector } from '../digraph';
import type { EdgeIndex, System } from '../system';
import { controllabilityOf } from './controllability';
import { commonest } from './input-choice';
import { modulo, PRIMES, propagateModulo, reduce, residues } from './modular';
import { columnsOf, drivenNodes, reachableSpace, stepsAllowed } from './reachable-space';
import { Span } from './span';

export interface RankRaisingEdge extends EdgeIndex {
  /** The edge's whole weight after the change, for which `rank` is exact. */
  readonly weight: number;
  /** The rank of the Gramian, or of its output block, after the change. */
  readonly rank: number;
}

export interface RankRaisingEdges {
  /** Highest rank first. */
  readonly edges: RankRaisingEdge[];
  /** False if the effort ran out, so that an edge that is not listed may do better. */
  readonly isComplete: boolean;
}

/** A choice: the multiplications for the bounds, and again for the rank tests. Each takes about a second. */
const BUDGET = 1e9;
/** Reading a weight as a decimal, and setting up a rank test, cost about as much as this many. */
const COST = { weight: 1e3, test: 1e5 };
/** However large the network, this many edges are tried. */
const FEWEST_TESTS = 3;
/** For a network that has no edge to go by. */
const DEFAULT_WEIGHT = 0.5;

/**
 * The `count` edges that most raise the exact rank when each alone gets a weight typical of the
 * network. The ECM cannot find them: an edge into a part that nothing moves has centrality 0.
 *
 * The edge i → j acts as an input at j that is fed back from i. So some input must lead to i, and
 * the rank rises by no more than with an input at j. That is necessary but not sufficient, so each
 * edge whose bound could make the list gets a rank test of its own.
 */
export function rankRaisingEdges(system: System, count: number): RankRaisingEdges {
  const { A, B, symmetric } = system;
  const n = A.rows;
  const { rankWithinHorizon: before, rank, fullRank } = controllabilityOf(system);
  const highest = Math.min(fullRank, B.cols * stepsAllowed(system));
  if (before >= highest) return { edges: [], isComplete: true };

  const { gains, stateRank } = gainsOfInputs(system);
  const boundOf = ({ source, target }: EdgeIndex): number =>
    Math.min(highest, rank + (gains.get(target) ?? 0) + (symmetric ? (gains.get(source) ?? 0) : 0));
  const targets = [...gains.keys()]
    .filter((node) => rank + gains.get(node)! > before)
    .sort((a, b) => gains.get(b)! - gains.get(a)!);

  const added = typicalWeight(A);
  const cost = n * n * stateRank + COST.weight * countNonZeros(A) + COST.test;
  let testsLeft = Math.max(FEWEST_TESTS, Math.floor(BUDGET / cost));
  const edges: RankRaisingEdge[] = [];
  for (const edge of candidates(system, targets)) {
    const toBeat = edges[count - 1]?.rank ?? before;
    if (boundOf(edge) <= toBeat) continue;
    if (testsLeft-- === 0) return { edges, isComplete: false };
    const weight = strengthened(A.data[edge.target * n + edge.source], added);
    const after = controllabilityOf(withWeight(system, edge, weight)).rankWithinHorizon;
    if (after <= toBeat) continue;
    const place = edges.findLastIndex((listed) => listed.rank >= after) + 1;
    edges.splice(place, 0, { ...edge, weight, rank: after });
    if (edges.length > count) edges.pop();
  }
  return { edges, isComplete: gains.size === n };
}

/** How far an input at each node would raise the rank. Upstream nodes come first, while the budget lasts. */
function gainsOfInputs({ A, B, outputs }: System): {
  gains: Map<number, number>;
  stateRank: number;
} {
  const [prime] = PRIMES;
  const n = A.rows;
  const graph = modulo(digraphOf(A), prime);
  const { states, span, add } = reachableSpace(graph, columnsOf(B), prime, Infinity, outputs);
  const [stateRank, rank] = [states.rank, span.rank];
  const outside = new Set(states.outside());
  const gains = new Map<number, number>();
  let spent = 0;
  for (const node of strongComponents(digraphOf(A)).flat()) {
    if (!outside.has(node)) gains.set(node, 0);
    else if (spent < BUDGET) {
      for (let x = unitVector(n, node); add(x); x = propagateModulo(graph, x, prime)) {
        spent += n * states.rank;
      }
      gains.set(node, span.rank - rank);
      states.truncate(stateRank);
      span.truncate(rank);
    }
  }
  return { gains, stateRank };
}

/**
 * Every edge into these targets that carries a signal, the likeliest first: new edges from promising
 * sources, other new edges, and then present edges and self-loops. The targets take turns, each with
 * a different source, so that a short list is a varied one.
 */
function* candidates(system: System, targets: number[]): Generator<EdgeIndex> {
  const { A, B, symmetric } = system;
  const n = A.rows;
  const reached = new Set(reachableFrom(digraphOf(A), drivenNodes(B)));
  const all = symmetric ? [...Array(n).keys()] : [...reached];
  const promising = promisingSources(system).filter((node) => reached.has(node));
  const seen = new Uint8Array(n * n);
  const passes = [
    { sources: promising, onlyNew: true },
    { sources: all, onlyNew: true },
    { sources: all, onlyNew: false },
  ];
  for (const { sources, onlyNew } of passes) {
    for (let round = 0; round < sources.length; round++) {
      for (const [turn, target] of targets.entries()) {
        const source = sources[(round + turn) % sources.length];
        const entry = target * n + source;
        if (seen[entry] || (onlyNew && (source === target || A.data[entry] !== 0))) continue;
        seen[entry] = 1;
        if (symmetric) seen[source * n + target] = 1;
        if (reached.has(source) || reached.has(target)) yield { source, target };
      }
    }
  }
}

/**
 * The nodes i for which e_i lies outside the row space of [A − dI, B]. Only an edge from one of them
 * raises that matrix's rank, which is the Popov–Belevitch–Hautus test at the commonest self-loop d.
 */
function promisingSources({ A, B }: System): number[] {
  const [prime] = PRIMES;
  const n = A.rows;
  const shift = commonest(residues(selfLoops(digraphOf(A)), prime));
  const rows = new Span(n + B.cols, prime);
  for (let node = 0; node < n; node++) {
    const row = residues(Float64Array.of(...rowOf(A, node), ...rowOf(B, node)), prime);
    row[node] = reduce(row[node] - shift, prime);
    rows.add(row);
  }
  return rows.outside().filter((node) => node < n);
}

/** The median size of the weights between different nodes, to two digits. */
function typicalWeight({ cols, data }: Matrix): number {
  const sizes = data.filter((weight, at) => weight !== 0 && at % (cols + 1) !== 0).map(Math.abs);
  return Number(sizes.sort()[sizes.length >> 1]?.toPrecision(2) ?? DEFAULT_WEIGHT);
}

/** A present edge keeps its sign. Rounding makes 0.1 + 0.2 the 0.3 that a person would type. */
function strengthened(weight: number, added: number): number {
  return Number((weight + (weight < 0 ? -added : added)).toPrecision(12));
}

function withWeight(system: System, { source, target }: EdgeIndex, weight: number): System {
  const A = copy(system.A);
  A.data[target * A.cols + source] = weight;
  if (system.symmetric) A.data[source * A.cols + target] = weight;
  return { ...system, A };
}
