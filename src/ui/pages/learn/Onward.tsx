import { ArrowRight } from 'lucide-react';
import type { ReactElement } from 'react';
import { openLesson, useLesson } from '../../../state/lesson';
import { usePassed } from '../../../state/lesson-progress';
import { useMode } from '../../../state/mode';
import { openDocument } from '../../../state/workspace';
import { Button } from '../../kit/controls/Button';
import { countOf } from '../../kit/text/numbers';
import { PAGE_NAMES } from '../page-names';
import { hasQuestion, type Place } from './lesson';
import { LESSONS } from './lessons';

function Next({ label, onClick }: { label: string; onClick(): void }): ReactElement {
  return (
    <Button variant="primary" onClick={onClick}>
      {label}
      <ArrowRight aria-hidden />
    </Button>
  );
}

/** Only the steps that ask something count. */
function useResultOf({ id, steps }: Place['lesson']): string {
  const isPassed = usePassed();
  const asked = steps.filter(hasQuestion).length;
  const passed = steps.filter((_, k) => isPassed(id, k + 1)).length;
  if (passed === asked) return 'Lesson complete.';
  return `You have passed ${passed} of ${countOf(asked, asked === steps.length ? 'step' : 'question')}.`;
}

/** Where to go from a step that is over. */
export function Onward({ lesson, step }: Place): ReactElement | null {
  const result = useResultOf(lesson);
  const isEmbedded = useMode(({ embed }) => embed !== null);
  const { id, steps, further } = lesson;
  if (step < steps.length) {
    return (
      <div className="row">
        <Next label="Next step" onClick={() => useLesson.setState({ step: step + 1 })} />
      </div>
    );
  }
  if (isEmbedded) return steps.length > 1 ? <strong>{result}</strong> : null;
  const following = LESSONS.find((_, k) => LESSONS[k - 1]?.id === id);
  return (
    <>
      <p>
        <strong>{result}</strong> {further?.text}
      </p>
      <div className="row">
        <Next
          label={following ? 'Next lesson' : 'All lessons'}
          onClick={() => openLesson(following?.id ?? '')}
        />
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
