import { useEffect, useState, type ReactElement } from 'react';
import { useErrorBoundary } from 'react-error-boundary';
import { useShownLesson } from '../../../state/lessons/shown-lesson';
import { saveDocument } from '../export/download';
import { LessonSharing } from '../lessons/LessonSharing';
import { Dialog } from '../../kit/controls/Dialog';
import { Working } from '../../kit/controls/Working';
import { EmbedForm } from './EmbedForm';
import { linkTo, packCurrent } from './link';
import { LinkField, TooLong } from './LinkFields';
import './share.css';

function Sharing(): ReactElement {
  const [result, setResult] = useState<{ packed?: string }>();
  const { showBoundary } = useErrorBoundary();
  useEffect(() => {
    packCurrent().then((packed) => setResult({ packed }), showBoundary);
  }, [showBoundary]);

  if (!result) return <Working stage="Packing" />;
  if (!result.packed) return <TooLong noun="network" onSave={saveDocument} />;
  return (
    <>
      <p className="muted">
        The link itself holds the network and what you are looking at. Nothing is uploaded.
      </p>
      <LinkField link={linkTo(result.packed)} onSave={saveDocument} />
      <hr className="share-rule" />
      <EmbedForm packed={result.packed} />
    </>
  );
}

export default function ShareDialog({ onClose }: { onClose(): void }): ReactElement {
  const lesson = useShownLesson((shown) => shown.lesson);
  return (
    <Dialog title={lesson ? 'Share the lesson' : 'Share'} onClose={onClose}>
      {lesson ? <LessonSharing lesson={lesson} /> : <Sharing />}
    </Dialog>
  );
}
