import type { ReactElement, ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { useStacked } from '../environment';
import { Boundary } from './Boundary';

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
export function Split({ direction, share, first, second }: SplitProps): ReactElement {
  const stacked = useStacked();
  if (!first || !second) return <Boundary>{first || second}</Boundary>;
  if (stacked) {
    return (
      <div className="stacked">
        <Boundary>{first}</Boundary>
        <Boundary>{second}</Boundary>
      </div>
    );
  }
  return (
    <Group orientation={direction}>
      <Panel defaultSize={`${share}%`} minSize="18%">
        <Boundary>{first}</Boundary>
      </Panel>
      <Separator className={`split-handle ${direction}`} aria-label="Resize the panels" />
      <Panel minSize="18%">
        <Boundary>{second}</Boundary>
      </Panel>
    </Group>
  );
}
