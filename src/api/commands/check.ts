import type { NetworkDocument } from '../../network/document';
import { controllabilityOf, inputsToControl } from '../../control/controllability/controllability';
import { rankRaisingEdges } from '../../control/controllability/rank-raising-edges';
import { stabilityOf } from '../../control/stability/stability';
import { readNetwork } from './arguments';

export interface CheckResult {
  stable: boolean;
  /** On the stability boundary to within the weights' rounding. `stable` is then false. */
  marginal: boolean;
  spectralRadius: number;
  /** In continuous time only: the greatest real part of an eigenvalue, which decides stability. */
  spectralAbscissa?: number;
  /** The significant digits of each of the two that can be trusted. */
  digits: { spectralRadius: number; spectralAbscissa?: number };
  /** Whether the inputs can reach every state, or with outputs all of theirs, within the horizon. */
  controllable: boolean;
  /** The Gramian's exact rank. */
  rank: number;
  /** With outputs only: the exact rank of the Gramian's block on them. */
  outputRank?: number;
  /** Ids of the nodes to which no path leads from an input. */
  unreachable: string[];
  /** Ids of the nodes, or outputs, that take part in a direction that no horizon can steer. */
  involved: string[];
  /** In discrete time only: the shortest horizon that makes it controllable, or null if none does. */
  stepsNeeded?: number | null;
  /** Ids of a few nodes that, given an input each, would make it controllable. */
  suggestedInputs: string[];
  /**
   * Up to ten edges that each raise `rank`, or `outputRank` if there are outputs, the best first.
   * Each has the whole weight to give it, and the rank that results.
   */
  suggestedEdges: { source: string; target: string; weight: number; rank: number }[];
  /** Says so where stability could not be decided. `stable` is then false. */
  warnings: string[];
}

const SUGGESTED_EDGES = 10;
const UNDECIDED = 'The eigenvalues are too ill conditioned to tell whether the network is stable.';

/** Whether a network is stable and controllable. The rank is exact for the weights as written. */
export async function check(network: NetworkDocument): Promise<CheckResult> {
  const { document, system } = readNetwork(network);
  const { stable, marginal, undecided, spectralRadius, radiusOrAbscissa, digits } = stabilityOf(
    system.A,
    system.time,
  );
  const found = controllabilityOf(system);
  const ofStates = system.outputs ? controllabilityOf({ ...system, outputs: undefined }) : found;
  const controllable = found.rankWithinHorizon === found.fullRank;
  const ids = (nodes: number[]): string[] => nodes.map((node) => document.nodes[node].id);
  const isDiscrete = system.time === 'discrete';
  return {
    stable,
    marginal,
    spectralRadius,
    ...(!isDiscrete && { spectralAbscissa: radiusOrAbscissa }),
    digits: {
      spectralRadius: digits.spectralRadius,
      ...(!isDiscrete && { spectralAbscissa: digits.radiusOrAbscissa }),
    },
    controllable,
    rank: ofStates.rankWithinHorizon,
    ...(system.outputs && { outputRank: found.rankWithinHorizon }),
    unreachable: ids(ofStates.unreachable),
    involved: ids(found.involved),
    ...(isDiscrete && { stepsNeeded: found.controllable ? found.stepsNeeded : null }),
    suggestedInputs: controllable ? [] : ids(inputsToControl(system)),
    suggestedEdges: (controllable ? [] : rankRaisingEdges(system, SUGGESTED_EDGES).edges).map(
      (edge) => {
        const [source, target] = ids([edge.source, edge.target]);
        return { ...edge, source, target };
      },
    ),
    warnings: undecided ? [UNDECIDED] : [],
  };
}
