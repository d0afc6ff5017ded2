// The Gramian, the ECM, stability and controllability of one network.
export { analysisOf, type Analysis } from '../control/analysis/analysis';
export { evaluate } from '../control/analysis/evaluate';
export { rankEdges, type RankingOptions } from '../control/centrality/ranking';
export { controllabilityOf, inputsToControl } from '../control/controllability/controllability';
export { normalize, type Normalization } from '../control/normalize';
export { edgeRanges, exactInterval } from '../control/stability/exact';
export { guaranteedLimits } from '../control/stability/guaranteed';
export { contains, weightInside, type Interval } from '../control/stability/interval';
export { stabilityOf, type Stability, type Verdict } from '../control/stability/stability';
