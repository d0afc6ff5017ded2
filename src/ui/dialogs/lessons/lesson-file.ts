import { messageOf } from '../../../network/error-message';
import { openLesson } from '../../../state/lesson';
import { storedForm, validateLesson } from '../../../state/lessons/lesson-format';
import { addLesson, loadOwnLessons } from '../../../state/lessons/own-lessons';
import { titleOf, type WrittenLesson } from '../../../state/lessons/written-lesson';
import { notify } from '../../../state/notices';
import { readJsonFile } from '../../../api/files';
import { saveAs } from '../../kit/save-as';

export function saveLessonFile(lesson: WrittenLesson): void {
  const name = `${titleOf(lesson).slice(0, 80)}.lesson.json`;
  saveAs(JSON.stringify(storedForm(lesson), null, 1), name, 'application/json');
}

/** Adds the file's lesson to those in this browser, and plays it. */
export async function openLessonFile(file: File): Promise<void> {
  try {
    const lesson = validateLesson(await readJsonFile(file));
    await loadOwnLessons();
    openLesson(addLesson(lesson));
  } catch (error) {
    notify({ tone: 'error', message: `“${file.name}” was not opened. ${messageOf(error)}` });
  }
}
