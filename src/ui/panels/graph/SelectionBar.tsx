import { Trash2 } from 'lucide-react';
import { memo, useCallback, type ReactElement } from 'react';
import { labelOf } from '../../../network/document';
import { edgesAmong } from '../../../network/edge-edits';
import { renameNode } from '../../../network/edits';
import { editDocument, useDocument } from '../../../state/document';
import { deleteSelection, useSelection } from '../../../state/selection';
import { Button, IconButton } from '../../kit/controls/Button';
import { TextField } from '../../kit/controls/TextField';
import type { Box } from '../../kit/graph/names';
import { countOf } from '../../kit/text/numbers';
import { selectionActions } from './selection-actions';
import { SharedWeightField } from './SharedWeightField';

/** What can be done to whatever is selected. */
export const SelectionBar = memo(function SelectionBar({
  isLarge,
  onCover,
}: {
  isLarge: boolean;
  /** Tells what part of the panel the bar covers, so that names can keep clear of it. */
  onCover(box: Box | undefined): void;
}): ReactElement | null {
  const document = useDocument((state) => state.document);
  const [nodes, edges, inputs] = [
    useSelection((s) => s.nodes),
    useSelection((s) => s.edges),
    useSelection((s) => s.inputs),
  ];
  const measure = useCallback(
    (bar: HTMLDivElement) => {
      const observer = new ResizeObserver(() => {
        const { offsetLeft, offsetTop, offsetWidth: width, offsetHeight: height } = bar;
        onCover({ x: offsetLeft + width / 2, y: offsetTop + height / 2, width, height });
      });
      observer.observe(bar);
      observer.observe(bar.parentElement!);
      return () => {
        observer.disconnect();
        onCover(undefined);
      };
    },
    [onCover],
  );
  const anyEdge = edgesAmong(document, edges).length > 0;
  if (!anyEdge && nodes.length + inputs.length === 0) return null;

  const count = nodes.length + edges.length + inputs.length;
  const alone = count === 1 ? document.nodes.find(({ id }) => id === nodes[0]) : undefined;
  const actions = selectionActions(document, { nodes, edges, inputs }, isLarge);
  const noun = count === edges.length ? 'edge' : count === nodes.length ? 'node' : 'item';
  return (
    <div
      ref={measure}
      className="graph-card selection-bar"
      role="group"
      aria-label="Selection"
      data-many={actions.length > 3}
    >
      {count > 1 && <span className="muted">{countOf(count, noun)}</span>}
      {count > 1 && anyEdge && (
        <span className="shared-weight">
          <span className="action-name">Weight</span> <SharedWeightField />
        </span>
      )}
      {alone && (
        <TextField
          key={alone.id}
          label="Name"
          value={labelOf(alone)}
          onCommit={(label) => void editDocument((before) => renameNode(before, alone.id, label))}
        />
      )}
      {actions.map(({ name, icon, run, isOn, isMinor }) =>
        isMinor ? (
          <IconButton key={name} label={name} icon={icon} onClick={run} />
        ) : (
          <Button
            key={name}
            variant="quiet"
            icon={icon}
            title={name}
            aria-label={name}
            aria-pressed={isOn}
            onClick={run}
          >
            <span className="action-name">{name}</span>
          </Button>
        ),
      )}
      <IconButton label="Delete" icon={Trash2} onClick={deleteSelection} />
    </div>
  );
});
