import type { Core } from 'cytoscape';
import type { ReactElement } from 'react';
import { reconnectEdge } from '../../../network/edge-edits';
import { moveDrives } from '../../../network/input-edits';
import { editDocument } from '../../../state/document';
import { selectEdge } from '../../../state/selection';
import type { Scene, SceneEdge, SceneNode } from '../../kit/graph/scene';
import { toScreen } from './camera';
import { DragHandle } from './DragHandle';
import { besideNode, gapTo } from './node-geometry';

type End = 'source' | 'target';

/** The pixels from a node's rim to the middle of a handle. */
const GAP = 8;
/** On a shorter edge, in pixels, the handles would hide the nodes. */
const SHORTEST_EDGE = 56;
/** Half the angle between the two ends of a self-loop, in radians. */
const LOOP_SPREAD = 0.48;

/** The direction in which an edge leaves the node at one end, which is toward its control point. */
function directionAt(end: End, { bend, loop }: SceneEdge, from: SceneNode, to: SceneNode): number {
  const side = end === 'source' ? 1 : -1;
  if (loop !== undefined) return loop + side * LOOP_SPREAD;
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  return Math.atan2(side * dy, side * dx) + side * Math.atan2(bend, Math.hypot(dx, dy) / 2);
}

function moveEnd({ kind, ends }: SceneEdge, end: End, node: string): void {
  const moved = { ...ends, [end]: node };
  if (kind === 'drive')
    editDocument((document) => moveDrives(document, ends.target, node, ends.source));
  else if (editDocument((document) => reconnectEdge(document, ends, moved))) selectEdge(moved);
}

/** Handles that move an end of the selected edge, or an arrow of the selected input, to another node. */
export function EndHandles({ cy, scene }: { cy: Core; scene: Scene }): ReactElement | null {
  const [selected, ...others] = [...scene.nodes, ...scene.edges].filter(({ selected }) => selected);
  if (!selected || others.length > 0) return null;
  const edges = scene.edges.filter((edge) =>
    edge.kind === 'drive' ? edge.source === selected.id : edge === selected && !edge.ghost,
  );
  const handles = edges.flatMap((edge) => {
    const [from, to] = [edge.source, edge.target].map((end) =>
      scene.nodes.find(({ id }) => id === end)!,
    );
    const isShort = from !== to && gapTo(cy, from, toScreen(cy, to)) < SHORTEST_EDGE;
    const ends: End[] = edge.kind === 'drive' ? ['target'] : isShort ? [] : ['source', 'target'];
    return ends.map((end) => (
      <DragHandle
        key={`${edge.id} ${end}`}
        {...{ cy, scene }}
        className="end"
        title={`Drag the ${end === 'source' ? 'start' : 'end'} to another node`}
        at={besideNode(cy, end === 'source' ? from : to, directionAt(end, edge, from, to), GAP)}
        anchor={end === 'source' ? to : from}
        onDrop={({ node }) => node && moveEnd(edge, end, node.ref)}
      />
    ));
  });
  return <>{handles}</>;
}
