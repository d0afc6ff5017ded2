import { Lock, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { edgeKey, sameEdge } from '../../../../network/edits';
import { lockEdges, setEdgeSettings, useDesign } from '../../../../state/design';
import { edgeIndexIn, edgeName, useLabels, useModel } from '../../../../state/model';
import { useSelection } from '../../../../state/selection';
import { Button } from '../../../kit/controls/Button';

/** The edges that a design must leave alone, and the way to add the selected ones to them. */
export function LockedEdges(): ReactElement {
  const locked = useDesign(({ edges }) => edges.locked);
  const open = useSelection(({ edges }) => edges).filter(
    (ends) => !locked.some((other) => sameEdge(other, ends)),
  );
  const model = useModel();
  const labels = useLabels(model);
  const listed = locked.flatMap((ends) => {
    const edge = edgeIndexIn(model, ends);
    return edge ? [{ ends, name: edgeName(labels, edge, model.system.symmetric) }] : [];
  });
  return (
    <div className="row design-locks" role="group" aria-label="Locked edges">
      <span className="muted">{listed.length > 0 ? 'Locked' : 'No edge is locked.'}</span>
      {listed.map(({ ends, name }) => (
        <Button
          key={edgeKey(ends)}
          className="engaged"
          aria-label={`Unlock ${name}`}
          onClick={() =>
            setEdgeSettings({ locked: locked.filter((other) => !sameEdge(other, ends)) })
          }
        >
          <span className="truncate">{name}</span>
          <X aria-hidden />
        </Button>
      ))}
      {open.length > 0 && (
        <Button variant="quiet" icon={Lock} onClick={() => lockEdges(open)}>
          Lock the selected {open.length > 1 ? 'edges' : 'edge'}
        </Button>
      )}
    </div>
  );
}
