import { lazy, useEffect, useMemo, useState, type ReactElement } from 'react';
import { closeImpulse, useImpulse } from '../../../state/impulse';
import { EMBED_PANELS, useMode, type EmbedPanel } from '../../../state/mode';
import { Boundary } from '../../kit/controls/Boundary';
import { Split } from '../../kit/controls/Split';
import { useStacked } from '../../kit/environment';
import { EdgePanel } from '../../panels/edge/EdgePanel';
import { GraphPanel } from '../../panels/graph/GraphPanel';
import type { Overlay } from '../../panels/graph/overlay';
import { MatrixPanel } from '../../panels/matrices/MatrixPanel';
import './explore.css';
import { Fillable } from './Fillable';
import { Headline } from './Headline';
import './headline.css';
import { Notes } from './Notes';

const Tour = lazy(() => import('./Tour'));
const ImpulsePanel = lazy(async () => ({
  default: (await import('../../panels/impulse/ImpulsePanel')).ImpulsePanel,
}));

/** The graph between its headline and its caption. An embed's host page gives the context itself. */
function CaptionedGraph({ nodePaint }: Pick<Overlay, 'nodePaint'>): ReactElement {
  const overlay = useMemo(() => nodePaint && { nodePaint }, [nodePaint]);
  const [embed, touring] = [useMode((mode) => mode.embed), useMode((mode) => mode.touring)];
  return (
    <div className="panel captioned">
      {!embed && <Boundary>{touring ? <Tour /> : <Headline />}</Boundary>}
      <GraphPanel overlay={overlay} exploring />
      <Notes />
    </div>
  );
}

const MATRICES = { panel: 'matrix', name: 'matrices', content: <MatrixPanel /> } as const;
const EDGE = { panel: 'edge', name: 'edge', content: <EdgePanel /> } as const;

export default function ExplorePage({
  panels = EMBED_PANELS,
}: {
  panels?: readonly EmbedPanel[];
}): ReactElement {
  const [filled, setFilled] = useState<EmbedPanel | null>(null);
  const isShownToOthers = useMode(({ presenting, embed }) => presenting || embed !== null);
  const stacked = useStacked();
  const request = useImpulse((impulse) => impulse.request);
  const [nodePaint, setNodePaint] = useState<Overlay['nodePaint']>();
  useEffect(() => request && setFilled(null), [request]);
  // The impulse response takes the place of the matrices, so that it can follow the edge's slider.
  const impulse = <ImpulsePanel request={request} onPaint={setNodePaint} onClose={closeImpulse} />;
  const all = [
    { panel: 'graph', name: 'graph', content: <CaptionedGraph nodePaint={nodePaint} /> },
    request ? ({ panel: 'matrix', name: 'impulse response', content: impulse } as const) : MATRICES,
    EDGE,
  ] as const;
  const shown = all.filter(({ panel, content }) => panels.includes(panel) || content === impulse);
  const isAlone = shown.length === 1;
  const [graph, matrix, edge] = all.map((entry) => {
    const { panel, name, content } = entry;
    if (!shown.includes(entry)) return null;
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
