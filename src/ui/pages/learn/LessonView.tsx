import { Presentation, X } from 'lucide-react';
import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { lessonLink } from '../../../state/lesson';
import { useMode } from '../../../state/mode';
import { leaveSandbox } from '../../../state/workspace';
import { IconButton } from '../../kit/controls/Button';
import { BackLink } from './BackLink';
import { Exercise } from './Exercise';
import { hasQuestion, type Place, type Setup } from './lesson';
import { LESSONS } from './lessons';
import { Onward } from './Onward';
import './player.css';
import { Paragraphs } from './Prose';
import { show } from './sandbox';
import { Stage } from './Stage';
import { Steps } from './Steps';
import { useStepKeys } from './use-step-keys';

/** While presenting, the question bar has the way out, unless the step hides that bar. */
function Tools({ hasBar, children }: { hasBar: boolean; children: ReactNode }): ReactNode {
  const presenting = useMode((mode) => mode.presenting);
  const toggle = (): void => useMode.setState({ presenting: !presenting });
  if (presenting)
    return !hasBar && <IconButton label="End the presentation" icon={X} onClick={toggle} />;
  return (
    <>
      {children}
      <IconButton label="Present" icon={Presentation} onClick={toggle} />
    </>
  );
}

/** A step's card beside the app's own panels, which show the step's network in a sandbox. */
export function LessonView({ lesson, step, tools }: Place & { tools?: ReactNode }): ReactElement {
  const played = lesson.steps[step - 1];
  const opening = played.setup;
  const [setup, setSetup] = useState(opening);
  const isEmbedded = useMode(({ embed }) => embed !== null);
  const heading = useRef<HTMLHeadingElement>(null);
  const number = LESSONS.findIndex(({ id }) => id === lesson.id) + 1;
  const onShow = (next: Setup): void => {
    show(next);
    setSetup(next);
  };

  useLayoutEffect(() => {
    show(opening);
    setSetup(opening);
  }, [opening]);
  useLayoutEffect(() => leaveSandbox, []);
  useEffect(() => {
    // An embed must not take the focus from its host page, which would scroll to it.
    if (!isEmbedded || document.hasFocus()) heading.current!.focus();
  }, [opening, isEmbedded]);
  useStepKeys(lesson.steps.length);

  const onward = <Onward lesson={lesson} step={step} />;
  return (
    <div
      className="lesson player"
      data-before-metrics={lesson.beforeMetrics}
      data-hidden={setup.hidden?.join(' ')}
      data-locked={setup.locked?.join(' ')}
    >
      <section className="lesson-card stack" aria-label="Lesson" tabIndex={0}>
        <header>
          {!isEmbedded && (
            <div className="lesson-tools">
              <BackLink />
              <Tools hasBar={!setup.hidden?.includes('metrics')}>{tools}</Tools>
            </div>
          )}
          <h2 ref={heading} tabIndex={-1}>
            {number > 0 && <span className="muted">{number} </span>}
            {lesson.title}
            <span className="visually-hidden">, step {step}</span>
          </h2>
          {lesson.steps.length > 1 && <Steps lesson={lesson} step={step} />}
        </header>
        {'written' in played && <Paragraphs text={played.written.text} />}
        {hasQuestion(played) ? (
          <Exercise key={lessonLink(lesson.id, step)} lesson={lesson} step={step} onShow={onShow}>
            {onward}
          </Exercise>
        ) : (
          onward
        )}
      </section>
      <Stage setup={setup} />
    </div>
  );
}
