import type { ReactElement, ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { useNarrow } from '../hooks/use-media-query';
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
  const narrow = useNarrow();
  if (!first || !second) return <Boundary>{first || second}</Boundary>;
  if (narrow) {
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
