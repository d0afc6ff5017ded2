import { useMemo, useState, type ReactElement } from 'react';
import {
  DOCUMENT_FORMAT,
  STATE_SPACE_FORMAT,
  type Opened,
  type Scaling,
  type Summary,
} from '../../../api/files';
import type { NodeTable } from '../../../api/node-tables';
import { showGroupsOfTable } from '../../../state/grouping';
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
import { NodeTableSummary } from './NodeTableSummary';
import { useRequest, type PreviewProps } from './preview';
import { ScalingChoice } from './ScalingChoice';
import { SymmetryChoice } from './SymmetryChoice';
import { needsWidth } from './TableGrid';

interface Found {
  request: ImportRequest;
  opened: Opened<Summary>;
  table?: { request: ImportRequest; opened: Opened<NodeTable> };
  stability?: Awaited<ReturnType<Formats['stability']>>;
}

/** The trace has a heatmap for any network; the other metrics need a controllable one. */
const FIRST_VIEW: Partial<View> = {
  page: 'explore',
  matrix: 'ecm',
  metric: 'trace',
  logScale: false,
  groupBy: null,
};

export function NetworkPreview({
  file,
  nodeTable,
  otherActions,
  onClose,
}: PreviewProps): ReactElement {
  const [request, setOptions] = useRequest(file);
  const [tableRequest, setTableOptions] = useRequest(nodeTable ?? file);
  const [scaling, setScaling] = useState<Scaling>();
  const [wantsUndirected, setWantsUndirected] = useState(true);
  const [opening, setOpening] = useState<{ task: Task<Formats, Found> }>();
  const reading = useMemo(
    (): Task<Formats, Found> =>
      async (api, { publish, isCancelled }) => {
        let opened = await api.preview(request);
        const table =
          nodeTable && opened.ok
            ? { request: tableRequest, opened: await api.nodesBeside(request, tableRequest) }
            : undefined;
        if (table?.opened.ok) opened = await api.preview(request, table.opened.value);
        if (!opened.ok || opened.format === DOCUMENT_FORMAT || isCancelled()) {
          return { request, opened, table };
        }
        publish({ request, opened, table });
        return { request, opened, table, stability: await api.stability(request) };
      },
    [request, nodeTable, tableRequest],
  );
  const { value: found, error } = useJob(formatsWorker, opening?.task ?? reading);
  const current =
    found?.request === request && (!found.table || found.table.request === tableRequest);
  const table = found?.table?.opened.ok ? found.table.opened.value : undefined;
  const isReady = current && found.opened.ok && !error;
  const isDocument = found?.opened.ok && found.opened.format === DOCUMENT_FORMAT;
  // Scaling by the spectral radius does not make a model in continuous time stable.
  const canScale = found?.opened.ok && !isDocument && found.opened.value.time !== 'continuous';
  const stability = current ? found.stability : undefined;
  const symmetry = found?.opened.ok && !isDocument ? found.opened.value.symmetry : undefined;
  const isUndirected = symmetry !== undefined && wantsUndirected;

  const open: Task<Formats, Found> = async (api, { isCancelled }) => {
    const document = await api.network(request, canScale ? scaling : 'keep', table, isUndirected);
    if (!isCancelled()) {
      openDocument(document, isDocument ? {} : { view: FIRST_VIEW });
      if (!isDocument) fitColoursToNextResult();
      if (table) showGroupsOfTable(table.groupBy);
      onClose();
    }
    return found!;
  };
  const actions = (
    <>
      {otherActions}
      <ConfirmButton disabled={!isReady || !!opening} onClick={() => setOpening({ task: open })}>
        {opening && !error
          ? 'Opening…'
          : found?.table && !table
            ? 'Open without the table'
            : 'Open'}
      </ConfirmButton>
    </>
  );
  return (
    <Dialog
      title={file.name}
      wide={needsWidth(found?.opened.grid)}
      onClose={onClose}
      actions={actions}
    >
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
        {(summary, format) => (
          <NetworkSummary
            summary={(isUndirected && summary.undirected) || summary}
            format={format}
          />
        )}
      </Findings>
      {symmetry && (
        <SymmetryChoice
          symmetry={symmetry}
          isUndirected={isUndirected}
          onChange={(chosen) => {
            setOpening(undefined);
            setWantsUndirected(chosen);
          }}
        />
      )}
      {found?.opened.ok && canScale && (
        <ScalingChoice
          chosen={scaling ?? (found.opened.format === STATE_SPACE_FORMAT ? 'keep' : undefined)}
          stability={stability}
          onChange={(chosen) => {
            setOpening(undefined);
            setScaling(chosen);
          }}
        />
      )}
      {found?.table && (
        <>
          <h3>{nodeTable?.name}</h3>
          <Findings
            job={{ value: found.table.opened, current, error: undefined }}
            options={tableRequest.options}
            onOptions={(options) => {
              setOpening(undefined);
              setTableOptions(options);
            }}
          >
            {(value) => <NodeTableSummary table={value} />}
          </Findings>
        </>
      )}
    </Dialog>
  );
}
