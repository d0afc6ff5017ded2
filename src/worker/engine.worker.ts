// Answers questions about one system at a time, and keeps what they have in common.
import {
  analysisOf,
  controllabilityOf,
  edgeLimits,
  impulseResponse,
  inputsToControl,
  normalize,
  rankRaisingEdges,
  safeWeightsOf,
  stabilityOf,
  type Analysis,
  type Interval,
} from '../api/analysis';
import { EdgeVariation, WeightCurve, type CurvePoint } from '../api/curve';
import { withWeight, type EdgeIndex, type Matrix, type Objective, type System } from '../api/model';
import { EdgeScorer, type ScoreRequest } from '../api/scores';
import type { NetworkDocument } from '../network/document';
import { reportProgress } from './progress';
import { serve } from './serve';

/** A system, with what has been worked out for it so far. */
interface Loaded {
  serial: number;
  system: System;
  analysis: Analysis;
  safeWeights?: Matrix | null;
  scorer?: EdgeScorer;
  variation?: EdgeVariation;
  curve?: { key: string; curve: WeightCurve };
  /** For a preview, the weight that is added to an edge of `base`. */
  trial?: { variation: EdgeVariation; added: number };
  /** For a preview, the latest ECM, which the other scores start from. */
  updatedEcm?: { key: string; ecm: ReturnType<EdgeVariation['convergedEcm']> };
}

/** The document's own system. It is kept through a preview, whose results are updates of its own. */
let base: Loaded;
/** The system that the calls are about. */
let loaded: Loaded;
let preview: Loaded | undefined;

function variationOf(edge: EdgeIndex): EdgeVariation {
  const known = base.variation;
  if (known?.edge.source === edge.source && known.edge.target === edge.target) return known;
  return (base.variation = new EdgeVariation(base.system, edge, base.analysis));
}

/** Works on an edge's curve for about this long, and gives every point that it has so far. */
function refineCurve(
  objective: Objective,
  edge: EdgeIndex,
  ranges: ReturnType<typeof edgeLimits>,
  span: Interval,
  milliseconds: number,
): { points: CurvePoint[]; isDone: boolean } {
  const key = `${objective.metric} ${objective.epsilon} ${edge.source} ${edge.target}`;
  if (base.curve?.key !== key)
    base.curve = { key, curve: new WeightCurve(variationOf(edge), objective, ranges) };
  const { curve } = base.curve;
  const steps = curve.refine(span);
  const deadline = performance.now() + milliseconds;
  let isDone = false;
  while (!isDone && performance.now() < deadline) isDone = steps.next().done === true;
  return { points: curve.points(), isDone };
}

function safeWeights(): Matrix | null {
  if (loaded.safeWeights === undefined) loaded.safeWeights = safeWeightsOf(loaded.system);
  return loaded.safeWeights;
}

function centrality(objective: Objective, inputs?: number[]): ReturnType<Analysis['centrality']> {
  const { trial, analysis } = loaded;
  if (!trial || inputs) return analysis.centrality(objective, inputs);
  const key = `${objective.metric} ${objective.epsilon}`;
  if (loaded.updatedEcm?.key !== key)
    loaded.updatedEcm = { key, ecm: trial.variation.convergedEcm(objective, trial.added) };
  return loaded.updatedEcm.ecm ?? analysis.centrality(objective);
}

const engine = {
  load(serial: number, system: System): void {
    if (base?.serial !== serial) {
      base = { serial, system, analysis: analysisOf(system, reportProgress) };
      preview = undefined;
    }
    loaded = base;
  },
  /** Adds weight to an edge of the loaded system. `weight` is the sum, rounded as the document's is. */
  loadPreview(serial: number, edge: EdgeIndex, added: number, weight: number): void {
    if (preview?.serial !== serial) {
      const system = withWeight(base.system, edge, weight);
      const trial = { variation: variationOf(edge), added };
      preview = { serial, system, analysis: analysisOf(system, reportProgress), trial };
    }
    loaded = preview;
  },
  endPreview(): void {
    loaded = base;
  },
  centrality,
  scores(request: ScoreRequest) {
    const { score, objective, inputs } = request;
    loaded.scorer ??= new EdgeScorer(loaded.system, loaded.analysis, reportProgress);
    const found = loaded.scorer.scores(request, () => centrality(objective, inputs));
    return found.ok ? { ...found, score } : found;
  },
  value(objective: Objective) {
    const { trial, analysis } = loaded;
    return trial?.variation.convergedValue(objective, trial.added) ?? analysis.value(objective);
  },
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
  refineCurve,
  impulseResponse,
  normalize,
  // The first screen needs none of the rest, so their code loads on demand.
  async boundCurves(objective: Objective, edge: EdgeIndex, weights: number[]) {
    const { system } = loaded;
    return (await import('../api/paper')).boundCurves(system, objective, edge, weights);
  },
  async generate(kind: string, values: Record<string, number>) {
    const { GENERATORS } = await import('../network/generators');
    return GENERATORS.find(({ id }) => id === kind)!.generate(values);
  },
  async forceLayout(document: NetworkDocument) {
    return (await import('../network/force-layout')).forceLayout(document);
  },
};

export type Engine = typeof engine;

serve(engine);
