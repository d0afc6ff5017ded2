import type { Comparison, NetworkResult, StudyMetric } from './study-network';

/** f_XC: what choosing by the ECM loses against a search of all edges. */
const shortfall = ({ exhaustive, central }: Comparison): number => Math.abs(exhaustive - central);
/** f_CI: what choosing by the ECM gains. */
const gain = ({ central, initial }: Comparison): number => Math.abs(central - initial);
const percent = (amount: number, { initial }: Comparison): number =>
  (100 * amount) / Math.abs(initial);

/** What the study measures on one network; NaN where it is not defined. */
const MEASURES = {
  initial: ({ initial }) => Math.abs(initial),
  shortfall,
  gain,
  shortfallPercent: (each) => percent(shortfall(each), each),
  gainPercent: (each) => percent(gain(each), each),
  estimateErrorPercent: (each) => percent(Math.abs(each.exhaustive - (each.estimate ?? NaN)), each),
  optimalPercent: (each) => (shortfall(each) === 0 ? 100 : 0),
  polePercent: ({ estimate, crossesPole }) => (estimate === null ? NaN : 100 * Number(crossesPole)),
} satisfies Record<string, (each: Comparison) => number>;

export type Measure = keyof typeof MEASURES;

/** One value for each network that has one, at the study's weight number `column`. */
export function measured(
  results: readonly NetworkResult[],
  metric: StudyMetric,
  column: number,
  measure: Measure,
): number[] {
  return results
    .map((result) => result[metric][column])
    .map((each) => (each ? MEASURES[measure](each) : NaN))
    .filter(Number.isFinite);
}
