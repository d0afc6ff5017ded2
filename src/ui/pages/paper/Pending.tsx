import type { ReactElement } from 'react';
import { Message } from '../../kit/controls/Message';
import { Working } from '../../kit/controls/Working';
import type { JobState } from '../../panels/hooks/use-job';

/** In place of a job's result: it is on its way, or the job failed. */
export function Pending({ job }: { job: JobState<unknown> }): ReactElement {
  return (
    <Message>
      {job.error ? `The computation failed. ${job.error}` : <Working progress={job.progress} />}
    </Message>
  );
}
