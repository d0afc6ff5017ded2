import type { ReactElement } from 'react';
import { createStudyWorker } from '../../../../worker/workers';
import type { Study } from '../../../../worker/study.worker';
import { Button } from '../../../kit/controls/Button';
import { useJob, type Task } from '../../../panels/hooks/use-job';
import { Pending } from '../Pending';
import { Plate } from '../Plate';
import { Pattern } from './Pattern';

const LABELS = ['1', '2', '3', '4', '5', '6'];

const worker = createStudyWorker();
const task: Task<Study, ReturnType<Study['sixPatterns']>> = (api) => api.sixPatterns();

/** The paper's figure: the ECM's pattern on six nodes, for each junction. */
export function SixPatterns({ onPick }: { onPick(junction: number): void }): ReactElement {
  const job = useJob(worker, task);
  return (
    <Plate
      title="The paper’s six patterns"
      aside="The shorter the bud, the more edges matter. Pick one to explore it."
    >
      {job.value ? (
        <div className="six-patterns">
          {job.value.map((found, junction) => {
            const name = ['Line', 'Ring'][junction] ?? `Junction ${junction}`;
            return (
              found.ok &&
              found.centrality.ok && (
                <div key={junction}>
                  <Pattern
                    bare
                    name={`ECM pattern: ${name}`}
                    diagonals={found.diagonals}
                    ecm={found.centrality.ecm}
                    labels={LABELS}
                  />
                  <Button variant="quiet" onClick={() => onPick(junction)}>
                    {name}
                  </Button>
                </div>
              )
            );
          })}
        </div>
      ) : (
        <Pending job={job} />
      )}
    </Plate>
  );
}
