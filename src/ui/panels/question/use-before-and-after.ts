import type { Measured, NamedMetric, Outcome } from '../../../api/model';
import { difference } from '../../../api/trusted-digits';
import { baselineResults } from '../../../state/baseline';
import { useKeptResult } from '../../../state/result-keeper';
import { useResult } from '../../../state/results';
import { formatDifference, formatNumber } from '../../kit/text/numbers';

interface BeforeAndAfter {
  before: string;
  after: string;
  /** Empty unless both have a value. */
  change: string;
  isStale: boolean;
  /** Why the baseline has no value. */
  problem?: string;
}

function textOf(outcome: Outcome<Measured> | undefined): string {
  if (!outcome) return '…';
  return outcome.ok ? formatNumber(outcome.value, outcome.digits) : '—';
}

/** A metric of the baseline and of the present network, as text. */
export function useBeforeAndAfter(part: NamedMetric | 'value'): BeforeAndAfter {
  const [before, after] = [useKeptResult(baselineResults, part), useResult(part)];
  const failure = baselineResults.store((results) => results.failure);
  const [was, is] = [before?.value, after?.value];
  // One side may still be of the metric that was chosen before.
  const isAlike = part !== 'value' || before?.objective === after?.objective;
  return {
    before: failure && !before?.current ? '—' : textOf(was),
    after: textOf(is),
    change: was?.ok && is?.ok && isAlike ? formatDifference(difference(is, was)) : '',
    isStale: !failure && !(before?.current && after?.current),
    problem: failure ?? (was?.ok === false ? was.problem.message : undefined),
  };
}
