import { useEffect, useState, type ReactElement } from 'react';
import { captureScreen, stepOf, startLesson } from '../../../state/lessons/capture';
import { loadOwnLessons, newestFirst, useOwnLessons } from '../../../state/lessons/own-lessons';
import { addStep } from '../../../state/lessons/step-edits';
import { titleOf } from '../../../state/lessons/written-lesson';
import { Button } from '../../kit/controls/Button';
import { Dialog } from '../../kit/controls/Dialog';
import { countOf } from '../../kit/text/numbers';

/** Makes what is on screen a step, of a new lesson or of one that exists. */
export default function CaptureDialog({ onClose }: { onClose(): void }): ReactElement {
  const [screen] = useState(captureScreen);
  const lessons = useOwnLessons((state) => state.lessons);
  useEffect(() => void loadOwnLessons(), []);
  const thenClose = (action: () => void) => (): void => {
    action();
    onClose();
  };
  const start = (
    <Button variant="primary" onClick={thenClose(() => startLesson(screen))}>
      Start a new lesson
    </Button>
  );
  return (
    <Dialog title="Add to a lesson" onClose={onClose} actions={start}>
      <p className="muted">
        The network, the view and the selection become a step, to which you can add text and a
        question. Your own network stays as it is.
      </p>
      {lessons.size > 0 && (
        <ul className="recent">
          {newestFirst(lessons).map(
            ([id, entry]) =>
              'lesson' in entry && (
                <li key={id}>
                  <button
                    className="recent-open"
                    onClick={thenClose(() => addStep(id, stepOf(screen)))}
                  >
                    <strong className="truncate">{titleOf(entry.lesson)}</strong>
                    <span className="muted small">
                      Add it after {countOf(entry.lesson.steps.length, 'step')}
                    </span>
                  </button>
                </li>
              ),
          )}
        </ul>
      )}
    </Dialog>
  );
}
