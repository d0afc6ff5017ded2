import { useMemo, type ReactElement } from 'react';
import type { EdgeIndex } from '../../../../api/model';
import { edgeName, useLabels, useModel } from '../../../../state/model';
import { useStudyView } from '../../../../state/study-view';
import { createStudyWorker } from '../../../../worker/workers';
import type { Study } from '../../../../worker/study.worker';
import { Button } from '../../../kit/controls/Button';
import { Field } from '../../../kit/controls/Field';
import { Message } from '../../../kit/controls/Message';
import { NumberField } from '../../../kit/controls/NumberField';
import { Popover } from '../../../kit/controls/Popover';
import { Select } from '../../../kit/controls/Select';
import { Split } from '../../../kit/controls/Split';
import { GraphPanel } from '../../../panels/graph/GraphPanel';
import { useEdgeChoice } from '../../../panels/hooks/use-edge-choice';
import { useJob, type Task } from '../../../panels/hooks/use-job';
import { formatPlain } from '../../../kit/text/numbers';
import { Pending } from '../Pending';
import { BoundsChart } from './BoundsChart';
import { BoundsTable } from './BoundsTable';
import { Constants } from './Constants';

const worker = createStudyWorker();

const setWeight = (boundsWeight: number): void => useStudyView.setState({ boundsWeight });

export function BoundsTab(): ReactElement {
  return <Split direction="horizontal" share={36} first={<GraphPanel />} second={<Bounds />} />;
}

function Bounds(): ReactElement {
  const model = useModel();
  const labels = useLabels(model);
  const [edge, chooseEnd] = useEdgeChoice(model);
  const chosen = useStudyView((view) => view.boundsWeight);
  const task = useMemo(
    (): Task<Study, ReturnType<Study['boundsReport']> & { edge: EdgeIndex | null }> | null =>
      model.ids.length === 0
        ? null
        : async (api) => ({ edge, ...(await api.boundsReport(model.system, edge, chosen)) }),
    [model, edge, chosen],
  );
  const job = useJob(worker, task);
  if (!task) return <Message>Draw a network, or open an example, to see its bounds.</Message>;

  const found = job.error ? undefined : job.value;
  const weight = chosen ?? found?.weight;
  const nodes = [
    ...(edge ? [] : [{ value: -1, label: '…' }]),
    ...labels.map((label, value) => ({ value, label })),
  ];
  const end = (label: string, which: keyof EdgeIndex): ReactElement => (
    <Field inline caption={label}>
      <Select
        label={label}
        value={edge?.[which] ?? -1}
        options={nodes}
        onChange={(node) => chooseEnd(which, node)}
      />
    </Field>
  );
  return (
    <div className="panel">
      <div className="panel-bar bounds-bar">
        {end('From', 'source')}
        {end('To', 'target')}
        <Field inline caption="Added weight">
          <NumberField label="Added weight" value={weight} onChange={setWeight} />
        </Field>
        <span className="spacer" />
        {found && (
          <Popover label="The bounds’ constants" trigger={<Button>Formulas and α, β, γ, γ̄</Button>}>
            <Constants constants={found.report.constants} stale={!job.current} />
          </Popover>
        )}
      </div>
      <div className="bounds-body" role="group" aria-label="Bounds" tabIndex={0}>
        {model.system.outputs && (
          <p className="muted small">
            W is the block on the outputs. The paper bounds the trace of the whole Gramian, which is
            at least the block’s, so its bounds hold but are looser.
          </p>
        )}
        {found ? (
          <BoundsTable
            report={found.report}
            change={
              found.edge &&
              `${formatPlain(found.weight)} to ${edgeName(labels, found.edge, model.system.symmetric)}`
            }
            stale={!job.current}
          />
        ) : (
          <Pending job={job} />
        )}
        {edge ? (
          <BoundsChart model={model} edge={edge} weight={weight} onPick={setWeight} />
        ) : (
          <Message>
            Select an edge, in the graph or above, for the bounds after a change to it.
          </Message>
        )}
      </div>
    </div>
  );
}
