import type { ReactElement } from 'react';
import type { EdgeIndex } from '../../../control/system';
import { edgeEndsIn, edgeIndexIn, useModel } from '../../../state/model';
import { selectEdge, useSelectedEdge } from '../../../state/selection';
import { WeightControl } from '../../edge/WeightControl';
import { NodeSelect } from './NodeSelect';

/** Tries a weight on the selected edge, which can be chosen here even if it is absent. */
export function EdgeTrial(): ReactElement {
  const model = useModel();
  const edge = edgeIndexIn(model, useSelectedEdge());
  const choose = (end: keyof EdgeIndex) => (node: number) => {
    const next = (node + 1) % model.ids.length;
    selectEdge(edgeEndsIn(model, { source: next, target: next, ...edge, [end]: node }));
  };
  const { A } = model.system;
  return (
    <div className="steering-edge">
      <span className="row">
        <h3>Edge</h3>
        <NodeSelect label="Source of the edge" node={edge?.source} onChange={choose('source')} />
        →
        <NodeSelect label="Target of the edge" node={edge?.target} onChange={choose('target')} />
      </span>
      {edge ? (
        <WeightControl weight={A.data[edge.target * A.cols + edge.source]} study={undefined} />
      ) : (
        <span className="muted">
          Select one, here or on the graph, to see what its weight does.
        </span>
      )}
    </div>
  );
}
