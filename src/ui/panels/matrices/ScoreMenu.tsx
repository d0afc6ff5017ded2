import { ChevronDown } from 'lucide-react';
import type { ReactElement } from 'react';
import { SCORE_NAMES, SCORES, type Score } from '../../../api/scores';
import { openCompare, useBaseline } from '../../../state/baseline';
import { useMode } from '../../../state/mode';
import { useModel } from '../../../state/model';
import { chooseScore, showDifference, useShowsDifference } from '../../../state/score-choice';
import { useView } from '../../../state/view';
import { Button } from '../../kit/controls/Button';
import { Field } from '../../kit/controls/Field';
import { Menu, MenuItem, MenuRule } from '../../kit/controls/Menu';
import { Select } from '../../kit/controls/Select';
import { shortScoreName } from '../../kit/text/scores';

/** The scores that this network can have, and the chosen one in any case. */
function useOfferedScores(): Score[] {
  const [{ system }, chosen] = [useModel(), useView((view) => view.score)];
  return SCORE_NAMES.filter(
    (score) => score === chosen || system.time === 'discrete' || !SCORES[score].needsDiscreteTime,
  );
}

function useShortScoreName(): string {
  return shortScoreName({
    score: useView((view) => view.score),
    isDifference: useShowsDifference(),
  });
}

function Explained({ name, line }: { name: string; line: string }): ReactElement {
  return (
    <span className="score-choice">
      {name} <span className="muted small">{line}</span>
    </span>
  );
}

function DifferenceItem(): ReactElement | null {
  const [baseline, isShown] = [useBaseline(), useShowsDifference()];
  const [isLesson, isEmbed] = [
    useView(({ page }) => page === 'learn'),
    useMode(({ embed }) => embed !== null),
  ];
  if (isLesson || isEmbed) return null;
  return (
    <>
      <MenuRule />
      <MenuItem
        checked={isShown}
        onSelect={baseline ? () => showDifference(!isShown) : openCompare}
      >
        <Explained
          name={baseline ? 'Difference from the baseline' : 'Compare with a baseline…'}
          line="Which edge’s score differs most from another network’s?"
        />
      </MenuItem>
    </>
  );
}

function ScoreItems(): ReactElement {
  const chosen = useView((view) => view.score);
  return (
    <>
      {useOfferedScores().map((score) => (
        <MenuItem key={score} checked={score === chosen} onSelect={() => chooseScore(score)}>
          <Explained
            name={SCORES[score].name}
            line={SCORES[score].question('edge', 'the network')}
          />
        </MenuItem>
      ))}
      <DifferenceItem />
    </>
  );
}

/** Chooses the edge score, by the question that each one answers. */
export function ScoreMenu(): ReactElement {
  const name = useShortScoreName();
  const trigger = (
    <Button className="choice" aria-label={`Edge score: ${name}`}>
      {name}
      <ChevronDown aria-hidden />
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      <ScoreItems />
    </Menu>
  );
}

/** The same choice for the View menu, which is in sight when the ranking has folded away. */
export function ScoreField(): ReactElement {
  const options = useOfferedScores().map((value) => ({ value, label: SCORES[value].shortName }));
  return (
    <Field inline caption="Edge score">
      <Select
        label="Edge score"
        value={useView((view) => view.score)}
        options={options}
        onChange={chooseScore}
      />
    </Field>
  );
}
