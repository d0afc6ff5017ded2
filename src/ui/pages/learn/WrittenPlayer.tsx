import { Pencil } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { openLesson } from '../../../state/lesson';
import { storedForm } from '../../../state/lessons/lesson-format';
import { addLesson, loadOwnLessons } from '../../../state/lessons/own-lessons';
import { useAsShownLesson } from '../../../state/lessons/shown-lesson';
import { titleOf, type WrittenLesson } from '../../../state/lessons/written-lesson';
import { IconButton } from '../../kit/controls/Button';
import type { Lesson, PlayedStep } from './lesson';
import { LessonView } from './LessonView';
import { setupOf } from './written-setup';

/** The 32-bit FNV-1a hash. */
function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let k = 0; k < text.length; k++) hash = Math.imul(hash ^ text.charCodeAt(k), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** Its id comes from its content, so that a pass does not carry over to a changed question. */
function playable(lesson: WrittenLesson): Lesson<PlayedStep> {
  return {
    id: `written-${hashOf(JSON.stringify(storedForm(lesson)))}`,
    title: titleOf(lesson),
    summary: '',
    steps: lesson.steps.map((written) => ({ setup: setupOf(written), written })),
  };
}

interface WrittenPlayerProps {
  lesson: WrittenLesson;
  step: number;
  /** Its id among the lessons in this browser. One from a link has none. */
  ownId?: string;
}

/** A teacher's lesson, in the player of the built-in ones. */
export function WrittenPlayer({ lesson, step, ownId }: WrittenPlayerProps): ReactElement {
  useAsShownLesson(lesson);
  const played = useMemo(() => playable(lesson), [lesson]);
  async function edit(): Promise<void> {
    await loadOwnLessons();
    openLesson(ownId ?? addLesson(lesson), { step, editing: true });
  }
  const label = ownId ? 'Edit the lesson' : 'Edit a copy';
  return (
    <LessonView
      lesson={played}
      step={step}
      tools={<IconButton label={label} icon={Pencil} onClick={edit} />}
    />
  );
}
