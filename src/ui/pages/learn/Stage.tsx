import { useMemo, useState, type ReactElement } from 'react';
import type { NetworkDocument } from '../../../network/document';
import { Split } from '../../kit/controls/Split';
import { EdgePanel } from '../../panels/edge/EdgePanel';
import { GraphPanel } from '../../panels/graph/GraphPanel';
import type { Overlay } from '../../panels/graph/overlay';
import { MatrixPanel } from '../../panels/matrices/MatrixPanel';
import { EllipsePanel } from './EllipsePanel';
import type { Setup } from './lesson';
import { ImpulsePanel } from '../../panels/impulse/ImpulsePanel';

/** A wide drawing would be tiny beside the matrix, so it goes above the matrix. */
function isWide({ nodes }: NetworkDocument): boolean {
  const extent = (axis: 'x' | 'y'): number => {
    const places = nodes.map((node) => node[axis] ?? 0);
    return Math.max(...places) - Math.min(...places);
  };
  return extent('x') > 3 * extent('y');
}

/** The Explore view's panels, as few as a step needs. What needs width goes below. */
export function Stage({ setup }: { setup: Setup }): ReactElement {
  const { network, panels = [], ellipse, highlight, spot } = setup;
  const [nodePaint, setNodePaint] = useState<Overlay['nodePaint']>();
  const overlay = useMemo(
    (): Overlay => ({ marks: new Map(highlight?.map((id) => [id, 'highlight'])), nodePaint }),
    [highlight, nodePaint],
  );
  const graph = <GraphPanel overlay={overlay} />;
  const matrix = panels.includes('matrix') && <MatrixPanel />;
  const beside = ellipse ? <EllipsePanel {...ellipse} /> : matrix;
  const below = ellipse ? (
    matrix
  ) : panels.includes('impulse') ? (
    <ImpulsePanel subject={setup} onPaint={setNodePaint} />
  ) : (
    panels.includes('edge') && <EdgePanel />
  );
  const top =
    !below && isWide(network) ? (
      <Split key="over" direction="vertical" share={40} first={graph} second={beside} />
    ) : (
      <Split
        key="beside"
        direction="horizontal"
        share={ellipse ? 55 : 40}
        first={graph}
        second={beside}
      />
    );
  return (
    <div className="lesson-stage" data-points-at={spot}>
      <Split
        direction="vertical"
        share={panels.includes('impulse') ? 58 : 52}
        first={top}
        second={below}
      />
    </div>
  );
}
