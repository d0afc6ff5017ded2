import type { ReactElement } from 'react';
import { Message } from '../../kit/controls/Message';
import { Working } from '../../kit/controls/Working';
import type { JobState } from '../../panels/hooks/use-job';

/** Shows a job's progress until its result comes, or says why it failed. */
export function Pending({ job }: { job: JobState<unknown> }): ReactElement {
  return (
    <Message>
      {job.error ? `The computation failed. ${job.error}` : <Working progress={job.progress} />}
    </Message>
  );
}
