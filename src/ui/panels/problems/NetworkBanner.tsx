import { TriangleAlert } from 'lucide-react';
import { memo, type ReactElement, type ReactNode } from 'react';
import { useLocked } from '../../../state/mode';
import { useLabels, useModel } from '../../../state/model';
import { useResult } from '../../../state/results';
import { useSelection } from '../../../state/selection';
import { useSlowEdits } from '../../../state/slow-edits';
import { useView } from '../../../state/view';
import { Working } from '../../kit/controls/Working';
import { whyUncontrollable } from './controllability-words';
import './problems.css';
import { RankRaisingGhosts } from './RankRaisingEdges';
import { Remedies } from './Remedies';
import { stabilityWord, whyNotStable } from './stability-words';

const ONE_EDGE = ' Select an edge to see if its weight can stabilise it.';
/** In a larger network, one weight seldom can. */
const MOST_NODES_FOR_ONE_EDGE = 12;

function Line({
  text,
  stale,
  children,
}: {
  text: string;
  stale: boolean;
  children?: ReactNode;
}): ReactElement {
  return (
    <div className="banner" data-stale={stale}>
      <TriangleAlert aria-hidden />
      <p>{text}</p>
      <div className="banner-remedies">{children}</div>
    </div>
  );
}

/** What is wrong with the network itself, whichever metric is chosen. */
export const NetworkBanner = memo(function NetworkBanner(): ReactElement | null {
  const [controllability, stability] = [useResult('controllability'), useResult('stability')];
  const model = useModel();
  const labels = useLabels(controllability?.model ?? model);
  const previewing = useSelection(({ added }) => added !== 0);
  // In a lesson, a remedy would give the answer away.
  const isInLesson = useView(({ page }) => page === 'learn');
  const offersRemedies = !previewing && !isInLesson;
  const isExploring = useView(({ page }) => page === 'explore');
  const suggestsOneEdge = isExploring && model.ids.length <= MOST_NODES_FOR_ONE_EDGE;
  const locked = useLocked();
  const task = useSlowEdits((state) => state.task);
  if (model.ids.length === 0) return null;

  const uncontrollable =
    controllability && labels.length > 0 && whyUncontrollable(controllability.value, labels);
  const kind = controllability?.value.controllable ? 'short-horizon' : 'uncontrollable';
  return (
    <div role="status" className="banners">
      {task && <Working stage={task} />}
      {stability && !stability.value.stable && stability.model.ids.length > 0 && (
        <Line
          text={
            previewing
              ? `With this weight the network would be ${stabilityWord(stability.value)}.`
              : whyNotStable(stability.value) + (suggestsOneEdge ? ONE_EDGE : '')
          }
          stale={!stability.current}
        >
          {offersRemedies && <Remedies kind="unstable" />}
        </Line>
      )}
      {uncontrollable && (
        <Line
          text={
            model.system.B.cols === 0
              ? 'The network has no input yet. Point at a node and click its lightning bolt.'
              : uncontrollable
          }
          stale={!controllability.current}
        >
          {offersRemedies && (
            <Remedies
              kind={kind}
              only={kind === 'short-horizon' ? ['lengthen'] : ['outputs', 'edges', 'control']}
            />
          )}
          {offersRemedies && !locked && kind === 'uncontrollable' && <RankRaisingGhosts />}
        </Line>
      )}{' '}
    </div>
  );
});
