import { Check, Lightbulb, RotateCcw } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { markPassed } from '../../../state/lesson-progress';
import { useMode } from '../../../state/mode';
import { Button } from '../../kit/controls/Button';
import { Working } from '../../kit/controls/Working';
import { useJob, type Task } from '../../panels/hooks/use-job';
import { AnswerForm } from './AnswerForm';
import type { Place, Setup } from './lesson';
import { Paragraphs, Prose } from './Prose';
import { attemptWith, useStrayedFrom } from './sandbox';
import type { Prompt } from './tutor';
import { tutorWorker } from './tutor-connection';
import type { StepSource, Tutor } from './tutor.worker';

/** Wrong answers after which the learner may ask to be shown. Being shown is not a pass. */
const MISSES_BEFORE_HELP = 2;

interface ExerciseProps extends Place {
  onShow(setup: Setup): void;
  /** The buttons that lead on, which are shown once the step is over. */
  children: ReactNode;
}

type Ending = 'passed' | 'shown';

/** The choices are gone once a step ends, so this names the right one. */
function verdictOf(ending: Ending, { kind, rightChoice }: Prompt): string {
  const shown = kind === 'action' ? 'Here is how.' : 'Here is the answer.';
  if (!rightChoice) return ending === 'passed' ? 'Right.' : shown;
  const stop = /[.!?]$/.test(rightChoice) ? '' : '.';
  return `${ending === 'passed' ? 'Right' : 'The answer'}: ${rightChoice}${stop}`;
}

function sourceOf({ lesson: { id, steps }, step }: Place): StepSource {
  const played = steps[step - 1];
  if (!('written' in played)) return { id, step };
  const { screen, locked, question } = played.written;
  return { screen, locked, question: question! };
}

function Dialogue({
  lesson,
  step,
  prompt,
  onShow,
  children,
}: ExerciseProps & { prompt: Prompt }): ReactElement {
  const { setup } = lesson.steps[step - 1];
  const [misses, setMisses] = useState<{ answer: string; hint: string }[]>([]);
  const [ending, setEnding] = useState<Ending>();
  const [failure, setFailure] = useState<string>();
  const [checking, setChecking] = useState(false);
  const strayed = useStrayedFrom(setup) && prompt.kind !== 'action';
  const presenting = useMode((mode) => mode.presenting);
  // A lecturer reveals the answer when the class is ready. A teacher's goal has no stored solution.
  const offersHelp =
    (presenting || misses.length >= MISSES_BEFORE_HELP) &&
    (prompt.kind !== 'action' || prompt.outcome !== undefined);
  const foot = useRef<HTMLDivElement>(null);

  useEffect(() => {
    // The control that had the focus is gone when the step ends.
    if (ending) foot.current!.querySelector<HTMLElement>('.primary')?.focus();
    if (ending || misses.length > 0) foot.current!.scrollIntoView({ block: 'nearest' });
  }, [ending, misses]);

  function end(how: Ending): void {
    setEnding(how);
    if (how === 'passed') markPassed(lesson.id, step);
    const ownWork = how === 'passed' && prompt.kind === 'action';
    if (!ownWork) onShow({ ...setup, ...prompt.outcome });
  }

  function check(answer: string): void {
    const attempt = attemptWith(answer);
    setFailure(undefined);
    setChecking(true);
    tutorWorker.submit({
      async run(tutor, isCancelled) {
        const hint = await tutor.findFault(sourceOf({ lesson, step }), attempt);
        if (isCancelled()) return;
        setChecking(false);
        if (hint === undefined) end('passed');
        else setMisses((earlier) => [...earlier, { answer, hint }]);
      },
      onFailure(message) {
        setChecking(false);
        setFailure(message);
      },
    });
  }

  const hint = misses.at(-1)?.hint;
  return (
    <>
      <Paragraphs text={prompt.text} />
      <p className="lesson-ask">
        <span>{prompt.kind === 'action' ? 'Try it' : 'Predict'}</span>
        <Prose text={prompt.ask} />
      </p>
      {!ending && (
        <AnswerForm prompt={prompt} missed={misses.map(({ answer }) => answer)} onAnswer={check} />
      )}
      {checking && <Working stage="Checking" />}
      <div role="status" aria-label="Reply">
        {ending ? (
          <p className={`lesson-reply ${ending}`}>
            {ending === 'passed' ? <Check aria-hidden /> : <Lightbulb aria-hidden />}
            <strong>
              <Prose text={verdictOf(ending, prompt)} />
            </strong>{' '}
            <Prose text={prompt.conclusion} />
          </p>
        ) : failure ? (
          <p className="lesson-reply missed">The answer could not be checked. {failure}</p>
        ) : (
          hint && (
            <p key={misses.length} className="lesson-reply missed">
              <strong>Not yet.</strong> <Prose text={hint} />
            </p>
          )
        )}
      </div>
      <div ref={foot} className="stack">
        {!ending && strayed && (
          <p className="muted small">
            Experiment freely. The question is about the step as it began.
          </p>
        )}
        {ending ? (
          children
        ) : (
          <div className="row">
            <Button variant="quiet" icon={RotateCcw} onClick={() => onShow(setup)}>
              Start over
            </Button>
            {offersHelp && (
              <Button variant="quiet" icon={Lightbulb} onClick={() => end('shown')}>
                Show me
              </Button>
            )}
          </div>
        )}
      </div>
    </>
  );
}

/** One step's text and task. Give each step its own key. */
export function Exercise(props: ExerciseProps): ReactElement {
  const { lesson, step } = props;
  const task = useMemo(
    (): Task<Tutor, Prompt> => (tutor) => tutor.pose(sourceOf({ lesson, step })),
    [lesson, step],
  );
  const { value: prompt, error } = useJob(tutorWorker, task);
  if (error) {
    return (
      <>
        <p className="lesson-reply missed" role="alert">
          This step’s question cannot be marked. <Prose text={error} />
        </p>
        {props.children}
      </>
    );
  }
  return prompt ? <Dialogue {...props} prompt={prompt} /> : <Working />;
}
