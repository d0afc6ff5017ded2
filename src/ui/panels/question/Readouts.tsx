import type { ReactElement } from 'react';
import { definitionOf, METRIC_NAMES, type Measured, type NamedMetric } from '../../../api/model';
import { useValueFromCurve } from '../../../state/curve-value';
import { useResult } from '../../../state/results';
import { setView, useView } from '../../../state/view';
import { countOf, formatExponential, formatNumber } from '../../kit/text/numbers';

interface ValueProps {
  part: NamedMetric | 'value';
  format?(measured: Measured): string;
  /** The value for a singular W, if that is a number. */
  whenSingular?: string;
}

export function Value({ part, format, whenSingular }: ValueProps): ReactElement {
  const result = useResult(part);
  const fromCurve = useValueFromCurve(part === 'value' && !result?.current);
  const outcome = fromCurve ?? result?.value;
  const singular =
    outcome?.ok === false && ['uncontrollable', 'short-horizon'].includes(outcome.problem.kind);
  // Without a role of its own, the value is part of its button's name, and is not announced at each edit.
  return (
    <output role="none" data-stale={!result?.current && !fromCurve}>
      {outcome?.ok
        ? (format?.(outcome) ?? formatNumber(outcome.value, outcome.digits))
        : (singular && whenSingular) || '—'}
    </output>
  );
}

/** The chosen metric with all of its trusted digits, or why it has no value. */
function Precision(): ReactElement | null {
  const result = useResult('value');
  if (!result) return null;
  const { value: outcome, objective, current } = result;
  return (
    <p className="muted small" data-stale={!current}>
      {outcome.ok
        ? `${definitionOf(objective.metric).symbol} is ${formatNumber(outcome.value, outcome.digits, 15)}, to ${countOf(Math.min(15, Math.floor(outcome.digits)), 'trusted digit')}.`
        : outcome.problem.message}
    </p>
  );
}

/** Every metric's value. A click chooses that metric. */
export function Readouts(): ReactElement {
  const chosen = useView((view) => view.metric);
  return (
    <div className="readouts">
      {METRIC_NAMES.map((metric) => (
        <button
          key={metric}
          className="readout"
          aria-pressed={metric === chosen}
          title={definitionOf(metric).meaning}
          onClick={() => setView({ metric })}
        >
          <span>{definitionOf(metric).name}</span>{' '}
          <span className="muted">{definitionOf(metric).symbol}</span> <Value part={metric} />
        </button>
      ))}
      <div
        className="readout"
        title="It is proportional to the squared volume of the reachable ellipsoid."
      >
        <span>Determinant</span> <span className="muted">det W</span>{' '}
        <Value
          part="logdet"
          format={({ value, digits }) => formatExponential(value, digits)}
          whenSingular="0"
        />
      </div>
      <Precision />
    </div>
  );
}
