import { useMemo, type ReactElement } from 'react';
import { Split } from '../controls/Split';
import { EdgePanel } from '../edge/EdgePanel';
import { GraphPanel } from '../graph/GraphPanel';
import type { Overlay } from '../graph/scene';
import { MatrixPanel } from '../matrices/MatrixPanel';
import type { Setting } from './lesson';

/** The Explore view's panels, as few as a step needs. The curve goes below, where there is width. */
export function Stage({ setting }: { setting: Setting }): ReactElement {
  const { panels = [], highlight, spot } = setting;
  const overlay = useMemo(
    (): Overlay => ({ marks: new Map(highlight?.map((id) => [id, 'highlight'])) }),
    [highlight],
  );
  return (
    <div className="lesson-stage" data-points-at={spot}>
      <Split
        direction="vertical"
        share={54}
        first={
          <Split
            direction="horizontal"
            share={46}
            first={<GraphPanel overlay={overlay} />}
            second={panels.includes('matrix') && <MatrixPanel />}
          />
        }
        second={panels.includes('edge') && <EdgePanel />}
      />
    </div>
  );
}
