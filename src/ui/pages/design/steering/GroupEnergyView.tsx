import { Download } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { csvText } from '../../../../api/files';
import { groupState, rowOf, type GroupEnergies } from '../../../../api/steering';
import { useGroups, type ShownGroups } from '../../../../state/groups';
import type { Model } from '../../../../state/model';
import { setSteering, stateOf } from '../../../../state/steering';
import type { Designer } from '../../../../worker/design.worker';
import { download } from '../../../dialogs/export/download';
import { IconButton } from '../../../kit/controls/Button';
import { Heatmap } from '../../../kit/heatmap/Heatmap';
import type { Cell, HeatmapData } from '../../../kit/heatmap/heatmap-data';
import { formatNumber } from '../../../kit/text/numbers';
import { useColorScale } from '../../../panels/hooks/use-color-scale';
import { useJob, type Task } from '../../../panels/hooks/use-job';
import { Pending } from '../Pending';
import { pictureWorker, type Answer } from '../workers';
import { SteeringProblem } from './SteeringProblem';
import type { SteeringQuestion } from './use-question';
import type { SteeringState } from './use-steering';

interface Subject {
  model: Model;
  groups: ShownGroups;
}

type TableProps = Subject & GroupEnergies & Pick<SteeringQuestion, 'ends'> & { stale: boolean };

function EnergyHeatmap({
  model,
  groups,
  energy,
  digits,
  gap,
  ends,
  stale,
}: TableProps): ReactElement {
  const { names, colors, groupOfNode } = groups;
  const scale = useColorScale(energy);
  const data = useMemo((): HeatmapData => {
    const bands = names.map((_, group) => ({ group, start: group, end: group + 1 }));
    return {
      matrix: energy,
      labels: names,
      scale,
      quantity: 'Energy',
      grouping: { names, colors, bands, blocks: false, collapsed: true },
      hatching: gap && 'no energy found',
      cellText: (value) => (Number.isNaN(value) ? '' : formatNumber(value, digits, 3)),
    };
  }, [energy, names, colors, scale, gap, digits]);

  const groupOf = (state: Float64Array): number =>
    names.findIndex((_, group) =>
      state.every((x, node) => x === Number(groupOfNode[node] === group)),
    );
  const cell =
    typeof ends === 'string' ? null : { row: groupOf(ends.target), column: groupOf(ends.start) };
  const choose = ({ row, column }: Cell): void => {
    const [start, target] = [column, row].map((group) =>
      stateOf(model.ids, groupState(groups, group)),
    );
    setSteering({ start, target });
  };
  const describe = ({ row, column }: Cell): string => {
    const value = rowOf(energy, row)[column];
    const figure = Number.isNaN(value) ? 'no energy found' : formatNumber(value, digits);
    return `${names[column]} → ${names[row]}: ${figure}`;
  };
  const saveCsv = (): void => {
    const lines = names.flatMap((from, column) =>
      names.map((to, row) => {
        const value = rowOf(energy, row)[column];
        return [from, to, Number.isNaN(value) ? '' : value];
      }),
    );
    download(csvText([['from', 'to', 'energy'], ...lines]), ' group energy.csv', 'text/csv');
  };
  return (
    <div className="steering-view">
      <div className="steering-picture">
        <div className="design-note">
          <p>
            A group’s state is 1 on its nodes and 0 elsewhere. Click a cell to choose that
            transition. {gap?.message}
          </p>
          <IconButton label="Export as CSV" icon={Download} disabled={stale} onClick={saveCsv} />
        </div>
        <Heatmap
          name="Energy between groups"
          data={data}
          stale={stale}
          describe={describe}
          selected={cell && cell.row >= 0 && cell.column >= 0 ? cell : null}
          onSelect={choose}
        />
      </div>
    </div>
  );
}

/** The energy of the optimal transition from each group to each group. */
export function GroupEnergyView({ question }: SteeringState): ReactElement {
  const { model, system, cost, ends } = question;
  const groups = useGroups(model);
  const job = useJob(
    pictureWorker,
    useMemo(
      (): Task<Designer, Subject & Answer<'groupEnergies'>> | null =>
        groups &&
        (async (api) => ({ model, groups, ...(await api.groupEnergies(system, groups, cost)) })),
      [model, system, groups, cost],
    ),
  );
  if (!job.value || job.error) return <Pending job={job} />;
  if (!job.value.ok) return <SteeringProblem stale={!job.current} {...job.value} />;
  return <EnergyHeatmap ends={ends} stale={!job.current} {...job.value} />;
}
