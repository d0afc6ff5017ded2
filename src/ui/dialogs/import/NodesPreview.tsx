import { useMemo, type ReactElement } from 'react';
import type { Opened } from '../../../api/files';
import { withNodeTable, type NodeTable } from '../../../api/node-tables';
import { editDocument, useDocument } from '../../../state/document';
import { showGroupsOfTable } from '../../../state/grouping';
import type { Formats } from '../../../worker/formats.worker';
import { formatsWorker } from '../../../worker/workers';
import { Dialog } from '../../kit/controls/Dialog';
import { useJob, type Task } from '../../panels/hooks/use-job';
import { ConfirmButton } from './ConfirmButton';
import { Findings } from './Findings';
import { NodeTableSummary } from './NodeTableSummary';
import { useRequest, type PreviewProps } from './preview';

/** A node table for the open network. */
export function NodesPreview({ file, otherActions, onClose }: PreviewProps): ReactElement {
  const [request, setOptions] = useRequest(file);
  const nodes = useDocument(({ document }) => document.nodes);
  const task = useMemo(
    (): Task<Formats, Opened<NodeTable>> => async (api) => api.nodes(request, nodes),
    [request, nodes],
  );
  const job = useJob(formatsWorker, task);
  const table = job.current && job.value?.ok ? job.value.value : undefined;
  const apply = (): void => {
    editDocument((document) => withNodeTable(document, table!));
    showGroupsOfTable(table!.groupBy);
    onClose();
  };
  const actions = (
    <>
      {otherActions}
      <ConfirmButton disabled={!table} onClick={apply}>
        Add to this network
      </ConfirmButton>
    </>
  );
  return (
    <Dialog title={file.name} onClose={onClose} actions={actions}>
      <Findings job={job} options={request.options} onOptions={setOptions}>
        {(found) => <NodeTableSummary table={found} />}
      </Findings>
    </Dialog>
  );
}
