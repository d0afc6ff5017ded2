import { useEffect, useState, type ReactElement } from 'react';
import { useDocument } from '../../../state/document';
import { Button } from '../../kit/controls/Button';
import './import.css';
import type { Incoming } from './incoming';
import { InputsPreview } from './InputsPreview';
import { NetworkPreview } from './NetworkPreview';
import { NodesPreview } from './NodesPreview';
import { useRoles } from './use-roles';

interface ImportProps {
  incoming: Incoming;
  onClose(): void;
}

const PREVIEWS = { network: NetworkPreview, inputs: InputsPreview, nodes: NodesPreview };

/**
 * It is unmounted before a preview starts, since they share a worker. It shows no dialog of its own,
 * which would keep the preview from giving the focus back.
 */
function Sorting(props: { incoming: Incoming; onSorted(roles: Incoming): void }): null {
  const { incoming, onSorted } = props;
  const roles = useRoles(incoming);
  useEffect(() => roles && onSorted(roles), [roles, onSorted]);
  return null;
}

/** The preview. Nothing is replaced until its main button is pressed. */
export default function ImportDialog({ incoming, onClose }: ImportProps): ReactElement {
  const [roles, setRoles] = useState(incoming.as === 'network' ? undefined : incoming);
  const hasNodes = useDocument(({ document }) => document.nodes.length > 0);
  if (!roles) return <Sorting incoming={incoming} onSorted={setRoles} />;
  const { file, other, as } = roles;
  const Preview = PREVIEWS[as];
  const isNetwork = as === 'network';
  const otherActions = (
    <>
      {other && isNetwork ? (
        <Button variant="quiet" onClick={() => setRoles({ file: other, other: file, as })}>
          Swap the files
        </Button>
      ) : (
        hasNodes && (
          <Button
            variant="quiet"
            onClick={() => setRoles({ file, as: isNetwork ? 'inputs' : 'network' })}
          >
            Read as {isNetwork ? 'inputs' : 'a network'} instead
          </Button>
        )
      )}
      <span className="spacer" />
      <Button onClick={onClose}>Cancel</Button>
    </>
  );
  return (
    <Preview
      key={file.name}
      file={file}
      nodeTable={other}
      otherActions={otherActions}
      onClose={onClose}
    />
  );
}
