// One edge as its weight varies: the curve of a metric, and the results while a weight is tried.
export { valueOnCurve, type CurvePoint } from '../control/curve/chords';
export { EdgeVariation } from '../control/curve/edge-variation';
export {
  knownRanges,
  nearestStabilisingRange,
  openingSpan,
  SMALL_CHANGE,
  widestView,
} from '../control/curve/spans';
export { WeightCurve } from '../control/curve/weight-curve';
