import { ArrowRight } from 'lucide-react';
import type { ReactElement } from 'react';
import { useLesson } from '../../../state/lesson';
import { usePassed } from '../../../state/lesson-progress';
import { openDocument } from '../../../state/workspace';
import { PAGE_TABLE } from '../../shell/pages';
import { Button } from '../../kit/controls/Button';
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
  const view = PAGE_TABLE.find(({ page }) => page === further?.page);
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
        {view && (
          <Button
            onClick={() =>
              openDocument(steps[step - 1].setting.network, {
                view: { page: view.page, metric: 'trace' },
                untouched: true,
              })
            }
          >
            Open in {view.name}
          </Button>
        )}
      </div>
    </>
  );
}
