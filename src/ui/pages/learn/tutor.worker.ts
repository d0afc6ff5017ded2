import { serve } from '../../../worker/serve';
import type { Step } from './lesson';
import { LESSONS } from './lessons';
import { scriptOf, workOut, type AskingStep } from './questions/written-script';
import { findFault, pose, type Attempt } from './tutor';

/** A built-in step holds functions, which cannot be sent, so it is named instead. */
export type StepSource = { id: string; step: number } | AskingStep;

let latest: { key: string; step: Step } | undefined;

/** A large network's answer is slow to find, so it is kept from one attempt to the next. */
function stepOf(source: StepSource): Step {
  if ('id' in source) return LESSONS.find(({ id }) => id === source.id)!.steps[source.step - 1];
  const key = JSON.stringify(source);
  if (latest?.key !== key) {
    const script = scriptOf(source);
    latest = { key, step: { setup: { network: source.screen.network }, script: () => script } };
  }
  return latest.step;
}

const tutor = {
  pose: (source: StepSource) => pose(stepOf(source)),
  findFault: (source: StepSource, attempt: Attempt) => findFault(stepOf(source), attempt),
  review(step: AskingStep) {
    const { ask, solution, caution } = workOut(step);
    return { ask, solution, caution };
  },
};

export type Tutor = typeof tutor;

serve(tutor);
