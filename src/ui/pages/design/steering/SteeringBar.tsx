import type { ReactElement } from 'react';
import type { Measured } from '../../../../api/model';
import type { Costs, Direction } from '../../../../api/steering';
import { useDocument } from '../../../../state/document';
import { REST, setSteering, useSteeringSettings, type NodeState } from '../../../../state/steering';
import { Select } from '../../../kit/controls/Select';
import { formatNumber } from '../../../kit/text/numbers';
import { CostMenu } from './CostMenu';
import { ReadyState, StateChoice } from './StateChoice';
import type { SteeringState } from './use-steering';

const DIRECTIONS: [Direction, string, string][] = [
  ['easiest', 'Easiest', 'From rest to the state of length 1 that takes the least energy'],
  ['hardest', 'Hardest', 'From rest to the reachable state of length 1 that takes the most energy'],
];

const STEERERS = [
  { value: 'all', label: 'by all inputs' },
  { value: 'control', label: 'by control inputs' },
  { value: 'malicious', label: 'by the attackers' },
] as const;

/** A direction is one from rest, so another start ends it. */
function chooseStart(start: NodeState): void {
  const isDirection = typeof useSteeringSettings.getState().target === 'string';
  setSteering(isDirection && start.size > 0 ? { start, target: REST } : { start });
}

function Sentence({ isDiscrete }: { isDiscrete: boolean }): ReactElement {
  const start = useSteeringSettings((settings) => settings.start);
  const target = useSteeringSettings((settings) => settings.target);
  const steeredBy = useSteeringSettings((settings) => settings.steeredBy);
  const hasSides = useDocument(
    ({ document }) => new Set(document.inputs.map(({ role }) => role === 'malicious')).size > 1,
  );
  return (
    <div className="steering-sentence">
      <span>
        From <StateChoice role="Start" state={start} onChoose={chooseStart} />
      </span>
      <span>
        to
        <StateChoice
          role="Target"
          state={target}
          onChoose={(state) => setSteering({ target: state })}
        >
          {DIRECTIONS.map(([direction, name, meaning]) => (
            <ReadyState
              key={direction}
              name={name}
              meaning={meaning}
              onClick={() => setSteering({ start: REST, target: direction })}
            />
          ))}
        </StateChoice>
      </span>
      {hasSides && (
        <Select
          label="Inputs that steer"
          value={steeredBy}
          options={STEERERS}
          onChange={(chosen) => setSteering({ steeredBy: chosen })}
        />
      )}
      <CostMenu isDiscrete={isDiscrete} />
    </div>
  );
}

const textOf = ({ value, digits }: Measured): string => formatNumber(value, digits);

/** The energy, and the cost if that is something else. During a trial, before and after. */
function Figures({ presentJob, isTried, answer, stale }: SteeringState): ReactElement | null {
  if (!answer?.steering.ok) return null;
  const { steering, cost } = answer;
  const before = isTried ? presentJob.value?.steering : undefined;
  const figures: [keyof Costs, string][] = [
    ['energy', cost.stateWeight ? 'Energy' : 'Least energy'],
  ];
  if (cost.stateWeight || cost.rho !== 1) figures.push(['cost', 'Least cost']);
  return (
    <dl className="steering-figures" data-stale={stale}>
      {figures.map(([part, name]) => (
        <div key={part}>
          <dt>{name}</dt>
          <dd>
            {before?.ok && <span className="muted">{textOf(before[part])} → </span>}
            <output aria-label={name} className={isTried ? 'design-emphasis' : undefined}>
              {textOf(steering[part])}
            </output>
          </dd>
        </div>
      ))}
    </dl>
  );
}

export function SteeringBar(state: SteeringState): ReactElement {
  return (
    <div className="design-bar">
      <Sentence isDiscrete={state.question.system.time === 'discrete'} />
      <Figures {...state} />
    </div>
  );
}
