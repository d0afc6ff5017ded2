import { lazy, useCallback, useEffect, useRef, useState, type ReactElement } from 'react';

import type { Point } from '../../../network/positions';
import { useLocked } from '../../../state/mode';
import { useScores } from '../../../state/scores';
import { hoverEdge, selectedEdgeOf, useSelection } from '../../../state/selection';
import { Boundary } from '../../kit/controls/Boundary';
import { Button } from '../../kit/controls/Button';
import { isForThePage } from '../../kit/controls/page-keys';
import { useFigure } from '../../kit/hooks/use-figure';
import { NetworkBanner } from '../problems/NetworkBanner';
import { Caption } from './Caption';
import { middleOf, type Typing } from './gestures';
import './graph.css';
import { GraphTools } from './GraphTools';
import { Handles } from './Handles';
import { InlineEditor } from './InlineEditor';
import { Names } from './Names';
import { SelectionBar } from './SelectionBar';
import type { Overlay } from './overlay';
import { useCytoscape } from './use-cytoscape';
import { useScene } from './use-scene';

const NetworkTable = lazy(() => import('../table/NetworkTable'));

interface GraphPanelProps {
  overlay?: Overlay;
  /** The page has a place for the impulse response, so the graph offers to play it. */
  playsImpulse?: boolean;
}

function Canvas({
  overlay,
  playsImpulse = false,
  onTable,
}: GraphPanelProps & { onTable(): void }): ReactElement {
  const container = useRef<HTMLDivElement>(null);
  const foot = useRef<HTMLDivElement>(null);
  const [dragged, setDragged] = useState<Map<string, Point>>();
  const [typing, setTyping] = useState<Typing>();
  const scene = useScene(overlay, dragged);
  const { cy, viewport, fitAll } = useCytoscape(container, foot, scene, {
    onType: setTyping,
    onDrag: setDragged,
  });
  const locked = useLocked();
  const paintIsStale =
    useScores()?.current === false && scene.paint !== undefined && !overlay?.nodePaint;
  useFigure(
    scene.nodes.length > 0 && !paintIsStale
      ? { kind: 'graph', name: 'Network', scene: { ...scene, viewport } }
      : null,
  );

  useEffect(() => {
    const typeWeight = (event: KeyboardEvent): void => {
      const ends = selectedEdgeOf(useSelection.getState());
      if (
        !cy ||
        !ends ||
        !isForThePage(event) ||
        event.ctrlKey ||
        event.metaKey ||
        !/^[\d.,−-]$/.test(event.key)
      )
        return;
      event.preventDefault();
      setTyping({ kind: 'edge', ends, at: middleOf(cy, ends), firstKey: event.key });
    };
    addEventListener('keydown', typeWeight);
    return () => removeEventListener('keydown', typeWeight);
  }, [cy]);

  const stopTyping = useCallback(() => setTyping(undefined), []);
  return (
    <>
      <div
        ref={container}
        className="graph-canvas"
        role="img"
        aria-label="Drawing of the network. The table has the same content."
        data-paint-stale={paintIsStale}
        onPointerLeave={() => hoverEdge(null)}
        // Cytoscape keeps the browser from moving the focus, which would leave a field uncommitted.
        onPointerDown={() => (document.activeElement as HTMLElement | null)?.blur()}
      />
      {cy && <Names cy={cy} scene={scene} viewport={viewport} />}
      {cy && (
        <GraphTools
          cy={cy}
          grouped={scene.groups.length > 0}
          playsImpulse={playsImpulse}
          onFit={fitAll}
          onTable={onTable}
        />
      )}
      {cy && !locked && !typing && !dragged && <Handles cy={cy} scene={scene} />}
      {cy && typing && (
        <InlineEditor key={JSON.stringify(typing)} cy={cy} typing={typing} onDone={stopTyping} />
      )}
      {!locked && <SelectionBar crowded={scene.crowded} />}
      {scene.nodes.length === 0 && (
        <div className="graph-empty">
          <h2>Double-click anywhere to add a node</h2>
          <p>Then drag from its arrow to draw an edge, and click its bolt to make it an input.</p>
        </div>
      )}
      <div ref={foot} className="graph-foot">
        <NetworkBanner />
        <Caption scene={scene} />
      </div>
    </>
  );
}

/** The network, to look at and to edit: as a drawing or, for the keyboard, as a table. */
export function GraphPanel(props: GraphPanelProps): ReactElement {
  const [asTable, setAsTable] = useState(false);
  const panel = useRef<HTMLElement>(null);
  const showTable = useCallback(() => setAsTable(true), []);
  const leaveTable = (): void => {
    setAsTable(false);
    panel.current?.focus();
  };
  return (
    <section
      ref={panel}
      className="panel graph"
      aria-label="Network"
      data-spot="graph"
      tabIndex={-1}
    >
      <Boundary
        key={String(asTable)}
        wayBack={asTable && <Button onClick={leaveTable}>Back to the drawing</Button>}
      >
        {asTable ? (
          <NetworkTable onClose={leaveTable} />
        ) : (
          <Canvas {...props} onTable={showTable} />
        )}
      </Boundary>
    </section>
  );
}
