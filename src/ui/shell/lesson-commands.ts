// Opening and saving where a lesson may be meant. The code for lessons loads only if one is.
import { messageOf } from '../../network/error-message';
import { useShownLesson } from '../../state/lessons/shown-lesson';
import { notify } from '../../state/notices';
import { saveDocument } from '../dialogs/export/download';

type LessonFiles = typeof import('../dialogs/lessons/lesson-file');

/** A lesson's format is its first field, also where a tool has sorted the fields. */
const HEAD_BYTES = 4096;

function withLessonFiles(action: (files: LessonFiles) => unknown): void {
  import('../dialogs/lessons/lesson-file')
    .then(action)
    .catch((error: unknown) => notify({ tone: 'error', message: messageOf(error) }));
}

/** Opens the file if it is a lesson, and returns whether it is. */
export async function openIfLesson(file: File): Promise<boolean> {
  const head = await file
    .slice(0, HEAD_BYTES)
    .text()
    .catch(() => '');
  // Without its zero bytes, UTF-16 reads as plain text.
  const isLesson = /"format"\s*:\s*"ecm-studio-lesson"/.test(head.replaceAll('\0', ''));
  if (isLesson) withLessonFiles(({ openLessonFile }) => openLessonFile(file));
  return isLesson;
}

/** Saves the teacher's lesson that is on screen, or else the network. */
export function saveWork(): void {
  const { lesson } = useShownLesson.getState();
  if (lesson) withLessonFiles(({ saveLessonFile }) => saveLessonFile(lesson));
  else saveDocument();
}
