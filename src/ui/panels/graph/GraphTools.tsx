import type { Core } from 'cytoscape';
import { CirclePlus, Maximize, Network, Play, Table2, ZoomIn, ZoomOut } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { addNode } from '../../../network/edits';
import { freeSpot } from '../../../network/layouts';
import { editDocument } from '../../../state/document';
import { playImpulse } from '../../../state/impulse';
import { useLocked } from '../../../state/mode';
import { arrange, type LayoutName } from '../../../state/slow-edits';
import { IconButton } from '../../kit/controls/Button';
import { Menu, MenuHeading, MenuItem } from '../../kit/controls/Menu';
import { toGraph, zoomBy } from './camera';
import { DrawingMenu } from './DrawingMenu';

const LAYOUTS: [LayoutName, string][] = [
  ['force', 'By attraction'],
  ['groups', 'By group'],
  ['layers', 'By steps from the inputs'],
  ['circle', 'In a circle'],
  ['grid', 'In a grid'],
];

/** With less height, the wheel or a pinch must do the zooming, so that Fit stays in sight. */
const ROOM_FOR_ZOOM = 280;

interface GraphToolsProps {
  cy: Core;
  grouped: boolean;
  /** The pixels above the banners and the caption, which the tools must not cover. */
  room: number;
  playsImpulse: boolean;
  onFit(): void;
  onTable(): void;
}

export const GraphTools = memo(function GraphTools({
  cy,
  grouped,
  room,
  playsImpulse,
  onFit,
  onTable,
}: GraphToolsProps): ReactElement {
  const locked = useLocked();
  const middle = (): ReturnType<typeof toGraph> =>
    toGraph(cy, { x: cy.width() / 2, y: cy.height() / 2 });
  return (
    <div
      className="graph-card graph-tools"
      role="group"
      aria-label="Graph tools"
      style={{ maxHeight: `calc(${room}px - var(--space-3))` }}
    >
      <IconButton label="Edit as a table" icon={Table2} onClick={onTable} />
      {!locked && (
        <IconButton
          label="Add a node"
          icon={CirclePlus}
          onClick={() =>
            editDocument((document) => addNode(document, freeSpot(document, middle())))
          }
        />
      )}
      <Menu trigger={<IconButton label="Arrange the nodes" icon={Network} />}>
        <MenuHeading>Arrange the nodes</MenuHeading>
        {LAYOUTS.filter(([name]) => grouped || name !== 'groups').map(([name, label]) => (
          <MenuItem key={name} onSelect={() => arrange(name)}>
            {label}
          </MenuItem>
        ))}
      </Menu>
      <DrawingMenu />
      {playsImpulse && (
        <IconButton label="Play the impulse response" icon={Play} onClick={() => playImpulse()} />
      )}
      <hr />
      {room >= ROOM_FOR_ZOOM && (
        <>
          <IconButton label="Zoom in" icon={ZoomIn} onClick={() => zoomBy(cy, 1.3)} />
          <IconButton label="Zoom out" icon={ZoomOut} onClick={() => zoomBy(cy, 1 / 1.3)} />
        </>
      )}
      <IconButton label="Fit the network" icon={Maximize} onClick={onFit} />
    </div>
  );
});
