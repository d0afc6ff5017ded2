import { Fragment, memo, type ReactElement, type ReactNode } from 'react';
import type { Interval } from '../../../api/analysis';
import { knownRanges } from '../../../api/curve';
import { digitsToSeparate } from '../../../network/rounding';
import { useDocument } from '../../../state/document';
import { useSelection } from '../../../state/selection';
import { setView, useView } from '../../../state/view';
import { Button } from '../../kit/controls/Button';
import { Checkbox } from '../../kit/controls/Checkbox';
import { Symbols } from '../../kit/controls/Symbols';
import { inputNames } from '../../kit/text/inputs';
import { formatBound, formatEntry, formatRange } from '../../kit/text/numbers';
import { colorOf, colorScaleOf, placeOn } from '../../kit/theme/color-scale';
import { usePalette } from '../../kit/theme/use-theme';
import type { EdgeStudy } from './edge-study';
import type { Limits } from './stable-weights';

const LISTED_SHARES = 12;

/** Such as "added weight from −5.051 to +3.451", or "any added weight". */
function addedWeights(ranges: Interval[]): ReactNode {
  if (ranges[0].every((end) => !Number.isFinite(end))) return 'any added weight';
  return (
    <>
      added weight{' '}
      {ranges.map((range, k) => (
        <Fragment key={range[0]}>
          {k > 0 && ', or '}
          {range.every(Number.isFinite) && digitsToSeparate(range, 1) !== null && 'from '}
          <strong>{formatRange(range)}</strong>
        </Fragment>
      ))}
    </>
  );
}

function StableRanges({ limits }: { limits: Limits }): ReactElement {
  const { exact, stable, guaranteed } = limits;
  const ranges = knownRanges(limits);
  if (ranges.length === 0) {
    return (
      <p className="muted">
        {stable.ok
          ? 'No weight on this edge alone makes the network stable.'
          : stable.problem.message}
      </p>
    );
  }
  return (
    <>
      <p className="edge-ranges">
        {exact.ok ? 'Stays stable for' : 'Stabilised by'} {addedWeights(ranges)}.
      </p>
      {guaranteed !== null && guaranteed < Infinity && (
        <p className="muted">The paper guarantees ±{formatBound('down', guaranteed)}.</p>
      )}
      {!stable.ok && <p className="muted">Rounding error hides whether other ranges are stable.</p>}
    </>
  );
}

const Shares = memo(function Shares({
  shares,
  digits,
}: {
  shares: Float64Array;
  digits: number;
}): ReactElement {
  const names = inputNames(useDocument((state) => state.document));
  const palette = usePalette();
  const scale = colorScaleOf(shares);
  const largestFirst = [...shares.keys()].sort((a, b) => Math.abs(shares[b]) - Math.abs(shares[a]));
  const listed = shares.length > 3 ? largestFirst.slice(0, LISTED_SHARES) : [...shares.keys()];
  const rest = largestFirst.slice(LISTED_SHARES).reduce((sum, column) => sum + shares[column], 0);
  const row = (name: string, share: number, key: number): ReactElement => (
    <div key={key}>
      <dt className="truncate" title={name}>
        {name}
      </dt>
      <dd>
        <i
          style={{
            scale: `${Math.abs(placeOn(scale, share))} 1`,
            background: colorOf(scale, share, palette),
          }}
        />
        {formatEntry(share, scale.max, digits)}
      </dd>
    </div>
  );
  return (
    <dl className="edge-shares">
      {listed.map((column) => row(names[column] ?? '', shares[column], column))}
      {shares.length > LISTED_SHARES && row('the rest', rest, -1)}{' '}
    </dl>
  );
});

/**
 * The facts beside the curve: the stable range of the weight, and each input's share of the
 * centrality.
 */
export function EdgeFacts({
  study,
  stale,
  onAskForShares,
}: {
  study: EdgeStudy;
  stale: boolean;
  onAskForShares(): void;
}): ReactElement {
  const previewing = useSelection(({ added }) => added !== 0);
  const showBounds = useView((view) => view.bounds);
  const { limits, shares, bounds } = study;
  const failed =
    bounds && (bounds.ok ? bounds.curves.find((curve) => curve.failed)?.failed : bounds.problem);
  return (
    <div
      className="edge-facts"
      data-stale={stale}
      tabIndex={0}
      role="group"
      aria-label="About this edge"
    >
      <div data-spot="limits">
        <StableRanges limits={limits} />
      </div>
      <Checkbox checked={showBounds} onChange={(bounds) => setView({ bounds })}>
        Show upper bounds
      </Checkbox>
      {failed && (
        <p className="muted">
          {bounds.ok && 'Where a bound stops: '}
          <Symbols>{failed.message}</Symbols>
        </p>
      )}
      {!shares && study.slope && <Button onClick={onAskForShares}>Show centrality by input</Button>}
      {shares?.ok && (
        <div data-spot="shares">
          <h3>Centrality by input{previewing && ', before'}</h3>
          <Shares {...shares} />
        </div>
      )}
    </div>
  );
}
