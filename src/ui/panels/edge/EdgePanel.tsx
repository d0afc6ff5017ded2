import { useMemo, useState, type ReactElement } from 'react';
import { definitionOf, type EdgeIndex } from '../../../api/model';
import { edgeKey } from '../../../network/edits';
import type { Point } from '../../../network/positions';
import {
  edgeIndexIn,
  edgeName,
  useLabels,
  useModel,
  weightIn,
  type Model,
} from '../../../state/model';
import { useResult, useResults } from '../../../state/results';
import { selectBestEdge, useSelectedEdge, useSelection } from '../../../state/selection';
import { useObjective, useView } from '../../../state/view';
import { createEngineWorker } from '../../../worker/workers';
import { Chart } from '../../kit/chart/Chart';
import { Button } from '../../kit/controls/Button';
import { Message } from '../../kit/controls/Message';
import { Working } from '../../kit/controls/Working';
import { useJob } from '../hooks/use-job';
import { formatNumber } from '../../kit/text/numbers';
import { curvePlot, heightRange } from './curve-plot';
import { baseValueOf, slopeOf, studyEdge, type EdgeStudy } from './edge-study';
import './edge.css';
import { EdgeFacts } from './EdgeFacts';
import { WeightControl } from './WeightControl';

const worker = createEngineWorker();

/** The panel's main sentence, which says what adding weight to this edge does to the metric. */
function Effect({ study }: { study: EdgeStudy }): ReactElement {
  const trying = useSelection(({ added }) => added !== 0);
  const tried = useResult('value');
  const [base, slope] = [baseValueOf(study), slopeOf(study)];
  const { noun, name } = definitionOf(study.objective.metric);
  if (trying && base?.ok && tried) {
    if (!tried.value.ok) return <>With this weight there is no {noun}.</>;
    return (
      <>
        {name} goes from {formatNumber(base.value, base.digits)} to{' '}
        <strong data-stale={!tried.current}>
          {formatNumber(tried.value.value, tried.value.digits)}
        </strong>
      </>
    );
  }
  if (trying && base && tried?.value.ok) {
    return (
      <>
        With this weight the {noun} is{' '}
        <strong data-stale={!tried.current}>
          {formatNumber(tried.value.value, tried.value.digits)}
        </strong>
      </>
    );
  }
  if (!slope) return <>The {noun} has no slope at the present weight.</>;
  if (slope.value === 0 || slope.digits < 1)
    return <>To first order, its weight leaves the {noun} unchanged.</>;
  return (
    <>
      Each unit added {slope.value > 0 ? 'raises' : 'lowers'} the {noun} by{' '}
      <strong>{formatNumber(Math.abs(slope.value), slope.digits)}</strong> at first
      <span className="muted">: twice its centrality</span>
    </>
  );
}

/**
 * The weight being tried and the metric at that weight. It stays in place until the next answer
 * comes.
 */
function useTriedPoint(): Point | undefined {
  const added = useSelection((selection) => selection.added);
  const tried = useResult('value');
  const [point, setPoint] = useState<Point>();
  const y = added !== 0 && tried?.value.ok ? tried.value.value : undefined;
  if ((added === 0 || tried?.current) && (point?.y !== y || (point && point.x !== added)))
    setPoint(y === undefined ? undefined : { x: added, y });
  return point;
}

function Curve({
  study,
  edge,
  span,
  stale,
}: {
  study: EdgeStudy;
  edge: string;
  span: [number, number];
  stale: boolean;
}): ReactElement {
  const marker = useTriedPoint();
  const [low, high] = useMemo(() => heightRange(study) ?? [-Infinity, Infinity], [study]);
  const reach = marker && (marker.y < low || marker.y > high) ? marker.y : undefined;
  const plot = useMemo(() => curvePlot(study, edge, span, reach), [study, edge, span, reach]);
  const refusal = study.curve.every(({ outcome }) => !outcome.ok)
    ? study.curve[0]?.outcome
    : undefined;
  if (refusal && !refusal.ok)
    return <Message>There is no curve. {refusal.problem.message}</Message>;
  return (
    <Chart
      name="The metric against added weight"
      plot={plot}
      stale={stale || study.curve.length < 2}
      marker={marker}
    />
  );
}

function SelectedEdge({
  model,
  edge: { source, target },
  name,
}: {
  model: Model;
  edge: EdgeIndex;
  name: string;
}): ReactElement {
  const [objective, withBounds] = [useObjective(), useView((view) => view.bounds)];
  const added = useSelection((selection) => selection.added);
  /** A typed weight beyond the slider's span, which the span grows to take in. */
  const [beyond, setBeyond] = useState({ name, added: 0 });
  const extra = beyond.name === name ? beyond.added : 0;
  const task = useMemo(
    () => studyEdge(model, objective, { source, target }, withBounds, extra),
    [model, objective, source, target, withBounds, extra],
  );
  const { value: study, current, running, progress, error } = useJob(worker, task);
  if (current && study?.span && (added < study.span[0] || added > study.span[1]) && extra !== added)
    setBeyond({ name, added });

  const labels = useLabels(model);
  const weight = weightIn(model, { source, target });
  return (
    <>
      <header className="panel-bar edge-title">
        <h2 className="truncate">
          {weight === 0 ? 'New edge' : 'Edge'} {edgeName(labels, { source, target })}
        </h2>
        <p data-stale={!current}>{study && <Effect study={study} />}</p>
        {running &&
          (current && study?.span ? (
            <Working stage="Drawing the curve" />
          ) : (
            <Working progress={progress} />
          ))}
      </header>
      <WeightControl weight={weight} study={study} />
      <div className="edge-body">
        {error && <Message>The computation failed. {error}</Message>}
        {!error &&
          (study?.span ? (
            <Curve
              study={study}
              edge={edgeName(labels, { source, target })}
              span={study.span}
              stale={!current}
            />
          ) : (
            <div className="chart" />
          ))}
        {!error && study && <EdgeFacts study={study} stale={!current} />}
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
    <section className="panel" aria-label="Selected edge" data-spot="edge">
      {edge ? (
        <SelectedEdge model={model} edge={edge} name={edgeKey(ends!)} />
      ) : (
        <Message
          actions={rankable && <Button onClick={selectBestEdge}>Select the best edge</Button>}
        >
          <span className="muted">
            Each cell of the matrix is an edge, present or not. Pick one to see what its weight
            does, and how far it can go.
          </span>
        </Message>
      )}
    </section>
  );
}
