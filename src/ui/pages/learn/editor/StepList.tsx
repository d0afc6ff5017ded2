import { ArrowDown, ArrowUp, CircleHelp, Trash2 } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { useLesson } from '../../../../state/lesson';
import { editStep, moveStep, removeStep } from '../../../../state/lessons/step-edits';
import type { WrittenStep } from '../../../../state/lessons/written-lesson';
import { IconButton } from '../../../kit/controls/Button';
import { paragraphsOf } from '../markup';
import { Prose } from '../Prose';
import { QUESTION_NAMES } from './new-question';
import { StepForm } from './StepForm';

interface ListProps {
  id: string;
  steps: WrittenStep[];
  open: number;
}

function excerptOf({ text, question }: WrittenStep): string {
  const [first] = [...paragraphsOf(text), ...paragraphsOf(question?.ask ?? '')];
  return first?.replaceAll('$$', '$') ?? (question ? QUESTION_NAMES[question.kind] : 'No text yet');
}

function StepTools({ id, steps, open }: ListProps): ReactElement {
  // A disabled button would drop the focus when the step reaches an end of the list.
  const mover = (to: number): { 'aria-disabled': boolean; onClick(): void } => ({
    'aria-disabled': !steps[to - 1],
    onClick: () => steps[to - 1] && moveStep(id, open, to),
  });
  return (
    <>
      <IconButton label="Move the step up" icon={ArrowUp} {...mover(open - 1)} />
      <IconButton label="Move the step down" icon={ArrowDown} {...mover(open + 1)} />
      <IconButton label="Delete the step" icon={Trash2} onClick={() => removeStep(id, open)} />
    </>
  );
}

/** A line for each step, which can be dragged to another place. The open step has its form. */
export function StepList({ id, steps, open }: ListProps): ReactElement {
  const [drag, setDrag] = useState<{ from: number; to: number }>();
  const current = useRef<HTMLLIElement>(null);
  useEffect(() => {
    current.current!.scrollIntoView({ block: 'nearest' });
    // The line that was pressed has given way to the form.
    if (document.activeElement === document.body)
      current.current!.querySelector('textarea')!.focus();
  }, [open]);
  return (
    <ol className="editor-steps" aria-label="Steps">
      {steps.map((step, k) => {
        const number = k + 1;
        const isOpen = number === open;
        return (
          <li
            // The open step keeps its elements as it moves, and so the focus.
            key={isOpen ? 'open' : k}
            ref={isOpen ? current : undefined}
            aria-current={isOpen ? 'step' : undefined}
            data-drop={drag?.to === number ? Math.sign(drag.to - drag.from) : undefined}
            onDragOver={(event) => {
              if (!drag) return;
              event.preventDefault();
              if (drag.to !== number) setDrag({ ...drag, to: number });
            }}
            onDrop={() => drag && moveStep(id, drag.from, number)}
          >
            <div
              className="editor-step-line"
              draggable
              onDragStart={() => setDrag({ from: number, to: number })}
              onDragEnd={() => setDrag(undefined)}
            >
              {isOpen ? (
                <>
                  <h2>Step {number}</h2>
                  {steps.length > 1 && <StepTools id={id} steps={steps} open={open} />}
                </>
              ) : (
                <button
                  aria-label={`Step ${number}`}
                  title={excerptOf(step)}
                  onClick={() => useLesson.setState({ step: number })}
                >
                  <strong>{number}</strong>
                  <span className="truncate">
                    <Prose text={excerptOf(step)} />
                  </span>
                  {step.question && <CircleHelp aria-hidden />}
                </button>
              )}
            </div>
            {isOpen && (
              <StepForm
                key={number}
                step={step}
                onChange={(change, part) => editStep(id, number, change, part)}
              />
            )}
          </li>
        );
      })}
    </ol>
  );
}
