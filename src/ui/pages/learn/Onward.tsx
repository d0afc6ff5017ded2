import { ArrowRight } from 'lucide-react';
import type { ReactElement } from 'react';
import { useLesson } from '../../../state/lesson';
import { usePassed } from '../../../state/lesson-progress';
import { openDocument } from '../../../state/workspace';
import { Button } from '../../kit/controls/Button';
import { PAGE_NAMES } from '../page-names';
import type { Lesson } from './lesson';
import { LESSONS } from './lessons';

function Next({ id, step, label }: { id: string; step: number; label: string }): ReactElement {
  return (
    <Button variant="primary" onClick={() => useLesson.setState({ id, step })}>
      {label}
      <ArrowRight aria-hidden />
    </Button>
  );
}

/** Where to go from a step that is over. */
export function Onward({ lesson, step }: { lesson: Lesson; step: number }): ReactElement {
  const passed = usePassed();
  const { id, steps, further } = lesson;
  if (step < steps.length) {
    return (
      <div className="row">
        <Next id={id} step={step + 1} label="Next step" />
      </div>
    );
  }
  const left = steps.filter((_, k) => !passed(id, k + 1)).length;
  const following = LESSONS[LESSONS.indexOf(lesson) + 1];
  return (
    <>
      <p>
        <strong>
          {left === 0
            ? 'Lesson complete.'
            : `You have passed ${steps.length - left} of ${steps.length} steps.`}
        </strong>{' '}
        {further?.text}
      </p>
      <div className="row">
        <Next id={following?.id ?? ''} step={1} label={following ? 'Next lesson' : 'All lessons'} />
        {further && (
          <Button
            onClick={() =>
              openDocument(steps[step - 1].setup.network, {
                view: { page: further.page, metric: 'trace' },
                untouched: true,
              })
            }
          >
            Open in {PAGE_NAMES[further.page]}
          </Button>
        )}
      </div>
    </>
  );
}
