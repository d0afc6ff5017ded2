import { ArrowDown, ArrowUp } from 'lucide-react';
import { Fragment, type ReactElement } from 'react';
import type { Side } from '../../../../api/design';
import type { Measured, Outcome } from '../../../../api/model';
import { surelyExceeds } from '../../../../api/trusted-digits';
import { titleOf } from '../../../kit/text/metrics';
import { MeasuredText } from '../MeasuredText';
import type { Found } from './use-proposal';

const SIDE_NAMES: Record<Side, string> = { control: 'Control inputs', attackers: 'Attackers' };

/**
 * Designs tend to end where eigenvalues coincide, and there the spectral radius loses half its
 * digits or more. So only this many are shown.
 */
const GROWTH_DIGITS = 4;

/** More than these would not fit the table. */
const DIGIT_CHOICES = [4, 5, 6, 7];

interface RowProps {
  name: string;
  before: Outcome<Measured>;
  after: Outcome<Measured>;
  counts?: boolean;
}

function Trend({ before, after }: Omit<RowProps, 'name'>): ReactElement | null {
  if (!before.ok || !after.ok) return null;
  const rose = surelyExceeds(after, before);
  if (!rose && !surelyExceeds(before, after)) return null;
  const Arrow = rose ? ArrowUp : ArrowDown;
  return <Arrow role="img" aria-label={rose ? 'higher' : 'lower'} />;
}

/** The fewest digits, from the usual number up, at which two values read differently. */
function digitsApart({ before, after }: Omit<RowProps, 'name'>): number | undefined {
  if (!before.ok || !after.ok) return undefined;
  if (!surelyExceeds(after, before) && !surelyExceeds(before, after)) return undefined;
  return DIGIT_CHOICES.find(
    (most) => before.value.toPrecision(most) !== after.value.toPrecision(most),
  );
}

function Row({ name, before, after, counts }: RowProps): ReactElement {
  const most = digitsApart({ before, after });
  return (
    <tr className={counts ? 'design-chosen' : undefined}>
      <th>{name}</th>
      <td className="number">
        <MeasuredText outcome={before} most={most} />
      </td>
      <td className="number">
        <MeasuredText outcome={after} most={most} />
      </td>
      <td className="design-action muted">
        <Trend before={before} after={after} />
      </td>
    </tr>
  );
}

export function MetricTable({
  found: { model, proposal, request },
}: {
  found: Found;
}): ReactElement {
  const { metrics, growth } = proposal.comparison;
  const rate = (value: number): Outcome<Measured> => ({ ok: true, value, digits: GROWTH_DIGITS });
  const isDefence = request.attackers !== undefined;
  return (
    <table className="table" aria-label="Metrics before and after">
      <thead>
        <tr>
          <th>Metric</th>
          <th className="number">Before</th>
          <th className="number">After</th>
          <th>
            <span className="visually-hidden">Change</span>
          </th>
        </tr>
      </thead>
      <tbody>
        {isDefence && (
          <Row
            name="Score"
            before={{ ok: true, ...proposal.before }}
            after={{ ok: true, ...proposal.after }}
          />
        )}
        <Row
          name={model.system.time === 'discrete' ? 'Spectral radius' : 'Largest real part'}
          before={rate(growth.before)}
          after={rate(growth.after)}
        />
        {metrics.map(({ side, objective, ...values }, k) => (
          <Fragment key={side + objective.metric}>
            {isDefence && side !== metrics[k - 1]?.side && (
              <tr className="design-group">
                <th colSpan={4} className={`design-${side}`}>
                  {SIDE_NAMES[side]}
                </th>
              </tr>
            )}
            <Row name={titleOf(objective)} {...values} />
          </Fragment>
        ))}
      </tbody>
    </table>
  );
}
