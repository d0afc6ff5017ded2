import { Check, TriangleAlert } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import type { Problem } from '../../../control/outcome';
import type { Edge } from '../../../network/document';
import { addWeight } from '../../../network/edits';
import { currentDocument, editDocument } from '../../../state/document';
import { edgeEndsIn, modelOf } from '../../../state/model';
import { Button } from '../../controls/Button';
import { Message } from '../../controls/Message';
import { Working } from '../../controls/Working';
import { Remedies } from '../../problems/Remedies';
import { useGraphOverlay } from '../overlay';
import { ChangeTable } from './ChangeTable';
import { DesignCharts } from './DesignCharts';
import { MetricTable } from './MetricTable';
import { RequestBar } from './RequestBar';
import { ScoreHeatmap } from './ScoreHeatmap';
import { useAim, useProposal, type Found, type ProposalState } from './use-proposal';

function addedWeights({ model, proposal }: Found): Edge[] {
  return proposal.changes.map((change) => ({ ...edgeEndsIn(model, change), weight: change.delta }));
}

function Refusal({ problem, isDefence }: { problem: Problem; isDefence: boolean }): ReactElement {
  // The remedies that add inputs look at all inputs together, not at the control inputs alone.
  const only = isDefence
    ? (['trace', 'epsilon', 'normalize', 'finite', 'shorten'] as const)
    : undefined;
  return (
    <Message actions={<Remedies kind={problem.kind} only={only && [...only]} />}>
      {problem.message}
    </Message>
  );
}

function Heading({ state, found }: { state: ProposalState; found?: Found }): ReactElement {
  const { job, rest, pause, resume } = state;
  const now = (): ReturnType<typeof modelOf> => modelOf(currentDocument());
  const apply = (): void => {
    const changes = addedWeights(found!);
    const applied = editDocument((document) =>
      changes.reduce((edited, change) => addWeight(edited, change, change.weight), document),
    );
    if (applied) pause('applied', now());
  };
  if (rest) {
    return (
      <div className="design-heading" role="status">
        {rest === 'applied' && <Check aria-hidden className="design-done" />}
        <h3 className="spacer">{rest === 'applied' ? 'Applied' : 'Search stopped'}</h3>
        <Button onClick={resume}>{rest === 'applied' ? 'Design further' : 'Search again'}</Button>
      </div>
    );
  }
  if (!job.current || !found) {
    return (
      <div className="design-heading">
        <Working progress={job.progress} stage="Searching" />
        <span className="spacer" />
        <Button onClick={() => pause('stopped', now())}>Cancel</Button>
      </div>
    );
  }
  return (
    <div className="design-heading" role="status">
      <h3 className="spacer">Best design found</h3>
      <Button variant="primary" disabled={found.proposal.changes.length === 0} onClick={apply}>
        Apply
      </Button>
    </div>
  );
}

export function EdgesTab(): ReactElement {
  const aim = useAim();
  const state = useProposal(aim);
  const { job, rest } = state;
  const proposal = job.value?.proposal;
  const found = proposal?.ok && rest !== 'stopped' ? (job.value as Found) : undefined;
  const stale = !job.current && rest !== 'applied';
  const proposed = job.current ? found : undefined;
  useGraphOverlay(useMemo(() => proposed && { changes: addedWeights(proposed) }, [proposed]));

  const refusal = job.current && proposal && !proposal.ok && (
    <Refusal problem={proposal.problem} isDefence={aim.attackers !== undefined} />
  );
  return (
    <>
      <RequestBar aim={aim} />
      {(job.error && <Message>{job.error}</Message>) || refusal || (
        <div className="design-columns">
          <section className="design-aside" aria-label="Proposal">
            <Heading state={state} found={found} />
            {found ? (
              <div className="design-scroll stack" tabIndex={0} data-stale={stale} inert={stale}>
                {found.proposal.warnings.map((warning) => (
                  <p key={warning} className="design-warning">
                    <TriangleAlert aria-hidden />
                    {warning}
                  </p>
                ))}
                {found.proposal.changes.length > 0 && <ChangeTable found={found} />}
                <MetricTable found={found} />
              </div>
            ) : (
              <p className="design-advice" data-stale={!rest}>
                The best changes found appear here and on the graph. Nothing changes in the network
                until you apply them.
              </p>
            )}
          </section>
          <div className="design-figures">
            <div className="design-heatmap">
              <ScoreHeatmap aim={aim} />
            </div>
            {found && (
              <div className="design-chart">
                <DesignCharts found={found} stale={stale} />
                {job.current && job.running && <Working progress={job.progress} />}
              </div>
            )}
          </div>
        </div>
      )}
    </>
  );
}
