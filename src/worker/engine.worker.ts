// Answers questions about one system at a time, and keeps what they have in common.
import {
  analysisOf,
  controllabilityOf,
  edgeLimits,
  inputsToControl,
  normalize,
  rankRaisingEdges,
  safeWeightsOf,
  stabilityOf,
  valueWith,
  type Analysis,
} from '../api/analysis';
import type { EdgeIndex, Matrix, Objective, System } from '../api/model';
import { boundCurves } from '../api/paper';
import { forceLayout } from '../network/force-layout';
import { GENERATORS } from '../network/generators';
import { reportProgress } from './progress';
import { serve } from './serve';

/** The system that the calls are about, with what has been worked out for it so far. */
let loaded: { serial: number; system: System; analysis: Analysis; safeWeights?: Matrix | null };

function safeWeights(): Matrix | null {
  if (loaded.safeWeights === undefined) loaded.safeWeights = safeWeightsOf(loaded.system);
  return loaded.safeWeights;
}

const engine = {
  load(serial: number, system: System): void {
    if (loaded?.serial !== serial)
      loaded = { serial, system, analysis: analysisOf(system, reportProgress) };
  },
  centrality: (objective: Objective, inputs?: number[]) =>
    loaded.analysis.centrality(objective, inputs),
  value: (objective: Objective) => loaded.analysis.value(objective),
  gramian: () => loaded.analysis.outputGramian(),
  spectrum: () => loaded.analysis.spectrum(),
  stability: () => stabilityOf(loaded.system.A, loaded.system.time),
  controllability: () => controllabilityOf(loaded.system),
  /** At any horizon, since one that is too short has a remedy of its own. */
  rankRaisingEdges: (count: number) =>
    rankRaisingEdges({ ...loaded.system, horizon: 'infinite' }, count),
  inputsToControl: () => inputsToControl(loaded.system),
  safeWeights,
  inputShares: (objective: Objective, edge: EdgeIndex) =>
    loaded.analysis.inputShares(objective, edge),
  edgeLimits: (edge: EdgeIndex) => edgeLimits(loaded.system, edge, safeWeights()),
  valueWith: (objective: Objective, edge: EdgeIndex, added: number) =>
    valueWith(loaded.system, objective, edge, added),
  boundCurves: (objective: Objective, edge: EdgeIndex, weights: number[]) =>
    boundCurves(loaded.system, objective, edge, weights),
  generate: (kind: string, values: Record<string, number>) =>
    GENERATORS.find(({ id }) => id === kind)!.generate(values),
  normalize,
  forceLayout,
};

export type Engine = typeof engine;

serve(engine);
