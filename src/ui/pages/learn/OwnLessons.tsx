import { Pencil, Trash2 } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { lessonLink, openLesson } from '../../../state/lesson';
import { loadOwnLessons, newestFirst, removeLesson } from '../../../state/lessons/own-lessons';
import { useOwnLessons } from '../../../state/lessons/own-lessons';
import { titleOf, type WrittenLesson } from '../../../state/lessons/written-lesson';
import { Thumbnail } from '../../dialogs/gallery/Thumbnail';
import { IconButton } from '../../kit/controls/Button';
import { countOf } from '../../kit/text/numbers';

const DATE = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

interface CardProps {
  id: string;
  lesson: WrittenLesson;
  savedAt: number;
}

function Card({ id, lesson, savedAt }: CardProps): ReactElement {
  const title = titleOf(lesson);
  const { network } = lesson.steps[0].screen;
  return (
    <>
      <a href={lessonLink(id)}>
        {network.nodes.length > 0 ? <Thumbnail document={network} /> : <i className="thumbnail" />}
        <h3>{title}</h3>
        <p className="muted">Changed {DATE.format(savedAt)}</p>
        <span className="small muted">{countOf(lesson.steps.length, 'step')}</span>
      </a>
      <div className="own-lesson-tools">
        <IconButton
          label={`Edit “${title}”`}
          icon={Pencil}
          onClick={() => openLesson(id, { editing: true })}
        />
        <IconButton label={`Delete “${title}”`} icon={Trash2} onClick={() => removeLesson(id)} />
      </div>
    </>
  );
}

/** The lessons that were written or opened in this browser. */
export function OwnLessons(): ReactElement | null {
  const lessons = useOwnLessons((state) => state.lessons);
  useEffect(() => void loadOwnLessons(), []);
  if (lessons.size === 0) return null;
  return (
    <section className="stack own-lessons" aria-label="Your lessons">
      <h2>Your lessons</h2>
      <ol>
        {newestFirst(lessons).map(([id, entry]) => (
          <li key={id}>
            {'lesson' in entry ? (
              <Card id={id} {...entry} />
            ) : (
              <p className="lesson-reply missed">A stored lesson cannot be read. {entry.problem}</p>
            )}
          </li>
        ))}
      </ol>
    </section>
  );
}
