// The parts of the Share dialog that a network and a lesson have in common.
import type { ReactElement } from 'react';
import { MAX_LINK_LENGTH, xml } from '../../../api/files';
import { Button } from '../../kit/controls/Button';
import { Message } from '../../kit/controls/Message';
import { CopyField } from './CopyField';

/** Chat programs start to cut messages at about this length. */
const SAFE_LENGTH = 2000;
const LOOPBACK = /^(localhost|127\.0\.0\.1|\[::1\])$/;

/** With `onSave`, the warning about a long link offers a file instead. */
export function LinkField({ link, onSave }: { link: string; onSave?(): void }): ReactElement {
  return (
    <>
      <CopyField primary label="Link" text={link} />
      {link.length > SAFE_LENGTH && (
        <div className="row share-warning">
          <p className="small">
            It is {link.length.toLocaleString('en')} characters long, and some chat programs will
            cut it short.
          </p>
          {onSave && <Button onClick={onSave}>Save the file</Button>}
        </div>
      )}
      {LOOPBACK.test(location.hostname) && (
        <p className="small muted">
          ECM Studio is running on your computer. Others open this link by pasting it onto their own
          ECM Studio.
        </p>
      )}
    </>
  );
}

export function TooLong({ noun, onSave }: { noun: string; onSave(): void }): ReactElement {
  const save = (
    <Button variant="primary" onClick={onSave}>
      Save the file
    </Button>
  );
  return (
    <Message actions={save}>
      This {noun} does not fit in a link of {MAX_LINK_LENGTH.toLocaleString('en')} characters. Send
      it as a file, which opens when it is dropped on ECM Studio.
    </Message>
  );
}

export function EmbedFields({ link, name }: { link: string; name: string }): ReactElement {
  const snippet = xml`<iframe src="${link}" title="ECM Studio: ${name}" width="100%" height="640" style="border: 0" loading="lazy"></iframe>`;
  return (
    <>
      <CopyField label="Embed link" text={link} />
      <CopyField label="HTML snippet" text={snippet} />
    </>
  );
}
