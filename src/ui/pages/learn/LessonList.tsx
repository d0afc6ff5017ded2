import { Check, PencilLine } from 'lucide-react';
import type { ReactElement } from 'react';
import { lessonLink } from '../../../state/lesson';
import { forgetProgress, usePassed } from '../../../state/lesson-progress';
import { captureScreen, startLesson } from '../../../state/lessons/capture';
import { Button } from '../../kit/controls/Button';
import '../../dialogs/gallery/gallery.css';
import { Thumbnail } from '../../dialogs/gallery/Thumbnail';
import { countOf } from '../../kit/text/numbers';
import type { Lesson } from './lesson';
import { LESSONS } from './lessons';
import { OwnLessons } from './OwnLessons';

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

/** `problem` says why the lesson that a link asked for is not shown. */
export function LessonList({ problem }: { problem?: string }): ReactElement {
  const isPassed = usePassed();
  const passed = LESSONS.map(({ id, steps }) => steps.map((_, k) => isPassed(id, k + 1)));
  return (
    <div className="lessons">
      <div className="stack">
        {problem && (
          <p className="lesson-reply missed" role="alert">
            {problem}
          </p>
        )}
        <OwnLessons />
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
          <Button icon={PencilLine} onClick={() => startLesson(captureScreen())}>
            Write a lesson
          </Button>
        </header>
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
