import { useState, type ReactElement } from 'react';
import { EMBED_PANELS, type EmbedPanel } from '../../../state/mode';
import { Split } from '../../kit/controls/Split';
import { EdgePanel } from '../../panels/edge/EdgePanel';
import { GraphPanel } from '../../panels/graph/GraphPanel';
import { MatrixPanel } from '../../panels/matrices/MatrixPanel';
import './explore.css';
import { Fillable } from './Fillable';

const PANELS = [
  { panel: 'graph', name: 'graph', content: <GraphPanel /> },
  { panel: 'matrix', name: 'matrices', content: <MatrixPanel /> },
  { panel: 'edge', name: 'edge', content: <EdgePanel /> },
] as const;

export default function ExplorePage({
  panels = EMBED_PANELS,
}: {
  panels?: readonly EmbedPanel[];
}): ReactElement {
  const [filled, setFilled] = useState<EmbedPanel | null>(null);
  const isAlone = PANELS.filter(({ panel }) => panels.includes(panel)).length === 1;
  const [graph, matrix, edge] = PANELS.map(({ panel, name, content }) => {
    if (!panels.includes(panel)) return null;
    if (isAlone) return content;
    return (
      <Fillable
        key={panel}
        name={name}
        filled={filled === panel}
        onChange={(on) => setFilled(on ? panel : null)}
      >
        {content}
      </Fillable>
    );
  });
  return (
    <div className="explore" data-filled={filled !== null}>
      <Split
        direction="horizontal"
        share={47}
        first={graph}
        second={
          (matrix || edge) && <Split direction="vertical" share={57} first={matrix} second={edge} />
        }
      />
    </div>
  );
}
