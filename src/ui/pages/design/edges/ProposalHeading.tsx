import { Check } from 'lucide-react';
import type { ReactElement } from 'react';
import { addWeight } from '../../../../network/edits';
import { currentDocument, editDocument } from '../../../../state/document';
import { modelOf } from '../../../../state/model';
import { Button } from '../../../kit/controls/Button';
import { Working } from '../../../kit/controls/Working';
import { addedWeights, type ProposalState } from './use-proposal';

/** The status of the search, with its buttons. */
export function ProposalHeading({ state }: { state: ProposalState }): ReactElement {
  const { job, offered, rest, pause, resume } = state;
  const halt = (why: 'stopped' | 'applied'): void => pause(why, modelOf(currentDocument()));
  const apply = (): void => {
    const applied = editDocument((document) =>
      addedWeights(offered!).reduce(
        (edited, change) => addWeight(edited, change, change.weight),
        document,
      ),
    );
    if (applied) halt('applied');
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
      {offered && offered.proposal.changes.length > 0 && (
        <Button variant="primary" onClick={apply}>
          Apply
        </Button>
      )}
    </div>
  );
}
