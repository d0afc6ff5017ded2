import { lazy, useState, type ReactElement } from 'react';
import { EMBED_PANELS, useMode, type EmbedPanel } from '../../../state/mode';
import { Boundary } from '../../kit/controls/Boundary';
import { Split } from '../../kit/controls/Split';
import { useStacked } from '../../kit/environment';
import { EdgePanel } from '../../panels/edge/EdgePanel';
import { GraphPanel } from '../../panels/graph/GraphPanel';
import { MatrixPanel } from '../../panels/matrices/MatrixPanel';
import './explore.css';
import { Fillable } from './Fillable';
import { Headline } from './Headline';
import './headline.css';
import { Notes } from './Notes';

const Tour = lazy(() => import('./Tour'));

/** The graph between its headline and its caption. An embed's host page gives the context itself. */
function CaptionedGraph(): ReactElement {
  const [embed, touring] = [useMode((mode) => mode.embed), useMode((mode) => mode.touring)];
  return (
    <div className="panel captioned">
      {!embed && <Boundary>{touring ? <Tour /> : <Headline />}</Boundary>}
      <GraphPanel />
      <Notes />
    </div>
  );
}

const PANELS = [
  { panel: 'graph', name: 'graph', content: <CaptionedGraph /> },
  { panel: 'matrix', name: 'matrices', content: <MatrixPanel /> },
  { panel: 'edge', name: 'edge', content: <EdgePanel /> },
] as const;

export default function ExplorePage({
  panels = EMBED_PANELS,
}: {
  panels?: readonly EmbedPanel[];
}): ReactElement {
  const [filled, setFilled] = useState<EmbedPanel | null>(null);
  const isShownToOthers = useMode(({ presenting, embed }) => presenting || embed !== null);
  const stacked = useStacked();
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
  // On a slide, height is short, and the square heatmap needs all of it.
  const isMatrixTall = isShownToOthers && !stacked && graph && matrix;
  const [first, second] = isMatrixTall
    ? [<Split key="slide" direction="vertical" share={56} first={graph} second={edge} />, matrix]
    : [
        graph,
        (matrix || edge) && <Split direction="vertical" share={57} first={matrix} second={edge} />,
      ];
  return (
    <div className="explore" data-filled={filled !== null}>
      <Split
        key={String(!isMatrixTall)}
        direction="horizontal"
        share={isMatrixTall && edge ? 52 : 47}
        first={first}
        second={second}
      />
    </div>
  );
}
