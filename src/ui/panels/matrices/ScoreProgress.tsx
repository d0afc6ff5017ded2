import type { ReactElement } from 'react';
import type { EdgeScores } from '../../../api/scores';
import { resumeComputing, stopScoring, useIsScoring } from '../../../state/scores';
import { Button } from '../../kit/controls/Button';
import { countOf } from '../../kit/text/numbers';

/** How far a score that goes edge by edge has come. Stopping keeps what has been found. */
export function ScoreProgress({ done, total }: NonNullable<EdgeScores['progress']>): ReactElement {
  const isRunning = useIsScoring();
  return (
    <div className="score-progress small">
      <progress aria-label="Edges scored" value={done} max={total} />
      <span className="truncate">
        {done.toLocaleString('en')} of {countOf(total, 'edge')}, the likeliest first
      </span>
      <Button onClick={isRunning ? stopScoring : resumeComputing}>
        {isRunning ? 'Stop' : 'Continue'}
      </Button>
    </div>
  );
}
