import { memo, type ReactElement } from 'react';
import { SCORES } from '../../../api/scores';
import type { Scores } from '../../../state/scores';
import { useView } from '../../../state/view';
import { AmongChoice, RankedEdges, type RankedEdgesProps } from './RankedEdges';
import { ScoreMenu } from './ScoreMenu';

const TITLES = { highest: 'Best edges', lowest: 'Most negative', size: 'Largest in size' };

type RankingProps = Omit<RankedEdgesProps, 'scores' | 'order'> & { scores: Scores };

/** The ranking by the chosen score, under the choices that shape it. */
export const Ranking = memo(function Ranking(props: RankingProps): ReactElement {
  const { scores, score, isDifference } = props.scores;
  const { among, order } = useView();
  const isOnlyChoice =
    !isDifference && among === 'existing' && SCORES[score].ranking.among === among;
  return (
    <>
      <div className="ranking-head">
        <h3>{TITLES[order]}</h3>
        <ScoreMenu />
      </div>
      {!isOnlyChoice && <AmongChoice />}
      <RankedEdges
        {...props}
        scores={scores}
        order={order}
        absentTag={isDifference ? 'absent' : 'new'}
      />
    </>
  );
});
