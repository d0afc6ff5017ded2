import type { ReactElement } from 'react';
import { useLesson } from '../../../state/lesson';
import './learn.css';
import { LessonList } from './LessonList';
import { LESSONS } from './lessons';
import { LessonView } from './LessonView';

export default function LearnPage(): ReactElement {
  const { id, step } = useLesson();
  const lesson = LESSONS.find((candidate) => candidate.id === id);
  if (!lesson) return <LessonList unknown={id} />;
  return <LessonView lesson={lesson} step={Math.min(step, lesson.steps.length)} />;
}
