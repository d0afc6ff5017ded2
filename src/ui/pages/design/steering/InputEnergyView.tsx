import { Download } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { csvText } from '../../../../api/files';
import { largestEntry, type Trajectory } from '../../../../api/steering';
import { useLabels } from '../../../../state/model';
import { download } from '../../../dialogs/export/download';
import { IconButton } from '../../../kit/controls/Button';
import { formatEntry, listOf } from '../../../kit/text/numbers';
import { colorScaleOf } from '../../../kit/theme/color-scale';
import { MoreRows, useShownRows } from '../MoreRows';
import { useGraphOverlay } from '../overlay';
import { Pending } from '../Pending';
import { SteeringProblem } from './SteeringProblem';
import type { SteeringAnswer, SteeringState } from './use-steering';

interface TableProps {
  answer: SteeringAnswer;
  trajectory: Trajectory;
  stale: boolean;
}

function EnergyTable({ answer: { model, inputs }, trajectory, stale }: TableProps): ReactElement {
  const { inputEnergy: energies, inputEnergyDigits: digits } = trajectory;
  const labels = useLabels(model);
  useGraphOverlay(
    useMemo(() => {
      // The energy of an input that drives several nodes belongs to none of them.
      if (inputs.some(({ drives }) => drives.length !== 1)) return undefined;
      const values = new Float64Array(model.ids.length);
      inputs.forEach(({ drives }, k) => (values[model.index.get(drives[0].node)!] += energies[k]));
      return { nodePaint: { values, scale: colorScaleOf(values), quantity: 'Energy spent' } };
    }, [model, inputs, energies]),
  );
  const rows = useShownRows([...energies.keys()].sort((a, b) => energies[b] - energies[a]));
  const [total, largest] = [energies.reduce((sum, each) => sum + each, 0), largestEntry(energies)];
  const places = inputs.map(({ drives }) =>
    listOf(drives.map(({ node }) => labels[model.index.get(node)!])),
  );
  const saveCsv = (): void => {
    const lines = inputs.map(({ id }, k) => [id, places[k], energies[k]]);
    download(csvText([['input', 'at', 'energy'], ...lines]), ' input energy.csv', 'text/csv');
  };
  return (
    <div className="design-scroll stack" tabIndex={0} data-stale={stale}>
      <table className="table steering-energies" aria-label="Energy per input">
        <thead>
          <tr>
            <th>Input</th>
            <th>At</th>
            <th className="number">Energy</th>
            <th className="number">Share</th>
            <th className="number steering-bar">
              <IconButton
                label="Export as CSV"
                icon={Download}
                disabled={stale}
                onClick={saveCsv}
              />
            </th>
          </tr>
        </thead>
        <tbody>
          {rows.shown.map((k) => (
            <tr key={inputs[k].id}>
              <td className="muted">{inputs[k].id}</td>
              <th className="design-name" title={places[k]}>
                {places[k]}
              </th>
              <td className="number">{formatEntry(energies[k], total, digits)}</td>
              <td className="number">
                {total > 0 && `${((100 * energies[k]) / total).toFixed(1)} %`}
              </td>
              <td className="steering-bar">
                <i style={{ scale: `${energies[k] / largest || 0} 1` }} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <MoreRows rows={rows} />
    </div>
  );
}

/** How the energy is shared among the inputs, the largest part first. */
export function InputEnergyView({ presentJob, answer, stale }: SteeringState): ReactElement {
  if (!answer) return <Pending job={presentJob} />;
  const outcome = answer.steering.ok ? answer.steering.trajectory : answer.steering;
  if (!outcome.ok) return <SteeringProblem model={answer.model} stale={stale} {...outcome} />;
  return (
    <div className="steering-view">
      <div className="steering-picture">
        <EnergyTable answer={answer} trajectory={outcome} stale={stale} />
      </div>
    </div>
  );
}
