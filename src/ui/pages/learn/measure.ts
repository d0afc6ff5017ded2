import {
  analysisOf,
  controllabilityOf,
  exactInterval,
  guaranteedLimits,
  rankEdges,
  stabilityOf,
  type RankingOptions,
  stateAfterImpulse,
} from '../../../api/analysis';
import { attackersOf, goalOf, scoreOf } from '../../../api/design';
import {
  frobenius,
  systemOf,
  type EdgeIndex,
  type Matrix,
  type Metric,
  type Outcome,
} from '../../../api/model';
import { bestEdges } from '../../../api/paper';
import { entryOrZero } from '../../../api/trusted-digits';
import type { EdgeEnds, NetworkDocument } from '../../../network/document';
import { InputError } from '../../../network/input-error';
import { edge } from './notation';

/** The engine's answers about one network. Nodes and inputs count from 1, as they are shown. */
interface Measurements {
  /** The state of a node, `t` time steps after a unit impulse on the first input arrived. */
  impulseResponse(node: number, t: number): number;
  unreachable(): number[];
  /** The rank of the controllability matrix, or of its rows for the outputs if there are any. */
  rank(): number;
  /** The fewest time steps in which every state can be reached; Infinity if some never can. */
  stepsNeeded(): number;
  canReach(state: number[]): boolean;
  gramian(row: number, column: number): number;
  energy(state: number[]): number;
  value(metric: Metric): number;
  /** The whole entry of the ECM, or one input's share. Rounding noise comes back as 0. */
  centrality(metric: Metric, edge: EdgeEnds, input?: number): number;
  mostCentral(metric: Metric, among?: RankingOptions['among'], input?: number): EdgeEnds;
  /** The edge on which `weight` really does most, by trying them all. */
  bestEdge(metric: Metric, weight: number): EdgeEnds;
  stability(): { stable: boolean; spectralRadius: number };
  /** The added weights between which the network is stable. */
  exactLimits(edge: EdgeEnds): readonly [number, number];
  guaranteedLimit(edge: EdgeEnds): number;
  /** The trace of the control inputs' Gramian minus that of the malicious inputs' Gramian. */
  advantage(): number;
}

export type Measure = (network: NetworkDocument) => Measurements;

/** A learner's network may have no value: the reason is then the reply to their attempt. */
function known<T>(outcome: Outcome<T>): T {
  if (!outcome.ok) throw new InputError(outcome.problem.message);
  return outcome;
}

const indexOf = ({ source, target }: EdgeEnds): EdgeIndex => ({
  source: Number(source) - 1,
  target: Number(target) - 1,
});
const endsOf = ({ source, target }: EdgeIndex): EdgeEnds => edge(source + 1, target + 1);
const entryOf = ({ data, cols }: Matrix, { source, target }: EdgeIndex): number =>
  data[target * cols + source];

export const measure: Measure = (network) => {
  const system = systemOf(network);
  const { A, time } = system;
  const analysis = analysisOf(system);
  const ecmOf = (metric: Metric, input?: number): { ecm: Matrix; digits: number } =>
    known(analysis.centrality({ metric }, input ? [input - 1] : undefined));
  const objective = { metric: 'trace' } as const;
  const contest = { objective, attackers: attackersOf(network, objective, 'trace', 1) };

  return {
    impulseResponse: (node, t) => stateAfterImpulse(system, t)[node - 1],
    unreachable: () => controllabilityOf(system).unreachable.map((node) => node + 1),
    rank: () => controllabilityOf(system).rank,
    stepsNeeded() {
      const { controllable, stepsNeeded } = controllabilityOf(system);
      return controllable ? stepsNeeded : Infinity;
    },
    canReach(state) {
      // An input along a state that can be reached anyway adds nothing to the rank.
      const drives = state.map((gain, k) => ({ node: String(k + 1), gain }));
      const helped = systemOf({ ...network, inputs: [...network.inputs, { id: '', drives }] });
      return controllabilityOf(helped).rank === controllabilityOf(system).rank;
    },
    gramian: (row, column) =>
      entryOf(known(analysis.gramian()).gramian, indexOf(edge(column, row))),
    energy: (state) => known(analysis.minimumEnergy(Float64Array.from(state))).value,
    value: (metric) => known(analysis.value({ metric })).value,
    centrality(metric, ends, input) {
      const { ecm, digits } = ecmOf(metric, input);
      return entryOrZero(entryOf(ecm, indexOf(ends)), frobenius(ecm), digits);
    },
    mostCentral(metric, among = 'all', input) {
      const options = { among, order: 'highest', selfLoops: false } as const;
      return endsOf(rankEdges(ecmOf(metric, input).ecm, A, options, 1)[0]);
    },
    bestEdge: (metric, weight) =>
      endsOf(known(bestEdges(system, { metric }, { weight, top: 1 })).best[0]),
    stability: () => stabilityOf(A, time),
    exactLimits: (ends) => known(exactInterval(A, time, indexOf(ends))).range,
    guaranteedLimit: (ends) => entryOf(guaranteedLimits(A)!, indexOf(ends)),
    advantage: () => known(scoreOf(goalOf(system, contest), A)).value,
  };
};
