import { useMemo, type ReactElement } from 'react';
import { systemOf, type Outcome } from '../../../../api/model';
import { recogniseStemBud, type Exploration } from '../../../../api/paper';
import { stemBud } from '../../../../network/stem-bud';
import { useLabels, useModel } from '../../../../state/model';
import { useStudyView } from '../../../../state/study-view';
import { useObjective } from '../../../../state/view';
import { openDocument } from '../../../../state/workspace';
import { createStudyWorker } from '../../../../worker/workers';
import type { Study } from '../../../../worker/study.worker';
import { Button } from '../../../kit/controls/Button';
import { useJob, type Task } from '../../../panels/hooks/use-job';
import { Pending } from '../Pending';
import { ShapeControls } from './ShapeControls';
import { paperShape, setShape } from './shape';
import { SixPatterns } from './SixPatterns';
import './stem-buds.css';
import { Theory } from './Theory';

const EXAMPLE = paperShape(3);

const worker = createStudyWorker();

export function StemBudTab(): ReactElement {
  const [model, objective] = [useModel(), useObjective()];
  const ownLabels = useLabels(model);
  const recognised = useMemo(() => recogniseStemBud(model.system), [model]);
  const changed = useStudyView((view) => view.stemBud);
  const isOwn = !changed && recognised.ok;
  const shape = changed ?? (recognised.ok ? recognised.shape : EXAMPLE);
  const labels = useMemo(
    () =>
      isOwn
        ? recognised.order.map((node) => ownLabels[node])
        : Array.from({ length: shape.size }, (_, k) => String(k + 1)),
    [isOwn, recognised, ownLabels, shape.size],
  );
  const task = useMemo(
    (): Task<Study, Outcome<Exploration> & { labels: string[] }> => async (api) => ({
      labels,
      ...(await api.exploreStemBud(isOwn ? model.system : systemOf(stemBud(shape)), objective)),
    }),
    [isOwn, model, shape, objective, labels],
  );
  const job = useJob(worker, task);
  const found = job.error ? undefined : job.value;

  return (
    <div className="study-columns">
      <section className="study-aside stack" aria-label="The stem-bud" tabIndex={0}>
        <p className="finding">
          {isOwn && (
            <>
              <strong>Your network is a stem-bud.</strong> The controls change a copy.
            </>
          )}
          {!isOwn && recognised.ok && (
            <>
              <strong>This is a copy that you can change.</strong> Your network is unchanged.
            </>
          )}
          {!recognised.ok && (
            <>
              <strong>Your network is not a stem-bud.</strong> {recognised.problem.message} Here is
              one to try.
            </>
          )}
        </p>
        <ShapeControls shape={shape} labels={labels} />
        {!isOwn && (
          <div className="row stem-bud-actions">
            <Button onClick={() => openDocument(stemBud(shape), { view: { page: 'explore' } })}>
              Open in Explore
            </Button>
            {recognised.ok && (
              <Button onClick={() => setShape(undefined)}>Back to my network</Button>
            )}
          </div>
        )}
      </section>
      <div className="plates stem-bud-plates">
        {found?.ok ? (
          <Theory found={found} labels={found.labels} stale={!job.current} />
        ) : (
          <div className="plate whole">
            <Pending job={job} />
          </div>
        )}
        <SixPatterns onPick={(junction) => setShape(paperShape(junction))} />
      </div>
    </div>
  );
}
