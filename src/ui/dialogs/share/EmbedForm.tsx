import { useState, type ReactElement } from 'react';
import { currentDocument } from '../../../state/document';
import { EMBED_PANELS, type EmbedPanel } from '../../../state/mode';
import { nameOf } from '../../../state/saved-networks';
import { Checkbox } from '../../kit/controls/Checkbox';
import { linkTo } from './link';
import { EmbedFields } from './LinkFields';

const PANEL_NAMES: Record<EmbedPanel, string> = {
  metrics: 'Metrics',
  graph: 'Graph',
  matrix: 'Heatmap',
  edge: 'Edge curve',
};

export function EmbedForm({ packed }: { packed: string }): ReactElement {
  const [panels, setPanels] = useState<readonly EmbedPanel[]>(EMBED_PANELS);
  const [locked, setLocked] = useState(false);
  const toggle = (panel: EmbedPanel, on: boolean): void =>
    setPanels(EMBED_PANELS.filter((each) => (each === panel ? on : panels.includes(each))));
  // The metrics are only a bar, so one of the other panels has to stay.
  const isLast = (panel: EmbedPanel): boolean =>
    panel !== 'metrics' && panels.every((each) => each === panel || each === 'metrics');
  return (
    <>
      <h3>Embed in a page or in slides</h3>
      <div className="row share-panels" role="group" aria-label="Panels">
        {EMBED_PANELS.map((panel) => (
          <Checkbox
            key={panel}
            checked={panels.includes(panel)}
            disabled={isLast(panel)}
            onChange={(on) => toggle(panel, on)}
          >
            {PANEL_NAMES[panel]}
          </Checkbox>
        ))}
      </div>
      <Checkbox checked={locked} onChange={setLocked}>
        Lock the structure: only weights can change
      </Checkbox>
      <EmbedFields link={linkTo(packed, { panels, locked })} name={nameOf(currentDocument())} />
    </>
  );
}
