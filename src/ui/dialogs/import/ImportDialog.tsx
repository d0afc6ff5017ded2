import { useState, type ReactElement } from 'react';
import { useDocument } from '../../../state/document';
import { Button } from '../../kit/controls/Button';
import './import.css';
import type { Incoming } from './incoming';
import { InputsPreview } from './InputsPreview';
import { NetworkPreview } from './NetworkPreview';

interface ImportProps {
  incoming: Incoming;
  onClose(): void;
}

/** The preview. Nothing is replaced until its main button is pressed. */
export default function ImportDialog({ incoming, onClose }: ImportProps): ReactElement {
  const [isNetwork, setIsNetwork] = useState(incoming.as === 'network');
  const hasNodes = useDocument(({ document }) => document.nodes.length > 0);
  const Preview = isNetwork ? NetworkPreview : InputsPreview;
  const otherActions = (
    <>
      {hasNodes && (
        <Button variant="quiet" onClick={() => setIsNetwork(!isNetwork)}>
          Read as {isNetwork ? 'inputs' : 'a network'} instead
        </Button>
      )}
      <span className="spacer" />
      <Button onClick={onClose}>Cancel</Button>
    </>
  );
  return <Preview file={incoming.file} otherActions={otherActions} onClose={onClose} />;
}
