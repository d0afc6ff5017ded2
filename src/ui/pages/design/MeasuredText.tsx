import type { ReactElement } from 'react';
import type { Measured, Outcome } from '../../../api/model';
import { formatNumber } from '../../kit/text/numbers';

/** A value to its trusted digits, or a dash that says why there is none. */
export function MeasuredText({
  outcome,
  most,
}: {
  outcome: Outcome<Measured>;
  most?: number;
}): ReactElement {
  if (outcome.ok) return <>{formatNumber(outcome.value, outcome.digits, most)}</>;
  const { message } = outcome.problem;
  return (
    <span className="muted" role="img" aria-label={message} title={message}>
      —
    </span>
  );
}
