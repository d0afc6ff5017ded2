import type { ReactElement } from 'react';
import type { Problem } from '../../../api/model';
import { Message } from '../../kit/controls/Message';
import { Remedies } from './Remedies';

/** Says why the open network has no result, and offers the remedies. */
export function ProblemMessage({ problem }: { problem: Problem }): ReactElement {
  if (problem.kind === 'empty')
    return <Message>Draw a network, or open an example, and its matrices appear here.</Message>;
  return <Message actions={<Remedies kind={problem.kind} />}>{problem.message}</Message>;
}
