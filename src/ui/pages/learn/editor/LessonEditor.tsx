import { Check, CloudOff, Play, Plus } from 'lucide-react';
import { useLayoutEffect, useMemo, useState, type ReactElement } from 'react';
import { openLesson } from '../../../../state/lesson';
import { editLesson, lendHistory } from '../../../../state/lessons/editing';
import { saveLessonsNow, useOwnLessons } from '../../../../state/lessons/own-lessons';
import { useAsShownLesson } from '../../../../state/lessons/shown-lesson';
import { addStep } from '../../../../state/lessons/step-edits';
import { MAX_TITLE_LENGTH, type WrittenLesson } from '../../../../state/lessons/written-lesson';
import { saveLessonFile } from '../../../dialogs/lessons/lesson-file';
import { Button } from '../../../kit/controls/Button';
import { BackLink } from '../BackLink';
import { Stage } from '../Stage';
import { panelsOf } from '../written-setup';
import './editor.css';
import { followScreen } from './follow-screen';
import { StepList } from './StepList';

function SaveState(): ReactElement | null {
  const { saving, failure } = useOwnLessons();
  if (failure) return null;
  return (
    <span className="save-state muted small" data-saving={saving}>
      <Check aria-hidden /> {saving ? 'Saving' : 'Saved'}
    </span>
  );
}

function SaveFailure({ lesson }: { lesson: WrittenLesson }): ReactElement | null {
  const failure = useOwnLessons((state) => state.failure);
  if (!failure) return null;
  return (
    <div className="lesson-reply missed stack" role="alert">
      <span>This browser could not keep your latest changes. {failure}</span>
      <div className="row">
        <Button variant="primary" icon={CloudOff} onClick={() => saveLessonFile(lesson)}>
          Save as a file
        </Button>
        <Button onClick={saveLessonsNow}>Try again</Button>
      </div>
    </div>
  );
}

interface EditorProps {
  id: string;
  lesson: WrittenLesson;
  step: number;
}

/** The lesson's steps beside the live panels of the one that is open. */
export function LessonEditor({ id, lesson, step }: EditorProps): ReactElement {
  useAsShownLesson(lesson);
  useLayoutEffect(() => followScreen(id), [id]);
  useLayoutEffect(() => lendHistory(id), [id]);
  const { screen, panels, locked } = lesson.steps[step - 1];

  // The panels are arranged for the network as the step opened, so they stay put while it is drawn.
  const [opened, setOpened] = useState({ step, network: screen.network });
  if (opened.step !== step) setOpened({ step, network: screen.network });
  const setup = useMemo(() => ({ network: opened.network, ...panelsOf(panels) }), [opened, panels]);

  return (
    <div className="lesson editor" data-hidden={setup.hidden?.join(' ')}>
      <section className="editor-card" aria-label="Lesson editor">
        <header>
          <div className="lesson-tools">
            <BackLink />
            <SaveState />
            <Button variant="primary" icon={Play} onClick={() => openLesson(id, { step })}>
              Preview
            </Button>
          </div>
          <input
            className="editor-title"
            aria-label="Lesson title"
            placeholder="Untitled lesson"
            autoFocus={lesson.title === '' && lesson.steps.length === 1}
            autoComplete="off"
            maxLength={MAX_TITLE_LENGTH}
            value={lesson.title}
            onChange={({ target }) => editLesson(id, { ...lesson, title: target.value }, 'title')}
          />
          <SaveFailure lesson={lesson} />
        </header>
        <StepList id={id} steps={lesson.steps} open={step} />
        <footer>
          <Button
            icon={Plus}
            onClick={() => addStep(id, { screen, panels, locked, text: '' }, step)}
          >
            Add a step
          </Button>
          <span className="muted small">Changes to the pictures are saved in the open step.</span>
        </footer>
      </section>
      <Stage setup={setup} />
    </div>
  );
}
