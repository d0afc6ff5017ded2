import { Check, ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactElement } from 'react';
import { useLesson } from '../../../state/lesson';
import { usePassed } from '../../../state/lesson-progress';
import { IconButton } from '../../kit/controls/Button';
import type { Place } from './lesson';

/** More buttons than this do not fit across the card. */
const MOST_BUTTONS = 6;

const goTo = (step: number): void => useLesson.setState({ step });

export function Steps({ lesson: { id, steps }, step }: Place): ReactElement {
  const passed = usePassed();
  if (steps.length > MOST_BUTTONS) {
    return (
      <nav className="lesson-counter" aria-label="Steps">
        <IconButton
          label="One step back"
          icon={ChevronLeft}
          disabled={step === 1}
          onClick={() => goTo(step - 1)}
        />
        {step} of {steps.length}
        <IconButton
          label="One step on"
          icon={ChevronRight}
          disabled={step === steps.length}
          onClick={() => goTo(step + 1)}
        />
      </nav>
    );
  }
  return (
    <nav className="lesson-steps" aria-label="Steps">
      {steps.map((_, k) => (
        <button
          key={k}
          aria-label={`Step ${k + 1}${passed(id, k + 1) ? ', passed' : ''}`}
          aria-current={k + 1 === step ? 'step' : undefined}
          data-passed={passed(id, k + 1)}
          onClick={() => goTo(k + 1)}
        >
          {passed(id, k + 1) ? <Check aria-hidden /> : k + 1}
        </button>
      ))}
    </nav>
  );
}
