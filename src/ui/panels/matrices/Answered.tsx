import type { ReactElement } from 'react';
import type { Outcome } from '../../../api/model';
import { useResults, type Result } from '../../../state/results';
import { resumeComputing, useFailure } from '../../../state/scores';
import { Button } from '../../kit/controls/Button';
import { Message } from '../../kit/controls/Message';
import { Working } from '../../kit/controls/Working';
import { ProblemMessage } from '../problems/ProblemMessage';

/** Shows progress until a result comes, or says that the engine failed. */
export function Awaited(): ReactElement {
  const [progress, failure] = [useResults((results) => results.progress), useFailure()];
  if (failure)
    return (
      <Message actions={<Button onClick={resumeComputing}>Try again</Button>}>
        The computation failed. {failure}
      </Message>
    );
  return (
    <Message>
      <Working progress={progress} />
    </Message>
  );
}

interface AnsweredProps<T> {
  result: Result<Outcome<T>> | undefined;
  children(result: Result<T>): ReactElement;
}

/** Shows a result that has a value, and otherwise says why there is none. */
export function Answered<T>({ result, children }: AnsweredProps<T>): ReactElement {
  const failed = useFailure() !== null;
  if (!result || (failed && !result.current)) return <Awaited />;
  const { value } = result;
  if (value.ok) return children({ ...result, value });
  return (
    <div className="matrix-problem" data-stale={!result.current}>
      <ProblemMessage problem={value.problem} />
    </div>
  );
}
