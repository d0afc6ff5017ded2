import type { ReactElement } from 'react';
import { definitionOf } from '../../../api/model';
import { useValueFromCurve } from '../../../state/curve-value';
import { useResult } from '../../../state/results';
import { useSelection } from '../../../state/selection';
import { formatNumber } from '../../kit/text/numbers';
import { baseValueOf, type EdgeStudy } from './edge-study';
import { ShortHorizon } from './ShortHorizon';

/** The panel's main sentence, which says what adding weight to this edge does to the metric. */
export function Effect({ study }: { study: EdgeStudy }): ReactElement {
  const isTrying = useSelection(({ added }) => added !== 0);
  const result = useResult('value');
  const fromCurve = useValueFromCurve(!result?.current);
  const tried = fromCurve ?? result?.value;
  const [base, { slope }] = [baseValueOf(study), study];
  const { noun, name } = definitionOf(study.objective.metric);
  if (isTrying && base && tried?.ok) {
    return (
      <>
        {base.ok
          ? `${name} goes from ${formatNumber(base.value, base.digits)} to`
          : `With this weight the ${noun} is`}{' '}
        <strong data-stale={!result?.current && !fromCurve}>
          {formatNumber(tried.value, tried.digits)}
        </strong>
        .
      </>
    );
  }
  if (isTrying && base?.ok && tried) return <>With this weight there is no {noun}.</>;
  if (!slope) return <>The {noun} has no slope at the present weight.</>;
  if (slope.value === 0 || slope.digits < 1) {
    const unchanged = <>To first order, its weight leaves the {noun} unchanged.</>;
    return slope.value === 0 ? <ShortHorizon study={study}>{unchanged}</ShortHorizon> : unchanged;
  }
  return (
    <>
      Strengthening this edge {slope.value > 0 ? 'raises' : 'lowers'} the {noun} by{' '}
      <strong title="This slope is twice the edge’s centrality.">
        {formatNumber(Math.abs(slope.value), slope.digits)}
      </strong>{' '}
      per unit of weight.
    </>
  );
}
