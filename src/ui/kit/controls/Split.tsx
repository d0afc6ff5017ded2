// The handle is our own: react-resizable-panels would add 17 kB to the gzipped first scripts.
import { useState } from 'react';
import type { KeyboardEvent, PointerEvent, ReactElement, ReactNode } from 'react';
import { useStacked } from '../environment';
import { Boundary } from './Boundary';

/** The least percentage that either panel keeps. */
const LEAST_SHARE = 18;
/** The percentage by which each key moves the handle. */
const KEY_STEPS: Record<SplitProps['direction'], Record<string, number | undefined>> = {
  horizontal: { ArrowLeft: -5, ArrowRight: 5, Home: -100, End: 100 },
  vertical: { ArrowUp: -5, ArrowDown: 5, Home: -100, End: 100 },
};

interface SplitProps {
  direction: 'horizontal' | 'vertical';
  /** The percentage that the first panel starts with. */
  share: number;
  first: ReactNode;
  second: ReactNode;
}

/**
 * Two panels with a handle between them. They stack on a narrow screen. If one is missing, the
 * other takes all the room.
 */
export function Split(props: SplitProps): ReactElement {
  const { first, second } = props;
  const stacked = useStacked();
  if (!first || !second) return <Boundary>{first || second}</Boundary>;
  if (!stacked) return <Resizable {...props} />;
  return (
    <div className="stacked">
      <Boundary>{first}</Boundary>
      <Boundary>{second}</Boundary>
    </div>
  );
}

function Resizable({ direction, share: initial, first, second }: SplitProps): ReactElement {
  const [chosen, setChosen] = useState<number>();
  const share = chosen ?? initial;
  const isHorizontal = direction === 'horizontal';
  const moveTo = (wanted: number): void =>
    setChosen(Math.max(LEAST_SHARE, Math.min(100 - LEAST_SHARE, wanted)));

  function follow({ currentTarget, pointerId, clientX, clientY }: PointerEvent<HTMLElement>): void {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const { left, top, width, height } = currentTarget.parentElement!.getBoundingClientRect();
    moveTo(100 * (isHorizontal ? (clientX - left) / width : (clientY - top) / height));
  }

  function step(event: KeyboardEvent): void {
    const change = KEY_STEPS[direction][event.key];
    if (change === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    moveTo(share + change);
  }

  return (
    <div className="split" data-direction={direction}>
      <div className="split-pane" style={{ flexGrow: share }}>
        <Boundary>{first}</Boundary>
      </div>
      <div
        className={`split-handle ${direction}`}
        role="separator"
        tabIndex={0}
        aria-label="Resize the panels"
        aria-orientation={isHorizontal ? 'vertical' : 'horizontal'}
        aria-valuemin={LEAST_SHARE}
        aria-valuemax={100 - LEAST_SHARE}
        aria-valuenow={Math.round(share)}
        onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
        onPointerMove={follow}
        onDoubleClick={() => setChosen(undefined)}
        onKeyDown={step}
      />
      <div className="split-pane" style={{ flexGrow: 100 - share }}>
        <Boundary>{second}</Boundary>
      </div>
    </div>
  );
}
