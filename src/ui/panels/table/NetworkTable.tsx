import { Waypoints } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { Button } from '../../kit/controls/Button';
import { Tabs } from '../../kit/controls/Tabs';
import { NetworkBanner } from '../problems/NetworkBanner';
import { EdgeTable } from './EdgeTable';
import { InputTable } from './InputTable';
import { NodeTable } from './NodeTable';
import './table.css';

const TABLES = [
  { value: 'nodes', label: 'Nodes', table: <NodeTable /> },
  { value: 'edges', label: 'Edges', table: <EdgeTable /> },
  { value: 'inputs', label: 'Inputs', table: <InputTable /> },
];

/** Everything that the canvas can do to a network, for the keyboard and for screen readers. */
export default function NetworkTable({ onClose }: { onClose(): void }): ReactElement {
  const [tab, setTab] = useState('nodes');
  const root = useRef<HTMLDivElement>(null);
  useEffect(() => root.current!.querySelector<HTMLElement>('[role="tab"]')!.focus(), []);
  const back = (
    <Button variant="quiet" icon={Waypoints} onClick={onClose}>
      Back to the drawing
    </Button>
  );
  return (
    <div ref={root} className="panel network-table">
      <Tabs label="Table" value={tab} options={TABLES} onChange={setTab} tools={back}>
        {TABLES.find(({ value }) => value === tab)!.table}
        <NetworkBanner />
      </Tabs>
    </div>
  );
}
