import type { ReactElement } from 'react';
import type { Problem } from '../../../api/model';
import { Message } from '../../kit/controls/Message';
import { Remedies } from './Remedies';

/** In place of a result on the open network: why there is none, and the ways out. */
export function ProblemMessage({ problem }: { problem: Problem }): ReactElement {
  if (problem.kind === 'empty')
    return <Message>Draw a network, or open an example, and its matrices appear here.</Message>;
  return <Message actions={<Remedies kind={problem.kind} />}>{problem.message}</Message>;
}
