import { useMemo, useRef, type ReactElement } from 'react';
import type { LessonQuestion, Wording } from '../../../../state/lessons/written-lesson';
import type { WrittenStep } from '../../../../state/lessons/written-lesson';
import { useResult } from '../../../../state/results';
import { Field } from '../../../kit/controls/Field';
import { Select, type Option } from '../../../kit/controls/Select';
import { Working } from '../../../kit/controls/Working';
import { useJob, type JobState, type Task } from '../../../panels/hooks/use-job';
import { Prose } from '../Prose';
import type { AskingStep } from '../questions/written-script';
import { tutorWorker } from '../tutor-connection';
import type { Tutor } from '../tutor.worker';
import { QUESTION_NAMES, withQuestion, type QuestionKind } from './new-question';
import { ProseField } from './ProseField';
import { ChoiceFields, GoalFields, ValueFields } from './QuestionFields';

export interface StepFormProps {
  step: WrittenStep;
  /** Changes in a row to the same `part` are one undo step. */
  onChange(change: Partial<WrittenStep>, part?: string): void;
}

type Review = ReturnType<Tutor['review']>;

const KINDS = [['none', 'No question'], ...Object.entries(QUESTION_NAMES)].map(
  ([value, label]) => ({ value, label }),
) as Option<QuestionKind | 'none'>[];

/** What the engine makes of a question. Its wording and a weight being tried do not affect that. */
function useReview({ screen, locked, question }: AskingStep): JobState<Review> {
  const { network } = screen;
  const settings = JSON.stringify({
    screen: { ...screen, network: null, added: 0 },
    locked,
    question: { ...question, ask: '', hint: '', explanation: '' },
  });
  const task = useMemo((): Task<Tutor, Review> => {
    const step = JSON.parse(settings) as AskingStep;
    return (tutor) => tutor.review({ ...step, screen: { ...step.screen, network } });
  }, [network, settings]);
  return useJob(tutorWorker, task);
}

function Marking({ value, current, error }: JobState<Review>): ReactElement {
  const warning = error ? `This question cannot be marked yet. ${error}` : value?.caution;
  return (
    <div role="status" aria-label="Marking" data-stale={!error && value && !current}>
      {warning || value ? (
        <p className={`lesson-reply ${warning ? 'missed' : 'passed'}`}>
          <Prose text={warning ?? value!.solution} />
        </p>
      ) : (
        <Working />
      )}
    </div>
  );
}

function Details({
  step,
  onChange,
}: {
  step: AskingStep;
  onChange(question: LessonQuestion, part?: string): void;
}): ReactElement {
  const { question } = step;
  const review = useReview(step);
  const words = (part: keyof Wording, label: string, placeholder?: string): ReactElement => (
    <Field caption={label}>
      <ProseField
        label={label}
        placeholder={placeholder}
        value={question[part]}
        onChange={(text) => onChange({ ...question, [part]: text }, part)}
      />
    </Field>
  );
  return (
    <>
      {question.kind === 'value' && <ValueFields question={question} onChange={onChange} />}
      {question.kind === 'goal' && <GoalFields question={question} onChange={onChange} />}
      {words('ask', 'Wording', (!review.error && review.value?.ask) || 'Ask the question.')}
      {question.kind === 'choice' && <ChoiceFields question={question} onChange={onChange} />}
      <Marking {...review} />
      {words('hint', 'Hint after a wrong answer', 'Optional')}
      {words('explanation', 'Explanation after the right one', 'Optional')}
    </>
  );
}

export function QuestionForm({ step, onChange }: StepFormProps): ReactElement {
  const { question } = step;
  const metric = useResult('value')?.value;
  const form = useRef<HTMLDivElement>(null);
  function choose(kind: QuestionKind | 'none'): void {
    if (kind === 'none') onChange({ question: undefined });
    else onChange(withQuestion(step, kind, metric?.ok ? metric.value : undefined));
    requestAnimationFrame(() => form.current?.scrollIntoView({ block: 'start' }));
  }
  return (
    <div ref={form} className="stack editor-question">
      <Field caption="Question">
        <Select
          label="Question"
          value={question?.kind ?? 'none'}
          options={KINDS}
          onChange={choose}
        />
      </Field>
      {question && (
        <Details
          key={question.kind}
          step={{ ...step, question }}
          onChange={(question, part) => onChange({ question }, part)}
        />
      )}
    </div>
  );
}
