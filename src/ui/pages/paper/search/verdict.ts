import type { Estimate, FirstOrder } from '../../../../api/paper';
import { surelyExceeds } from '../../../../api/trusted-digits';
import { edgeName } from '../../../../state/model';
import { formatPlain } from '../../../kit/text/numbers';

/** The answer to "Is first order enough?", and its reason. */
export function verdictOf(
  { initial, central, predicted, best: [best] }: FirstOrder,
  labels: string[],
  symmetric?: boolean,
): [string, string] {
  const winner = edgeName(labels, best, symmetric);
  if (!predicted) return ['This metric has no ECM here.', `The search picks ${winner}.`];
  if (!central.ok) {
    return ['No.', `The ECM’s edge leaves the metric without a value. The search picks ${winner}.`];
  }
  if (predicted.data[central.target * predicted.cols + central.source] <= 0) {
    return ['The ECM predicts no gain on any edge.', `The search picks ${winner}.`];
  }
  const pick = edgeName(labels, central, symmetric);
  if (!surelyExceeds(best, central)) {
    return ['Yes.', `The ECM picks ${pick}, and no edge does better.`];
  }
  const share = initial.ok ? (central.value - initial.value) / (best.value - initial.value) : 0;
  const percent = share > 0.999 ? 'over 99.9' : formatPlain(100 * share, 3);
  const partial = share > 0 && share < 1;
  return [
    partial && share >= 0.9 ? 'Nearly.' : 'No.',
    partial
      ? `The ECM picks ${pick}, which gains ${percent} % of what ${winner} does.`
      : `The ECM picks ${pick}, but ${winner} does better.`,
  ];
}

/** The faults of an estimate that can be detected without knowing the true value. */
export function cautionFor({
  crossesPole,
  value,
  points,
}: Estimate): { word: string; reason: string } | undefined {
  if (crossesPole) return { word: 'unreliable', reason: 'Unreliable: it lies beyond a pole' };
  if (points.every((point) => point.value <= value)) return undefined;
  return { word: 'too low', reason: 'Too low: a fitted edge does better' };
}
