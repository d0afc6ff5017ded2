import { useCallback, useLayoutEffect, useMemo, useState, type ReactElement } from 'react';
import type { Interval } from '../../../api/analysis';
import type { EdgeIndex } from '../../../api/model';
import { edgeKey } from '../../../network/edits';
import { useShownCurve } from '../../../state/curve-value';
import { useDocument } from '../../../state/document';
import {
  edgeIndexIn,
  edgeName,
  useLabels,
  useModel,
  weightIn,
  type Model,
} from '../../../state/model';
import { useResults } from '../../../state/results';
import { selectBestEdge, useSelectedEdge, useSelection } from '../../../state/selection';
import { useObjective, useView } from '../../../state/view';
import { createEngineWorker } from '../../../worker/workers';
import { Button } from '../../kit/controls/Button';
import { Message } from '../../kit/controls/Message';
import { Working } from '../../kit/controls/Working';
import { useJob } from '../hooks/use-job';
import { Curve } from './Curve';
import { studyEdge } from './edge-study';
import './edge.css';
import { EdgeFacts } from './EdgeFacts';
import { Effect } from './Effect';
import { WeightControl } from './WeightControl';

const worker = createEngineWorker();

function SelectedEdge({
  model,
  edge: { source, target },
  name,
}: {
  model: Model;
  edge: EdgeIndex;
  name: string;
}): ReactElement {
  const [objective, bounds] = [useObjective(), useView((view) => view.bounds)];
  const added = useSelection((selection) => selection.added);
  // A zoom belongs to one edge of one model, because an edit changes the weight that is added to.
  const subject = `${model.serial} ${name}`;
  const [zoom, setZoom] = useState<{ subject: string; span?: Interval }>();
  const zoomed = zoom?.subject === subject ? zoom.span : undefined;
  const setSpan = useCallback((span?: Interval) => setZoom({ subject, span }), [subject]);
  const slot = useDocument((state) => state.slot);
  const [slotWithShares, setSlotWithShares] = useState<string>();
  const shares = slotWithShares === slot;
  const task = useMemo(
    () => studyEdge(model, objective, { source, target }, { span: zoomed, bounds, shares }),
    [model, objective, source, target, zoomed, bounds, shares],
  );
  const { value: study, running, progress, error } = useJob(worker, task);
  // A study from before a zoom is still true, though it may have too few points.
  const isCurrent =
    study?.model === model &&
    study.objective === objective &&
    study.edge.source === source &&
    study.edge.target === target;
  const span = zoomed ?? study?.opening;

  // The span grows to take in a typed weight, once, so that the user can still zoom away from it.
  const [takenIn, setTakenIn] = useState(0);
  if (isCurrent && span && added !== takenIn) {
    setTakenIn(added);
    if (added < span[0] || added > span[1])
      setSpan([Math.min(span[0], added), Math.max(span[1], added)]);
  }

  useLayoutEffect(() => {
    if (!isCurrent) return undefined;
    useShownCurve.setState({ curve: study.curve });
    return () => useShownCurve.setState({ curve: [] });
  }, [isCurrent, study]);

  const label = edgeName(useLabels(model), { source, target }, model.system.symmetric);
  const weight = weightIn(model, { source, target });
  return (
    <>
      <header className="panel-bar edge-title">
        <h2>
          {weight === 0 ? 'New edge' : 'Edge'} {label}
        </h2>
        <p data-stale={!isCurrent}>{study && <Effect study={study} />}</p>
        {running &&
          (isCurrent ? <Working stage="Drawing the curve" /> : <Working progress={progress} />)}
      </header>
      <WeightControl weight={weight} study={study} span={span} />
      <div className="edge-body">
        {error && <Message>The computation failed. {error}</Message>}
        {!error && !study && <div className="chart" />}
        {!error && study && span && (
          <>
            <Curve
              study={study}
              edgeName={label}
              span={span}
              onSpan={setSpan}
              stale={!isCurrent}
              isDrawing={running}
            />
            <EdgeFacts
              study={study}
              stale={!isCurrent}
              onAskForShares={() => setSlotWithShares(slot)}
            />
          </>
        )}
      </div>
    </>
  );
}

export function EdgePanel(): ReactElement {
  const model = useModel();
  const ends = useSelectedEdge();
  const edge = edgeIndexIn(model, ends);
  const rankable =
    useResults(({ answers }) => answers.centrality?.value.ok) && model.ids.length > 1;
  return (
    <section className="panel edge-panel" aria-label="Selected edge" data-spot="edge">
      {edge ? (
        <SelectedEdge model={model} edge={edge} name={edgeKey(ends!)} />
      ) : (
        <Message
          actions={rankable && <Button onClick={selectBestEdge}>Select the best edge</Button>}
        >
          <span className="muted">
            Each cell of the matrix is an edge, present or not. Select one to see how its weight
            changes the metric, and which weights keep the network stable.
          </span>
        </Message>
      )}
    </section>
  );
}
