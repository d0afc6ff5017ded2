import { useMemo, type ReactElement } from 'react';
import type { EdgeIndex } from '../../../../api/model';
import { edgeMark } from '../../../../network/symmetry';
import { useModel, weightIn, type Model } from '../../../../state/model';
import { useObjective } from '../../../../state/view';
import { createEngineWorker } from '../../../../worker/workers';
import type { Engine } from '../../../../worker/engine.worker';
import { outlineEdge, type EdgeStudy } from '../../../panels/edge/edge-study';
import '../../../panels/edge/edge.css';
import { WeightControl } from '../../../panels/edge/WeightControl';
import { useEdgeChoice } from '../../../panels/hooks/use-edge-choice';
import { useJob, type Task } from '../../../panels/hooks/use-job';
import { NodeSelect } from './NodeSelect';

const worker = createEngineWorker();

/** The same slider as in the edge panel, with its stable range, but with no curve to compute. */
function EdgeWeight({ model, source, target }: EdgeIndex & { model: Model }): ReactElement {
  const objective = useObjective();
  const task = useMemo(
    (): Task<Engine, EdgeStudy> => (api) => outlineEdge(api, model, objective, { source, target }),
    [model, objective, source, target],
  );
  const { value, current } = useJob(worker, task);
  return (
    <WeightControl
      weight={weightIn(model, { source, target })}
      study={current ? value : undefined}
    />
  );
}

/** Tries a weight on the selected edge, which can be chosen here even if it is absent. */
export function EdgeTrial(): ReactElement {
  const model = useModel();
  const [edge, chooseEnd] = useEdgeChoice(model);
  const choose = (end: keyof EdgeIndex) => (node: number) => chooseEnd(end, node);
  return (
    <div className="steering-edge">
      <span className="row">
        <h3>Edge</h3>
        <NodeSelect label="Source of the edge" node={edge?.source} onChange={choose('source')} />
        {edgeMark(model.system.symmetric)}
        <NodeSelect label="Target of the edge" node={edge?.target} onChange={choose('target')} />
      </span>
      {edge ? (
        <EdgeWeight model={model} {...edge} />
      ) : (
        <span className="muted">
          Select one, here or on the graph, to see what its weight does.
        </span>
      )}
    </div>
  );
}
