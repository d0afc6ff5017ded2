import { Check, ChevronLeft } from 'lucide-react';
import { useEffect, useLayoutEffect, useRef, useState, type ReactElement } from 'react';
import { lessonLink, useLesson } from '../../../state/lesson';
import { usePassed } from '../../../state/lesson-progress';
import { leaveSandbox } from '../../../state/workspace';
import { Exercise } from './Exercise';
import type { Lesson, Setup } from './lesson';
import { LESSONS } from './lessons';
import { Onward } from './Onward';
import { show } from './sandbox';
import { Stage } from './Stage';

interface Place {
  lesson: Lesson;
  step: number;
}

function Steps({ lesson: { id, steps }, step }: Place): ReactElement {
  const passed = usePassed();
  return (
    <nav className="lesson-steps" aria-label="Steps">
      {steps.map((_, k) => (
        <button
          key={k}
          aria-label={`Step ${k + 1}${passed(id, k + 1) ? ', passed' : ''}`}
          aria-current={k + 1 === step ? 'step' : undefined}
          data-passed={passed(id, k + 1)}
          onClick={() => useLesson.setState({ step: k + 1 })}
        >
          {passed(id, k + 1) ? <Check aria-hidden /> : k + 1}
        </button>
      ))}
    </nav>
  );
}

/** A step's card beside the app's own panels, which show the step's network in a sandbox. */
export function LessonView({ lesson, step }: Place): ReactElement {
  const opening = lesson.steps[step - 1].setup;
  const [setup, setSetup] = useState(opening);
  const heading = useRef<HTMLHeadingElement>(null);
  const onShow = (next: Setup): void => {
    show(next);
    setSetup(next);
  };

  useLayoutEffect(() => {
    show(opening);
    setSetup(opening);
  }, [opening]);
  useLayoutEffect(() => leaveSandbox, []);
  useEffect(() => heading.current!.focus(), [opening]);

  return (
    <div className="lesson" data-before-metrics={lesson.beforeMetrics}>
      <section className="lesson-card stack" aria-label="Lesson">
        <header>
          <div className="row">
            <a className="lesson-back" href={lessonLink('')}>
              <ChevronLeft aria-hidden />
              Lessons
            </a>
            <span className="spacer" />
            <Steps lesson={lesson} step={step} />
          </div>
          <h2 ref={heading} tabIndex={-1}>
            <span className="muted">{LESSONS.indexOf(lesson) + 1}</span> {lesson.title}
            <span className="visually-hidden">, step {step}</span>
          </h2>
        </header>
        <Exercise key={lessonLink(lesson.id, step)} lesson={lesson} step={step} onShow={onShow}>
          <Onward lesson={lesson} step={step} />
        </Exercise>
      </section>
      <Stage setup={setup} />
    </div>
  );
}
