import { useRef, useState, type ReactElement } from 'react';
import { horizonOf, timeOf, type Time } from '../../../network/document';
import { horizonIn } from '../../../network/time-conversion';
import { currentDocument, useDocument } from '../../../state/document';
import { useLocked } from '../../../state/mode';
import { canSwitchBack, switchBack, switchTime } from '../../../state/time-switch';
import { Button } from '../../kit/controls/Button';
import { Segmented } from '../../kit/controls/Segmented';
import { countOf } from '../../kit/text/numbers';

const TIMES = [
  { value: 'discrete', label: 'Discrete time' },
  { value: 'continuous', label: 'Continuous time' },
] as const;

const DYNAMICS: Record<Time, string> = {
  discrete: 'x(t + 1) = A x(t) + B u(t)',
  continuous: 'dx/dt = A x(t) + B u(t)',
};

const CONVERSIONS: Record<Time, string> = {
  continuous:
    'Converting replaces A by A − I, so every node decays at rate 1. A time step becomes one unit of time. A stable network stays stable.',
  discrete:
    'Converting replaces A by A + I, and one unit of time becomes a time step. A network that changes much faster than that becomes unstable.',
};

function Offer({
  time,
  onAnswer,
}: {
  time: Time;
  onAnswer(weights: 'convert' | 'keep'): void;
}): ReactElement {
  const before = useDocument(({ document }) => horizonOf(document));
  const after = useDocument(({ document }) => horizonIn(document, time));
  return (
    <>
      <p role="status">
        The same weights mean something else in {time} time. {CONVERSIONS[time]}
        {after !== before &&
          after !== 'infinite' &&
          ` The horizon becomes ${countOf(after, 'step')}.`}
      </p>
      <div className="row">
        <Button variant="primary" onClick={() => onAnswer('convert')}>
          Convert the weights
        </Button>
        <Button onClick={() => onAnswer('keep')}>Keep the weights</Button>
      </div>
    </>
  );
}

/** Discrete or continuous time. A switch waits until the user has said what becomes of the weights. */
export function TimeChoice(): ReactElement {
  const time = useDocument(({ document }) => timeOf(document));
  const locked = useLocked();
  const [wanted, setWanted] = useState<Time>();
  const form = useRef<HTMLDivElement>(null);

  function choose(next: Time): void {
    setWanted(undefined);
    if (next === time) return;
    if (canSwitchBack(next)) switchBack();
    // Converting adds self-loops, which a locked network may not gain.
    else if (locked || currentDocument().edges.length === 0) switchTime(next, 'keep');
    else setWanted(next);
  }

  function answer(weights: 'convert' | 'keep'): void {
    // The pressed button is about to be removed, so the focus has to move.
    form.current!.querySelector<HTMLElement>('[aria-checked="true"]')!.focus();
    switchTime(wanted!, weights);
    setWanted(undefined);
  }

  return (
    <div className="time-choice stack" ref={form}>
      <Segmented label="Kind of time" value={wanted ?? time} options={TIMES} onChange={choose} />
      <p className="dynamics muted">{DYNAMICS[wanted ?? time]}</p>
      {wanted && <Offer time={wanted} onAnswer={answer} />}
    </div>
  );
}
