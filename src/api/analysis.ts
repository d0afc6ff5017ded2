// The Gramian, the ECM, stability and controllability of one network.
export { analysisOf, type Analysis } from '../control/analysis/analysis';
export { evaluate } from '../control/analysis/evaluate';
export { rankEdges, type RankingOptions } from '../control/centrality/ranking';
export { controllabilityOf, inputsToControl } from '../control/controllability/controllability';
export { normalize, type Normalization } from '../control/normalize';
export { edgeRanges, exactInterval } from '../control/stable-range/stable-ranges';
export { guaranteedLimits } from '../control/stable-range/guaranteed';
export { contains, weightInside, type Interval } from '../control/stable-range/interval';
export { stabilityOf, type Stability, type Verdict } from '../control/stability/stability';
