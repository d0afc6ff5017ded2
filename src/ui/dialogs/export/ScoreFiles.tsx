import type { ReactElement } from 'react';
import { DIFFERENCE_RANKING, isUnfinished, SCORES } from '../../../api/scores';
import { currentDocument } from '../../../state/document';
import type { Result } from '../../../state/results';
import { useShowsDifference } from '../../../state/score-choice';
import { useScores, type Scores } from '../../../state/scores';
import { useSelection } from '../../../state/selection';
import { useView } from '../../../state/view';
import type { Formats } from '../../../worker/formats.worker';
import { scoreName } from '../../kit/text/scores';
import type { Task } from '../../panels/hooks/use-job';
import { download } from './download';

/** A file that the user has asked for. The task returns any remark to show about it. */
export interface Saving {
  name: string;
  task: Task<Formats, string>;
}

const LAYOUTS = [
  { layout: 'matrix', name: 'Score matrix' },
  { layout: 'ranking', name: 'Score ranking' },
] as const;

function saving(
  { value, objective }: Result<Scores>,
  layout: 'matrix' | 'ranking',
): Saving['task'] {
  const { score, scores, digits, isDifference } = value;
  const column = isDifference ? `${score}-difference` : score;
  const ranking = isDifference ? DIFFERENCE_RANKING : SCORES[score].ranking;
  return async (api, { isCancelled }) => {
    const ranked = layout === 'ranking' ? { column, ...ranking } : undefined;
    const blob = await api.writeScores(currentDocument(), scores, ranked);
    const suffix = `-${objective.metric}-${column}${ranked ? '-ranking' : ''}.csv`;
    if (!isCancelled()) download(blob, suffix, 'application/octet-stream');
    return `Saved. Trusted digits, relative to the matrix’s norm: ${Math.floor(digits)}.`;
  };
}

/** The files of the score on screen. They are written from it, since it may have taken minutes. */
export function ScoreFiles({ onAsk }: { onAsk(saving: Saving): void }): ReactElement | null {
  const [shown, score, isDifference] = [
    useScores(),
    useView((view) => view.score),
    useShowsDifference(),
  ];
  const isTrying = useSelection(({ added }) => added !== 0);
  const isShare = useView((view) => view.inputs !== null);
  if (score === 'ecm' && !isDifference) return null;

  function content(): ReactElement | string {
    if (isTrying) return 'Apply or reset the weight that you are trying, to save this score.';
    if (!shown?.current) return 'It is being computed.';
    const { value } = shown;
    if (!value.ok) return value.problem.message;
    if (isUnfinished(value)) return 'It can be saved once every edge has its score.';
    return (
      <div className="data-files">
        {LAYOUTS.map(({ layout, name }) => (
          <button
            key={layout}
            className="data-file"
            onClick={() => onAsk({ name, task: saving({ ...shown, value }, layout) })}
          >
            <span>{name}</span>
            <span className="small muted">.csv</span>
          </button>
        ))}
      </div>
    );
  }
  const files = content();
  return (
    <>
      <h3>
        {scoreName({ score, isDifference })}
        {isShare && ', of the chosen inputs'}
      </h3>
      {typeof files === 'string' ? <p className="small muted">{files}</p> : files}
    </>
  );
}
