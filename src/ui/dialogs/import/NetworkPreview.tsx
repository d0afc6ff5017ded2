import { useMemo, useState, type ReactElement } from 'react';
import { DOCUMENT_FORMAT, type Opened, type Scaling, type Summary } from '../../../api/files';
import type { View } from '../../../state/view';
import { openDocument } from '../../../state/workspace';
import { formatsWorker } from '../../../worker/workers';
import type { Formats, ImportRequest } from '../../../worker/formats.worker';
import { Dialog } from '../../kit/controls/Dialog';
import { useJob, type Task } from '../../panels/hooks/use-job';
import { ConfirmButton } from './ConfirmButton';
import { fitColoursToNextResult } from './first-colours';
import { Findings } from './Findings';
import { NetworkSummary } from './NetworkSummary';
import { useRequest, type PreviewProps } from './preview';
import { ScalingChoice } from './ScalingChoice';

interface Found {
  request: ImportRequest;
  opened: Opened<Summary>;
  stability?: Awaited<ReturnType<Formats['stability']>>;
}

/** The trace has a heatmap for any network; the other metrics need a controllable one. */
const FIRST_VIEW: Partial<View> = {
  page: 'explore',
  matrix: 'ecm',
  metric: 'trace',
  logScale: false,
};

export function NetworkPreview({ file, otherActions, onClose }: PreviewProps): ReactElement {
  const [request, setOptions] = useRequest(file);
  const [scaling, setScaling] = useState<Scaling>();
  const [opening, setOpening] = useState<{ task: Task<Formats, Found> }>();
  const reading = useMemo(
    (): Task<Formats, Found> =>
      async (api, { publish, isCancelled }) => {
        const opened = await api.preview(request);
        if (!opened.ok || opened.format === DOCUMENT_FORMAT || isCancelled()) {
          return { request, opened };
        }
        publish({ request, opened });
        return { request, opened, stability: await api.stability(request) };
      },
    [request],
  );
  const { value: found, error } = useJob(formatsWorker, opening?.task ?? reading);
  const current = found?.request === request;
  const isReady = current && found.opened.ok && !error;
  const isDocument = found?.opened.ok && found.opened.format === DOCUMENT_FORMAT;
  const stability = current ? found.stability : undefined;

  const open: Task<Formats, Found> = async (api, { isCancelled }) => {
    const document = await api.network(request, scaling);
    if (!isCancelled()) {
      openDocument(document, isDocument ? {} : { view: FIRST_VIEW });
      if (!isDocument) fitColoursToNextResult();
      onClose();
    }
    return found!;
  };
  const actions = (
    <>
      {otherActions}
      <ConfirmButton disabled={!isReady || !!opening} onClick={() => setOpening({ task: open })}>
        {opening && !error ? 'Opening…' : 'Open'}
      </ConfirmButton>
    </>
  );
  return (
    <Dialog title={file.name} onClose={onClose} actions={actions}>
      <Findings
        job={{ value: found?.opened, current, error }}
        options={request.options}
        onOptions={(options) => {
          setOpening(undefined);
          // Another answer may give another ρ, and with it other ways to scale.
          if (scaling === 'largest') setScaling(undefined);
          setOptions(options);
        }}
      >
        {(summary, format) => <NetworkSummary summary={summary} format={format} />}
      </Findings>
      {found?.opened.ok && !isDocument && (
        <ScalingChoice
          chosen={scaling}
          stability={stability}
          onChange={(chosen) => {
            setOpening(undefined);
            setScaling(chosen);
          }}
        />
      )}
    </Dialog>
  );
}
