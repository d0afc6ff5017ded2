import type { ReactElement } from 'react';
import {
  definitionOf,
  eigenvalueRank,
  METRIC_NAMES,
  type Measured,
  type NamedMetric,
} from '../../../api/model';
import { useResult } from '../../../state/results';
import { useSelection } from '../../../state/selection';
import { setView, useView } from '../../../state/view';
import { Hint } from '../../kit/controls/Button';
import { countOf, formatExponential, formatNumber } from '../../kit/text/numbers';

interface ReadoutProps {
  part: NamedMetric | 'value';
  symbol: string;
  meaning: string;
  /** The metric that a click chooses. */
  metric?: NamedMetric;
  format?(measured: Measured): string;
  /** What it is when W is singular, if that is a number. */
  whenSingular?: string;
}

function Value({ part, format, whenSingular }: ReadoutProps): ReactElement {
  const result = useResult(part);
  const outcome = result?.value;
  const singular =
    outcome?.ok === false && ['uncontrollable', 'short-horizon'].includes(outcome.problem.kind);
  return (
    <output aria-live="off" data-stale={!result?.current}>
      {outcome?.ok
        ? (format?.(outcome) ?? formatNumber(outcome.value, outcome.digits))
        : (singular && whenSingular) || '—'}
    </output>
  );
}

function Explanation({ part, meaning, format }: ReadoutProps): ReactElement {
  const outcome = useResult(part)?.value;
  const detail =
    outcome?.ok && !format
      ? `${formatNumber(outcome.value, outcome.digits, 15)}, to ${countOf(Math.min(15, Math.floor(outcome.digits)), 'trusted digit')}.`
      : outcome?.ok === false && outcome.problem.message;
  return (
    <>
      {meaning} {detail}
    </>
  );
}

/**
 * Only the innermost components read the result, so that an edit does not render every tooltip
 * again.
 */
function Readout(props: ReadoutProps): ReactElement {
  const { part, symbol, metric } = props;
  const chosen = useView((view) => view.metric === metric || part === 'value');
  return (
    <Hint text={<Explanation {...props} />}>
      <button
        className="readout"
        data-chosen={chosen}
        onClick={() => metric && setView({ metric })}
      >
        <span className="muted">{symbol}</span> <Value {...props} />
      </button>
    </Hint>
  );
}

export function Readouts(): ReactElement {
  const metric = useView((view) => view.metric);
  const previewing = useSelection(({ added }) => added !== 0);
  return (
    <div className="readouts" data-spot="readouts" data-previewing={previewing}>
      {METRIC_NAMES.map((name) => (
        <Readout key={name} part={name} metric={name} {...definitionOf(name)} />
      ))}
      {eigenvalueRank(metric) ? <Readout part="value" {...definitionOf(metric)} /> : null}
      <Readout
        part="logdet"
        symbol="det W"
        meaning="The square of the reachable volume, up to a constant."
        format={({ value, digits }) => formatExponential(value, digits)}
        whenSingular="0"
      />
      {previewing && <span className="preview-tag">preview</span>}
    </div>
  );
}
