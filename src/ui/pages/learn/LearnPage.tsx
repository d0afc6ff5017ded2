import { useEffect, useState, type ReactElement } from 'react';
import { unpackJson } from '../../../api/files';
import { messageOf } from '../../../network/error-message';
import { LINKED, OWN, useLesson } from '../../../state/lesson';
import { validateLesson } from '../../../state/lessons/lesson-format';
import { loadOwnLessons, useOwnLessons } from '../../../state/lessons/own-lessons';
import type { WrittenLesson } from '../../../state/lessons/written-lesson';
import { useMode } from '../../../state/mode';
import { Message } from '../../kit/controls/Message';
import { Working } from '../../kit/controls/Working';
import './learn.css';
import { LessonEditor } from './editor/LessonEditor';
import { LessonList } from './LessonList';
import { LESSONS } from './lessons';
import { LessonView } from './LessonView';
import { WrittenPlayer } from './WrittenPlayer';

/** The list of lessons, under the reason why the one that was asked for is not shown. */
function NoLesson({ problem }: { problem?: string }): ReactElement {
  const embed = useMode((mode) => mode.embed);
  if (!embed) return <LessonList problem={problem} />;
  return <Message>{problem ?? 'This link names no lesson.'}</Message>;
}

function LinkedLesson({ data, step }: { data: string; step: number }): ReactElement {
  const [read, setRead] = useState<{ lesson?: WrittenLesson; problem?: string }>();
  useEffect(() => {
    unpackJson(data)
      .then(validateLesson)
      .then(
        (lesson) => setRead({ lesson }),
        (error: unknown) => setRead({ problem: messageOf(error) }),
      );
  }, [data]);
  if (!read) return <Working stage="Opening the lesson" />;
  const { lesson, problem } = read;
  if (!lesson) return <NoLesson problem={problem} />;
  return <WrittenPlayer lesson={lesson} step={Math.min(step, lesson.steps.length)} />;
}

function OwnLesson(): ReactElement {
  const { id, step: asked, editing } = useLesson();
  const entry = useOwnLessons(({ lessons }) => lessons.get(id));
  const isLoaded = useOwnLessons((state) => state.isLoaded);
  useEffect(() => void loadOwnLessons(), []);
  if (!entry && !isLoaded) return <Working stage="Opening the lesson" />;
  if (!entry)
    return (
      <NoLesson problem="That lesson is not stored in this browser. Ask its author for the link that Share gives." />
    );
  if ('problem' in entry) return <NoLesson problem={entry.problem} />;
  const { lesson } = entry;
  const step = Math.min(asked, lesson.steps.length);
  return editing ? (
    <LessonEditor key={id} id={id} lesson={lesson} step={step} />
  ) : (
    <WrittenPlayer lesson={lesson} step={step} ownId={id} />
  );
}

export default function LearnPage(): ReactElement {
  const { id, step, data } = useLesson();
  if (id === LINKED) return <LinkedLesson key={data} data={data} step={step} />;
  if (id.startsWith(OWN)) return <OwnLesson />;
  const lesson = LESSONS.find((candidate) => candidate.id === id);
  if (lesson) return <LessonView lesson={lesson} step={Math.min(step, lesson.steps.length)} />;
  return <NoLesson problem={id ? `There is no lesson called “${id.slice(0, 40)}”.` : undefined} />;
}
