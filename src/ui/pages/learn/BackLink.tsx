import { ChevronLeft } from 'lucide-react';
import type { ReactElement } from 'react';
import { lessonLink } from '../../../state/lesson';

export function BackLink(): ReactElement {
  return (
    <a className="lesson-back" href={lessonLink('')}>
      <ChevronLeft aria-hidden />
      Lessons
    </a>
  );
}
