import type { ReactElement } from 'react';
import { EMBED_PANELS, type EmbedPanel } from '../../../state/mode';
import { Split } from '../../kit/controls/Split';
import { EdgePanel } from '../../panels/edge/EdgePanel';
import { GraphPanel } from '../../panels/graph/GraphPanel';
import { MatrixPanel } from '../../panels/matrices/MatrixPanel';

export default function ExplorePage({
  panels = EMBED_PANELS,
}: {
  panels?: readonly EmbedPanel[];
}): ReactElement {
  const matrix = panels.includes('matrix') && <MatrixPanel />;
  const edge = panels.includes('edge') && <EdgePanel />;
  return (
    <Split
      direction="horizontal"
      share={47}
      first={panels.includes('graph') && <GraphPanel />}
      second={
        (matrix || edge) && <Split direction="vertical" share={57} first={matrix} second={edge} />
      }
    />
  );
}
