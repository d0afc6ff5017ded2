import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { useErrorBoundary } from 'react-error-boundary';
import { packJson } from '../../../api/files';
import { packedLessonLink, useLesson } from '../../../state/lesson';
import { storedForm } from '../../../state/lessons/lesson-format';
import { titleOf, type WrittenLesson } from '../../../state/lessons/written-lesson';
import { Segmented } from '../../kit/controls/Segmented';
import { Button } from '../../kit/controls/Button';
import { Working } from '../../kit/controls/Working';
import { EmbedFields, LinkField, TooLong } from '../share/LinkFields';
import { pageAddress } from '../share/link';
import { saveLessonFile } from './lesson-file';

/** Undefined until it is packed. `data` is missing if the lesson is too long for a link. */
function usePacked(lesson: WrittenLesson): { data?: string } | undefined {
  const [packed, setPacked] = useState<{ data?: string }>();
  const { showBoundary } = useErrorBoundary();
  useEffect(() => {
    packJson(storedForm(lesson)).then((data) => setPacked({ data }), showBoundary);
  }, [lesson, showBoundary]);
  return packed;
}

export function LessonSharing({ lesson }: { lesson: WrittenLesson }): ReactElement {
  const step = useLesson((open) => Math.min(open.step, lesson.steps.length));
  const [scope, setScope] = useState<'lesson' | 'step'>('lesson');
  const alone = useMemo(() => ({ ...lesson, steps: [lesson.steps[step - 1]] }), [lesson, step]);
  const [whole, single] = [usePacked(lesson), usePacked(alone)];
  if (!whole || !single) return <Working stage="Packing" />;
  const save = (): void => saveLessonFile(lesson);
  const embedded = scope === 'lesson' && whole.data ? whole.data : single.data;
  return (
    <>
      {whole.data ? (
        <>
          <p className="muted">
            The link itself holds the whole lesson, so nothing is uploaded. Send a new link after
            you change the lesson.
          </p>
          <LinkField link={pageAddress() + packedLessonLink(whole.data)} />
          <div className="row">
            <Button onClick={save}>Save the file</Button>
            <span className="muted small">It opens when it is dropped on ECM Studio.</span>
          </div>
        </>
      ) : (
        <TooLong noun="lesson" onSave={save} />
      )}
      {embedded && (
        <>
          <hr className="share-rule" />
          <h3>Embed {whole.data ? '' : `step ${step} `}in a page or in slides</h3>
          {whole.data && lesson.steps.length > 1 && (
            <Segmented
              label="What to embed"
              value={scope}
              options={[
                { value: 'lesson', label: 'The whole lesson' },
                { value: 'step', label: `Step ${step} alone` },
              ]}
              onChange={setScope}
            />
          )}
          <EmbedFields
            link={pageAddress() + packedLessonLink(embedded, { embed: true })}
            name={titleOf(lesson)}
          />
        </>
      )}
    </>
  );
}
