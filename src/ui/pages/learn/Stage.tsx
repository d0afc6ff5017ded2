import { memo, useMemo, useState, type ReactElement } from 'react';
import type { NetworkDocument } from '../../../network/document';
import { useMode } from '../../../state/mode';
import { Boundary } from '../../kit/controls/Boundary';
import { Segmented } from '../../kit/controls/Segmented';
import { Split } from '../../kit/controls/Split';
import { useStacked } from '../../kit/environment';
import { useMediaQuery } from '../../kit/hooks/use-media-query';
import { EdgePanel } from '../../panels/edge/EdgePanel';
import { GraphPanel } from '../../panels/graph/GraphPanel';
import type { Overlay } from '../../panels/graph/overlay';
import { ImpulsePanel } from '../../panels/impulse/ImpulsePanel';
import { MatrixPanel } from '../../panels/matrices/MatrixPanel';
import { EllipsePanel } from './EllipsePanel';
import type { Setup } from './lesson';
import './stage.css';

const NAMES = {
  graph: 'Graph',
  ellipse: 'Ellipse',
  matrix: 'Heatmap',
  edge: 'Curve',
  impulse: 'Impulse',
};

type Picture = keyof typeof NAMES;
type Pictures = Record<Picture, ReactElement | undefined>;

/** A wide drawing would be tiny beside the matrix, so it goes above the matrix. */
function isWide({ nodes }: NetworkDocument): boolean {
  const extent = (axis: 'x' | 'y'): number => {
    const places = nodes.map((node) => node[axis] ?? 0);
    return Math.max(...places) - Math.min(...places);
  };
  return extent('x') > 3 * extent('y');
}

/** The square pictures stand beside the graph, and those that need width go below. */
function Spread({ pictures, wide }: { pictures: Pictures; wide: boolean }): ReactElement {
  const { graph, matrix, edge, impulse, ellipse } = pictures;
  const charts = (edge || impulse) && (
    <Split direction="horizontal" share={55} first={edge} second={impulse} />
  );
  const [beside, below] = ellipse ? [ellipse, matrix] : [matrix, charts];
  const isSquarish = useMediaQuery('(max-aspect-ratio: 7/5)');
  const isOver = (wide || isSquarish) && !below;
  const top = (graph || beside) && (
    <Split
      key={String(isOver)}
      direction={isOver ? 'vertical' : 'horizontal'}
      share={isOver ? (wide ? 36 : 42) : ellipse ? 55 : 40}
      first={graph}
      second={beside}
    />
  );
  const share = ellipse ? 42 : matrix ? 61 : impulse ? 58 : 48;
  return <Split key={share} direction="vertical" share={share} first={top} second={below} />;
}

/** A small frame has room for one picture at a time. It opens on the one that the step points at. */
function Compact({ pictures, spot }: { pictures: Pictures; spot: Setup['spot'] }): ReactElement {
  const offered = (Object.keys(NAMES) as Picture[]).filter((name) => pictures[name]);
  const [chosen, choose] = useState<string | undefined>(spot);
  const shown =
    offered.find((name) => name === chosen) ?? offered.find((name) => name !== 'graph') ?? 'graph';
  return (
    <>
      {offered.length > 1 && (
        <div className="stage-switch">
          <Segmented
            label="Picture"
            value={shown}
            options={offered.map((value) => ({ value, label: NAMES[value] }))}
            onChange={choose}
          />
        </div>
      )}
      <div className="stage-picture">
        <Boundary key={shown}>{pictures[shown]}</Boundary>
      </div>
    </>
  );
}

/** The Explore view's panels, as few as a step needs. */
export const Stage = memo(function Stage({ setup }: { setup: Setup }): ReactElement {
  const { network, panels = [], hidden = [], ellipse, highlight, spot } = setup;
  const [nodePaint, setNodePaint] = useState<Overlay['nodePaint']>();
  const overlay = useMemo(
    (): Overlay => ({ marks: new Map(highlight?.map((id) => [id, 'highlight'])), nodePaint }),
    [highlight, nodePaint],
  );
  const isSmall = useMediaQuery('(max-width: 799px), (max-height: 559px)');
  const [isEmbedded, stacked] = [useMode(({ embed }) => embed !== null), useStacked()];
  const isCompact = isEmbedded && isSmall && !stacked;
  const pictures: Pictures = {
    graph: hidden.includes('graph') ? undefined : <GraphPanel overlay={overlay} />,
    matrix: panels.includes('matrix') ? <MatrixPanel /> : undefined,
    edge: panels.includes('edge') ? <EdgePanel /> : undefined,
    impulse: panels.includes('impulse') ? (
      <ImpulsePanel subject={setup} onPaint={setNodePaint} />
    ) : undefined,
    ellipse: ellipse && <EllipsePanel {...ellipse} />,
  };
  return (
    <div className={isCompact ? 'lesson-stage compact' : 'lesson-stage'} data-points-at={spot}>
      {isCompact ? (
        <Compact key={spot} pictures={pictures} spot={spot} />
      ) : (
        <Spread pictures={pictures} wide={isWide(network)} />
      )}
    </div>
  );
});
