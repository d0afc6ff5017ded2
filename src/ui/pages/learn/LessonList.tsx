import { Check } from 'lucide-react';
import type { ReactElement } from 'react';
import { lessonLink } from '../../../state/lesson';
import { forgetProgress, usePassed } from '../../../state/lesson-progress';
import { Button } from '../../kit/controls/Button';
import '../../dialogs/gallery/gallery.css';
import { Thumbnail } from '../../dialogs/gallery/Thumbnail';
import { countOf } from '../../kit/text/numbers';
import type { Lesson } from './lesson';
import { LESSONS } from './lessons';

function Card({ lesson, passed }: { lesson: Lesson; passed: boolean[] }): ReactElement {
  const { id, title, summary, steps } = lesson;
  const count = passed.filter(Boolean).length;
  return (
    <a href={lessonLink(id, passed.indexOf(false) + 1)}>
      <Thumbnail document={steps.at(-1)!.setup.network} />
      <h3>
        <span className="muted">{LESSONS.indexOf(lesson) + 1}</span> {title}
      </h3>
      <p className="muted">{summary}</p>
      {count === steps.length ? (
        <span className="small lesson-done">
          <Check aria-hidden /> Complete
        </span>
      ) : (
        <span className="small muted">
          {count > 0 && `${count} of `}
          {countOf(steps.length, 'step')}
        </span>
      )}
    </a>
  );
}

/** `unknown` is the id in a link that names no lesson. */
export function LessonList({ unknown }: { unknown: string }): ReactElement {
  const isPassed = usePassed();
  const passed = LESSONS.map(({ id, steps }) => steps.map((_, k) => isPassed(id, k + 1)));
  return (
    <div className="lessons">
      <div className="stack">
        <header className="row">
          <div className="spacer">
            <h2>Learn by predicting</h2>
            <p className="muted">
              Short lessons for anyone who can multiply matrices. They bring their own networks, and
              leave yours as it is.
            </p>
          </div>
          {passed.flat().includes(true) && (
            <Button variant="quiet" onClick={forgetProgress}>
              Clear my progress
            </Button>
          )}
        </header>
        {unknown && (
          <p className="lesson-reply missed" role="alert">
            There is no lesson called “{unknown.slice(0, 40)}”. Choose one of these.
          </p>
        )}
        <ol>
          {LESSONS.map((lesson, k) => (
            <li key={lesson.id}>
              <Card lesson={lesson} passed={passed[k]} />
            </li>
          ))}
        </ol>
      </div>
    </div>
  );
}
