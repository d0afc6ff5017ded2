// While the slider moves, the metric is read from the edge's curve, a frame before the engine answers.
import { create } from 'zustand';
import { valueOnCurve, type CurvePoint } from '../api/curve';
import type { Measured, Outcome } from '../api/model';
import { useSelection } from './selection';

/** The selected edge's curve, while the edge panel has one for the present network and metric. */
export const useShownCurve = create<{ curve: readonly CurvePoint[] }>(() => ({ curve: [] }));

/** With fewer digits than this, the value would not visibly change as the slider moves. */
const LEAST_DIGITS = 2;

/** The metric at the trial weight, if it is wanted and the curve can be interpolated there. */
export function useValueFromCurve(isWanted: boolean): Outcome<Measured> | undefined {
  const added = useSelection((selection) => (isWanted ? selection.added : 0));
  const found = useShownCurve(({ curve }) => (added === 0 ? undefined : curve));
  const measured = found && valueOnCurve(found, added);
  return measured && measured.digits >= LEAST_DIGITS ? { ok: true, ...measured } : undefined;
}
