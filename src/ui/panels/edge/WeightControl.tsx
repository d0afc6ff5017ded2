import { tickStep } from 'd3-array';
import { memo, useState, type CSSProperties, type ReactElement } from 'react';
import type { Interval } from '../../../api/analysis';
import { addDecimals } from '../../../network/decimal';
import { DEFAULT_WEIGHT } from '../../../network/edits';
import { applyPreview, previewWeight, useSelection } from '../../../state/selection';
import { Button } from '../../kit/controls/Button';
import { NumberField } from '../../kit/controls/NumberField';
import { Slider } from '../../kit/controls/Slider';
import { formatPlain } from '../../kit/text/numbers';
import type { EdgeStudy } from './edge-study';
import { stabilisingWeight, unstableParts } from './stable-weights';

const SLIDER_STEPS = 400;

/**
 * A first weight to try. It stabilises an unstable network. Otherwise it raises the metric, and
 * goes at most halfway to the stability limit.
 */
function suggestedWeight(study: EdgeStudy | undefined): number {
  if (!study) return DEFAULT_WEIGHT;
  const stabilising = stabilisingWeight(study.limits);
  if (stabilising !== undefined) return stabilising;
  const uphill = (study.slope?.value ?? 0) >= 0;
  const reach = Math.abs(study.opening[Number(uphill)]);
  return (
    (uphill ? 1 : -1) *
    Number(Math.min(reach / 2.5, Math.max(DEFAULT_WEIGHT, reach / 8)).toPrecision(1))
  );
}

/** The weight now, what is added to it, and the total: the slider and both fields are one value. */
export const WeightControl = memo(function WeightControl({
  weight,
  study,
  span = study?.opening,
}: {
  weight: number;
  study: EdgeStudy | undefined;
  /** The added weights that the slider spans. */
  span?: Interval;
}): ReactElement {
  const added = useSelection((selection) => selection.added);
  const [typing, setTyping] = useState(false);
  const [low, high] = span ?? [-1, 1];
  const step = tickStep(low, high, SLIDER_STEPS);
  // The slider counts in whole steps, so that zero is one of the slider's stops.
  const [first, last] = [Math.ceil(low / step), Math.floor(high / step)];
  const stretch = (from: number, to: number): CSSProperties => ({
    left: `${(100 * (Math.max(from, low) - low)) / (high - low)}%`,
    right: `${(100 * (high - Math.min(to, high))) / (high - low)}%`,
  });
  const limits = study?.limits;
  const guaranteed = limits?.guaranteed;
  const suggestion = suggestedWeight(study);

  return (
    <div className="weight-control">
      <span className="weight-sum" onInput={() => setTyping(true)} onBlur={() => setTyping(false)}>
        <span className="weight-now">
          <span className="muted">Now</span>
          <span>{formatPlain(weight)}</span>
        </span>
        <span className="muted">+ added</span>
        <NumberField label="Added weight" value={added} onChange={previewWeight} />
        <span className="weight-total">
          <span className="muted">= total</span>
          <NumberField
            label="Total weight"
            value={addDecimals(weight, added)}
            onChange={(total) => previewWeight(addDecimals(total, -weight))}
          />
        </span>
      </span>
      <Slider
        label="Added weight"
        valueText={formatPlain(added)}
        value={Math.max(first, Math.min(last, Math.round(added / step)))}
        min={first}
        max={last}
        step={1}
        onChange={(steps) => previewWeight(Number((steps * step).toPrecision(10)))}
      >
        {limits && <i className="weight-band stable" />}
        {limits &&
          unstableParts(limits, [low, high]).map((part) => (
            <i key={part[0]} className="weight-band unstable" style={stretch(...part)} />
          ))}
        {guaranteed ? (
          <i className="weight-band guaranteed" style={stretch(-guaranteed, guaranteed)} />
        ) : null}
      </Slider>
      <Button className="weight-try" onClick={() => previewWeight(added === 0 ? suggestion : 0)}>
        {added === 0 ? `Try ${suggestion > 0 ? '+' : ''}${formatPlain(suggestion, 15)}` : 'Reset'}
      </Button>
      {/* The button is never disabled, because the click that leaves a typed weight must reach it. */}
      <Button variant="primary" aria-disabled={added === 0 && !typing} onClick={applyPreview}>
        Apply
      </Button>
    </div>
  );
});
