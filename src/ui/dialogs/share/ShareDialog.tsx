import { useEffect, useState, type ReactElement } from 'react';
import { useErrorBoundary } from 'react-error-boundary';
import { MAX_LINK_LENGTH } from '../../../api/files';
import { saveDocument } from '../export/download';
import { Button } from '../../kit/controls/Button';
import { Dialog } from '../../kit/controls/Dialog';
import { Message } from '../../kit/controls/Message';
import { Working } from '../../kit/controls/Working';
import { CopyField } from './CopyField';
import { EmbedForm } from './EmbedForm';
import { linkTo, packCurrent } from './link';
import './share.css';

/** Chat programs start to cut messages at about this length. */
const SAFE_LENGTH = 2000;
const LOOPBACK = /^(localhost|127\.0\.0\.1|\[::1\])$/;

function Sharing(): ReactElement {
  const [result, setResult] = useState<{ packed?: string }>();
  const { showBoundary } = useErrorBoundary();
  useEffect(() => {
    packCurrent().then((packed) => setResult({ packed }), showBoundary);
  }, [showBoundary]);

  if (!result) return <Working stage="Packing" />;
  if (!result.packed) {
    const save = (
      <Button variant="primary" onClick={saveDocument}>
        Save the file
      </Button>
    );
    return (
      <Message actions={save}>
        This network does not fit in a link of {MAX_LINK_LENGTH.toLocaleString('en')} characters.
        Send it as a file, which opens when it is dropped on ECM Studio.
      </Message>
    );
  }
  const link = linkTo(result.packed);
  return (
    <>
      <p className="muted">
        The link itself holds the network and what you are looking at. Nothing is uploaded.
      </p>
      <CopyField primary label="Link" text={link} />
      {link.length > SAFE_LENGTH && (
        <div className="row share-warning">
          <p className="small">
            It is {link.length.toLocaleString('en')} characters long, and some chat programs will
            cut it short.
          </p>
          <Button onClick={saveDocument}>Save the file</Button>
        </div>
      )}
      {LOOPBACK.test(location.hostname) && (
        <p className="small muted">
          ECM Studio is running on your computer. Others open this link by pasting it onto their own
          ECM Studio.
        </p>
      )}
      <hr className="share-rule" />
      <EmbedForm packed={result.packed} />
    </>
  );
}

export default function ShareDialog({ onClose }: { onClose(): void }): ReactElement {
  return (
    <Dialog title="Share" onClose={onClose}>
      <Sharing />
    </Dialog>
  );
}
