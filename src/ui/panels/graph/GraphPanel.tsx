import { lazy, useCallback, useRef, useState, type ReactElement } from 'react';

import type { Point } from '../../../network/positions';
import { useLocked } from '../../../state/mode';
import { useScores } from '../../../state/scores';
import { hoverEdge } from '../../../state/selection';
import { Boundary } from '../../kit/controls/Boundary';
import { Button } from '../../kit/controls/Button';
import type { Box } from '../../kit/graph/names';
import { useFigure } from '../../kit/hooks/use-figure';
import { NetworkBanner } from '../problems/NetworkBanner';
import { Caption } from './Caption';
import { EndHandles } from './EndHandles';
import './graph.css';
import { GraphMenu } from './GraphMenu';
import { GraphTools } from './GraphTools';
import { Handles } from './Handles';
import { InlineEditor } from './InlineEditor';
import { Names } from './Names';
import { SelectionBar } from './SelectionBar';
import type { Overlay } from './overlay';
import type { Typing } from './typing';
import { useClipboardKeys } from './use-clipboard-keys';
import { useCytoscape } from './use-cytoscape';
import { useMenuGestures } from './use-menu-gestures';
import { useNudgeKeys } from './use-nudge-keys';
import { useScene } from './use-scene';
import { useSelectionKeys } from './use-selection-keys';

const NetworkTable = lazy(() => import('../table/NetworkTable'));

interface GraphPanelProps {
  overlay?: Overlay;
  /** The page has places for the impulse response and the caption, so the graph offers them. */
  exploring?: boolean;
}

function Canvas({
  overlay,
  exploring = false,
  onTable,
}: GraphPanelProps & { onTable(): void }): ReactElement {
  const container = useRef<HTMLDivElement>(null);
  const foot = useRef<HTMLDivElement>(null);
  const [dragged, setDragged] = useState<Map<string, Point>>();
  const [typing, setTyping] = useState<Typing>();
  const [covered, setCovered] = useState<Box>();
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

  const [menuAt, setMenuAt] = useState<Point>();
  useMenuGestures(cy, setMenuAt);
  useSelectionKeys(cy, setTyping, setMenuAt);
  useNudgeKeys(cy, setDragged);
  useClipboardKeys(cy);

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
        // Text that stayed selected would be copied in place of the nodes.
        onPointerDown={() => {
          (document.activeElement as HTMLElement | null)?.blur();
          getSelection()?.removeAllRanges();
        }}
      />
      {cy && <Names cy={cy} scene={scene} viewport={viewport} covered={covered} />}
      {cy && (
        <GraphTools
          cy={cy}
          room={viewport.height}
          grouped={scene.groups.length > 0}
          playsImpulse={exploring}
          onFit={fitAll}
          onTable={onTable}
        />
      )}
      {cy && !locked && !typing && !dragged && !menuAt && (
        <>
          <EndHandles cy={cy} scene={scene} />
          <Handles cy={cy} scene={scene} />
        </>
      )}
      {cy && menuAt && (
        <GraphMenu
          key={JSON.stringify(menuAt)}
          {...{ cy, exploring }}
          at={menuAt}
          isLarge={scene.isLarge}
          onType={setTyping}
          onFit={fitAll}
          onClose={() => setMenuAt(undefined)}
        />
      )}
      {cy && typing && (
        <InlineEditor key={JSON.stringify(typing)} cy={cy} typing={typing} onDone={stopTyping} />
      )}
      {!locked && <SelectionBar isLarge={scene.isLarge} onCover={setCovered} />}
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
