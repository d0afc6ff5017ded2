import { Check, Download } from 'lucide-react';
import type { ReactElement } from 'react';
import { addWeight } from '../../../../network/edits';
import { setEdgeSettings } from '../../../../state/design';
import { currentDocument, editDocument } from '../../../../state/document';
import { modelOf, useLabels } from '../../../../state/model';
import { download } from '../../../dialogs/export/download';
import { Button, IconButton } from '../../../kit/controls/Button';
import { Working } from '../../../kit/controls/Working';
import { addedWeights, proposalCsv } from './changes';
import { type Found, type ProposalState } from './use-proposal';

function ExportButton({ found }: { found: Found }): ReactElement {
  const labels = useLabels(found.model);
  return (
    <IconButton
      label="Export the changes as CSV"
      icon={Download}
      onClick={() => download(proposalCsv(found, labels), ' design.csv', 'text/csv')}
    />
  );
}

/** The status of the search, with its buttons. */
export function ProposalHeading({
  state,
  shown,
}: {
  state: ProposalState;
  shown?: Found;
}): ReactElement {
  const { job, offered, rest, pause, resume } = state;
  const halt = (why: 'stopped' | 'applied'): void => pause(why, modelOf(currentDocument()));
  const apply = (): void => {
    const applied = editDocument((document) =>
      addedWeights(offered!).reduce(
        (edited, change) => addWeight(edited, change, change.weight),
        document,
      ),
    );
    if (!applied) return;
    // The defaults would otherwise follow the changed weights, and start another search.
    const { budget, keepSigns } = offered!.request;
    setEdgeSettings({ budget, keepSigns });
    halt('applied');
  };
  const searching = !rest && (!offered || offered.isDraft);
  const title = {
    applied: 'Applied',
    stopped: offered ? 'Best so far' : 'Search stopped',
    done: 'Best design found',
  }[rest ?? 'done'];
  return (
    <div className="design-heading">
      {rest === 'applied' && <Check aria-hidden className="design-done" />}
      {searching && <Working progress={job.progress} stage="Searching" />}
      <div className="spacer" role="status">
        {!searching && <h3>{title}</h3>}
      </div>
      {searching && <Button onClick={() => halt('stopped')}>Stop</Button>}
      {rest && (
        <Button onClick={resume}>{rest === 'applied' ? 'Design further' : 'Search again'}</Button>
      )}
      {shown && !searching && shown.proposal.changes.length > 0 && <ExportButton found={shown} />}
      {offered && offered.proposal.changes.length > 0 && (
        <Button variant="primary" onClick={apply}>
          Apply
        </Button>
      )}
    </div>
  );
}
