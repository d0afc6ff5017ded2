import { ChevronDown, Infinity as InfinityIcon, Info } from 'lucide-react';
import type { ReactElement } from 'react';
import { definitionOf, eigenvalueRank, METRIC_NAMES, type Metric } from '../../../api/model';
import { horizonOf, MAX_HORIZON, timeOf } from '../../../network/document';
import { setHorizon, setTime } from '../../../network/edits';
import { editDocument, useDocument } from '../../../state/document';
import { setView, useView } from '../../../state/view';
import { Button, IconButton } from '../../kit/controls/Button';
import { Field } from '../../kit/controls/Field';
import { NumberField } from '../../kit/controls/NumberField';
import { Popover } from '../../kit/controls/Popover';
import { Select, type Option } from '../../kit/controls/Select';
import { formatPlain } from '../../kit/text/numbers';
import { Definitions } from './Definitions';
import './metrics.css';
import { Readouts } from './Readouts';
import { Verdicts } from './Verdicts';

const METRIC_OPTIONS: Option<Metric>[] = [
  ...METRIC_NAMES.map((value) => ({ value, label: definitionOf(value).name })),
  { value: 'eigenvalue:1', label: 'K-th eigenvalue' },
];
const TIMES = [
  { value: 'discrete', label: 'Discrete' },
  { value: 'continuous', label: 'Continuous' },
] as const;

function MetricControl(): ReactElement {
  const { metric, epsilon } = useView();
  const size = useDocument(({ document }) => document.nodes.length);
  const rank = eigenvalueRank(metric);
  return (
    <Field inline caption="Metric">
      <Select
        label="Metric"
        value={rank ? 'eigenvalue:1' : metric}
        options={METRIC_OPTIONS}
        onChange={(value) => setView({ metric: value })}
      />
      {rank && (
        <NumberField
          label="K, counting from the largest"
          className="narrow"
          integer
          min={1}
          max={Math.max(1, size)}
          value={rank}
          onChange={(next) => setView({ metric: `eigenvalue:${next}` })}
        />
      )}
      <Popover
        label="What the metrics mean"
        trigger={
          epsilon > 0 ? (
            <Button className="engaged">
              of W + {formatPlain(epsilon)} I<ChevronDown aria-hidden />
            </Button>
          ) : (
            <IconButton label="What the metrics mean" icon={Info} />
          )
        }
      >
        <Definitions />
      </Popover>
    </Field>
  );
}

function HorizonControl(): ReactElement {
  const size = useDocument(({ document }) => document.nodes.length);
  const horizon = useDocument(({ document }) => horizonOf(document));
  const time = useDocument(({ document }) => timeOf(document));
  const infinite = horizon === 'infinite';
  const discrete = time === 'discrete';
  const change = (next: typeof horizon): boolean =>
    editDocument((document) => setHorizon(document, next));
  return (
    <Field inline caption="Horizon">
      <NumberField
        label="Horizon"
        className="horizon"
        placeholder="∞"
        positive
        integer={discrete}
        max={MAX_HORIZON}
        value={infinite ? undefined : horizon}
        onChange={change}
      />
      <IconButton
        label="Infinite horizon"
        icon={InfinityIcon}
        aria-pressed={infinite}
        onClick={() => change(!infinite ? 'infinite' : discrete ? Math.max(1, 2 * size) : 1)}
      />
      <Select
        label="Kind of time"
        value={time}
        options={TIMES}
        onChange={(next) => editDocument((document) => setTime(document, next))}
      />
    </Field>
  );
}

/** The bar that sets the metric and the horizon, and shows the results. */
export function MetricBar(): ReactElement {
  return (
    <section className="metric-bar" aria-label="Metrics">
      <div data-spot="metric">
        <MetricControl />
      </div>
      <div data-spot="horizon">
        <HorizonControl />
      </div>
      <Readouts />
      <Verdicts />
    </section>
  );
}
