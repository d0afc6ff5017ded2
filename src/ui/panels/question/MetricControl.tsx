import { ChevronDown, Info } from 'lucide-react';
import type { ReactElement } from 'react';
import { definitionOf, eigenvalueRank, METRIC_NAMES, type Metric } from '../../../api/model';
import { useDocument } from '../../../state/document';
import { useSelection } from '../../../state/selection';
import { setView, useView } from '../../../state/view';
import { NumberField } from '../../kit/controls/NumberField';
import { Popover } from '../../kit/controls/Popover';
import { Select, type Option } from '../../kit/controls/Select';
import { formatPlain } from '../../kit/text/numbers';
import { BaselineControl } from './BaselineControl';
import { Definitions } from './Definitions';
import { Readouts, Value } from './Readouts';

const METRIC_OPTIONS: Option<Metric>[] = [
  ...METRIC_NAMES.map((value) => ({ value, label: definitionOf(value).name })),
  { value: 'eigenvalue:1', label: 'K-th eigenvalue' },
];

/** The metric and its value. The value opens the other metrics, the definitions and ε. */
export function MetricControl(): ReactElement {
  const [metric, epsilon] = [useView((view) => view.metric), useView((view) => view.epsilon)];
  const size = useDocument(({ document }) => document.outputs?.length ?? document.nodes.length);
  const previewing = useSelection(({ added }) => added !== 0);
  const rank = eigenvalueRank(metric);
  const value = (
    <button className="readout answer" data-spot="readouts" data-previewing={previewing}>
      <span className="visually-hidden">{definitionOf(metric).symbol}</span> <Value part="value" />
      {epsilon > 0 && <span className="tag">of W + {formatPlain(epsilon)} I</span>}
      <Info aria-hidden />
    </button>
  );
  return (
    <>
      <div className="phrase metric" data-spot="metric">
        <Select
          label="Metric"
          value={rank ? 'eigenvalue:1' : metric}
          options={METRIC_OPTIONS}
          onChange={(next) => setView({ metric: next })}
        />
        <ChevronDown aria-hidden className="select-arrow" />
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
        <Popover label="What the metrics mean" trigger={value}>
          <Readouts />
          <Definitions />
        </Popover>
      </div>
      <BaselineControl />
    </>
  );
}
