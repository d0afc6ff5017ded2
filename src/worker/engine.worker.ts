import {
  analysisOf,
  controllabilityOf,
  edgeRanges,
  evaluate,
  guaranteedLimits,
  inputsToControl,
  normalize,
  stabilityOf,
  type Analysis,
} from '../api/analysis';
import { boundCurves } from '../api/paper';
import {
  withAddedWeight,
  type EdgeIndex,
  type Matrix,
  type Objective,
  type System,
} from '../api/model';
import { forceLayout } from '../network/force-layout';
import { GENERATORS } from '../network/generators';
import { reportProgress } from './progress';
import { serve } from './serve';

/** The system that the calls are about, with what has been worked out for it so far. */
let loaded: { serial: number; system: System; analysis: Analysis; limits?: Matrix | null };

function safeWeights(): Matrix | null {
  if (loaded.limits === undefined) {
    loaded.limits = loaded.system.time === 'discrete' ? guaranteedLimits(loaded.system.A) : null;
  }
  return loaded.limits;
}

const engine = {
  load(serial: number, system: System): void {
    if (loaded?.serial !== serial)
      loaded = { serial, system, analysis: analysisOf(system, reportProgress) };
  },
  centrality: (objective: Objective, inputs?: number[]) =>
    loaded.analysis.centrality(objective, inputs),
  value: (objective: Objective) => loaded.analysis.value(objective),
  gramian: () => loaded.analysis.gramian(),
  spectrum: () => loaded.analysis.spectrum(),
  stability: () => stabilityOf(loaded.system.A, loaded.system.time),
  controllability: () => controllabilityOf(loaded.system),
  inputsToControl: () => inputsToControl(loaded.system),
  safeWeights,
  inputShares: (objective: Objective, edge: EdgeIndex) =>
    loaded.analysis.inputShares(objective, edge),
  edgeLimits(edge: EdgeIndex) {
    const { A, time } = loaded.system;
    const guaranteed = safeWeights()?.data[edge.target * A.cols + edge.source] ?? null;
    return { guaranteed, ...edgeRanges(A, time, edge) };
  },
  valueWith: (objective: Objective, edge: EdgeIndex, added: number) =>
    evaluate(withAddedWeight(loaded.system, edge, added), objective),
  boundCurves: (objective: Objective, edge: EdgeIndex, weights: number[]) =>
    boundCurves(loaded.system, objective, edge, weights),
  generate: (kind: string, values: Record<string, number>) =>
    GENERATORS.find(({ id }) => id === kind)!.generate(values),
  normalize,
  forceLayout,
};

export type Engine = typeof engine;

serve(engine);
