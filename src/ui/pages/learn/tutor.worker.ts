import { serve } from '../../../worker/serve';
import type { Step } from './lesson';
import { LESSONS } from './lessons';
import { findFault, pose, type Attempt } from './tutor';

function stepOf(id: string, step: number): Step {
  return LESSONS.find((lesson) => lesson.id === id)!.steps[step - 1];
}

const tutor = {
  pose: (id: string, step: number) => pose(stepOf(id, step)),
  findFault: (id: string, step: number, attempt: Attempt) => findFault(stepOf(id, step), attempt),
};

export type Tutor = typeof tutor;

serve(tutor);
