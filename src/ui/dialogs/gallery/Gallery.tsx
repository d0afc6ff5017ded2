import { useMemo, useState, type ReactElement } from 'react';
import type { NetworkDocument } from '../../../network/document';
import { EXAMPLES } from '../../../network/examples';
import { openDocument } from '../../../state/workspace';
import { Dialog } from '../../kit/controls/Dialog';
import { Segmented } from '../../kit/controls/Segmented';
import './gallery.css';
import { GeneratorForm } from './GeneratorForm';
import { Thumbnail } from './Thumbnail';

const SOURCES = [
  { value: 'gallery', label: 'Gallery' },
  { value: 'generate', label: 'Generate' },
];

export default function Gallery({ onClose }: { onClose(): void }): ReactElement {
  const [source, setSource] = useState('gallery');
  const examples = useMemo(
    () => EXAMPLES.map((example) => ({ ...example, document: example.build() })),
    [],
  );
  const open = (document: NetworkDocument, untouched: boolean): void => {
    openDocument(document, { untouched });
    onClose();
  };
  return (
    <Dialog title="Examples" wide onClose={onClose}>
      <div>
        <Segmented label="Source" value={source} options={SOURCES} onChange={setSource} />
      </div>
      {source === 'generate' ? (
        <GeneratorForm onOpen={(document) => open(document, false)} />
      ) : (
        <div className="gallery">
          {examples.map(({ id, name, description, document }) => (
            <button key={id} onClick={() => open(document, true)}>
              <Thumbnail document={document} />
              <strong>{name}</strong>
              <span className="muted small">{description}</span>
            </button>
          ))}
        </div>
      )}
    </Dialog>
  );
}
