import { TriangleAlert } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { isUndirected } from '../../../../api/design';
import type { Problem } from '../../../../api/model';
import { setEdgeSettings } from '../../../../state/design';
import { evenCap } from '../../../../state/design-defaults';
import { Button } from '../../../kit/controls/Button';
import { Message } from '../../../kit/controls/Message';
import { Working } from '../../../kit/controls/Working';
import { countOf } from '../../../kit/text/numbers';
import type { Overlay } from '../../../panels/graph/overlay';
import { Remedies } from '../../../panels/problems/Remedies';
import { useGraphOverlay } from '../overlay';
import { addedWeights } from './changes';
import { ChangeTable } from './ChangeTable';
import { DesignCharts } from './DesignCharts';
import { LockedEdges } from './LockedEdges';
import { MetricTable } from './MetricTable';
import { ProposalHeading } from './ProposalHeading';
import { RequestBar } from './RequestBar';
import { ScoreHeatmap } from './ScoreHeatmap';
import { useProposal, type Found } from './use-proposal';
import { useAim, useRequest } from './use-request';
import { useScoreCentrality } from './use-score-centrality';

/** In a drawing of more nodes than this, a changed edge is hard to find without rings on its ends. */
const CROWDED = 15;

function ghostsOf(found: Found): Overlay {
  const changes = addedWeights(found);
  const ends = changes.flatMap(({ source, target }) => [source, target]);
  const ringed = found.model.ids.length > CROWDED ? ends : [];
  return { changes, marks: new Map(ringed.map((id) => [id, 'highlight'])) };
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

/** A design often takes fewer edges than it may. That is explained, and a cap is the way to more. */
function SpreadOffer({
  found: { proposal, request, isDraft },
}: {
  found: Found;
}): ReactElement | null {
  const used = proposal.gains.length - 1;
  if (isDraft || used === 0 || used === request.edges || request.cap !== undefined) return null;
  return (
    <p className="design-note">
      No design with more than {countOf(used, 'edge')} was found to do better.
      <Button onClick={() => setEdgeSettings({ cap: evenCap(request) })}>Spread the budget</Button>
    </p>
  );
}

function Findings(props: { found: Found; stale: boolean; isApplied: boolean }): ReactElement {
  const { found, stale, isApplied } = props;
  const { model, proposal } = found;
  const breaksSymmetry = useMemo(
    () =>
      model.system.A.data.some(Boolean) &&
      isUndirected(model.system.A) &&
      !isUndirected(proposal.A),
    [model, proposal],
  );
  return (
    <div className="design-scroll stack" tabIndex={0} data-stale={stale} inert={stale}>
      {proposal.warnings.map((warning) => (
        <p key={warning} className="design-warning">
          <TriangleAlert aria-hidden />
          {warning}
        </p>
      ))}
      {proposal.changes.length > 0 && <ChangeTable found={found} />}
      {!isApplied && <SpreadOffer found={found} />}
      {breaksSymmetry && !isApplied && (
        <p className="design-note">
          This makes an undirected network directed.
          <Button onClick={() => setEdgeSettings({ symmetric: true })}>Keep it undirected</Button>
        </p>
      )}
      <MetricTable found={found} />
    </div>
  );
}

export function EdgesTab(): ReactElement {
  const aim = useAim();
  const request = useRequest(aim);
  const state = useProposal(request);
  const { job, offered, rest } = state;
  const { job: centrality, edgePaint } = useScoreCentrality(aim);
  const proposal = job.value?.proposal;
  const found = offered ?? (proposal?.ok && rest !== 'stopped' ? (job.value as Found) : undefined);
  const stale = !offered && rest !== 'applied';
  useGraphOverlay(
    useMemo(() => ({ ...(offered && ghostsOf(offered)), edgePaint }), [offered, edgePaint]),
  );

  const refusal = job.current && proposal && !proposal.ok && (
    <Refusal problem={proposal.problem} isDefence={aim.attackers !== undefined} />
  );
  return (
    <>
      <RequestBar request={request} />
      {(job.error && <Message>{job.error}</Message>) || refusal || (
        <div className="design-columns">
          <section className="design-aside" aria-label="Proposal">
            <ProposalHeading state={state} shown={found} />
            {found ? (
              <Findings found={found} stale={stale} isApplied={rest === 'applied'} />
            ) : (
              <p className="design-advice">
                The best changes found appear here and on the graph. Nothing changes in the network
                until you apply them.
              </p>
            )}
            <LockedEdges />
          </section>
          <div className="design-figures">
            <div className="design-heatmap">
              <ScoreHeatmap job={centrality} />
            </div>
            {found && (
              <div className="design-chart">
                <DesignCharts found={found} stale={stale} />
                {job.current && job.running && !found.isDraft && (
                  <Working progress={job.progress} />
                )}
              </div>
            )}
          </div>
        </div>
      )}
    </>
  );
}
