import type { ReactElement } from 'react';
import type { Direction } from '../../../../api/design';
import { useDesign } from '../../../../state/design';
import { useDocument } from '../../../../state/document';
import { useSelection } from '../../../../state/selection';
import { Button, Hint } from '../../../kit/controls/Button';
import { Select } from '../../../kit/controls/Select';
import { formatNumber } from '../../../kit/text/numbers';
import { Pending } from '../Pending';
import { EdgeTrial } from './EdgeTrial';
import { ReachPanel } from './ReachPanel';
import { StateTable } from './StateTable';
import './steering.css';
import { SteeringResult } from './SteeringResult';
import { useSteering, type Run } from './use-steering';

const DIRECTIONS: [Direction, string, string][] = [
  ['easiest', 'Easiest', 'From rest to the state of length 1 that takes the least energy'],
  ['hardest', 'Hardest', 'From rest to the reachable state of length 1 that takes the most energy'],
];

const STEERERS = [
  { value: 'all', label: 'by all inputs' },
  { value: 'control', label: 'by control inputs' },
  { value: 'malicious', label: 'by the attackers' },
] as const;

function Figures({
  run: { steering },
  stale,
  isTried,
}: {
  run: Run;
  stale: boolean;
  isTried: boolean;
}): ReactElement | null {
  if (!steering.ok) return null;
  const { energy, trajectory } = steering;
  return (
    <dl className="steering-figures" data-stale={stale}>
      <div>
        <dt>Least energy{isTried && ', as tried'}</dt>
        <dd className={isTried ? 'design-emphasis' : undefined}>
          <output aria-label="Least energy">{formatNumber(energy.value, energy.digits)}</output>
        </dd>
      </div>
      {trajectory.ok && (
        <div>
          <dt>Misses the target by</dt>
          <dd>
            <output aria-label="Error at the target">{formatNumber(trajectory.error, 1)}</output>
          </dd>
        </div>
      )}
    </dl>
  );
}

function TargetChoices(): ReactElement {
  const [target, steeredBy] = [useDesign((s) => s.target), useDesign((s) => s.steeredBy)];
  const selected = useSelection(({ nodes }) => nodes);
  const hasSides = useDocument(
    ({ document }) => new Set(document.inputs.map(({ role }) => role === 'malicious')).size > 1,
  );
  return (
    <div className="design-sentence">
      <span className="row">
        Steer to
        {DIRECTIONS.map(([direction, name, meaning]) => (
          <Hint key={direction} text={meaning}>
            <Button
              aria-pressed={target === direction}
              onClick={() => useDesign.setState({ start: new Map(), target: direction })}
            >
              {name}
            </Button>
          </Hint>
        ))}
        {selected.length > 0 && (
          <Hint text="A target of 1 at the selected nodes, and of 0 at the others">
            <Button
              onClick={() => useDesign.setState({ target: new Map(selected.map((id) => [id, 1])) })}
            >
              Selected
            </Button>
          </Hint>
        )}
        <Button
          variant="quiet"
          onClick={() => useDesign.setState({ start: new Map(), target: new Map() })}
        >
          Clear
        </Button>
        {hasSides && (
          <Select
            label="Inputs that steer"
            value={steeredBy}
            options={STEERERS}
            onChange={(chosen) => useDesign.setState({ steeredBy: chosen })}
          />
        )}
      </span>
    </div>
  );
}

export function SteeringTab(): ReactElement {
  const { plain, reach, added } = useSteering();
  const tried = added === 0 ? undefined : reach.value?.tried?.run;
  const run = plain.error ? undefined : (tried ?? plain.value);
  const stale = !plain.current || (added !== 0 && !reach.current);
  return (
    <>
      <div className="design-bar">
        <TargetChoices />
        {run && <Figures run={run} stale={stale} isTried={run === tried} />}
      </div>
      <div className="design-columns steering-columns">
        <div className="design-aside">
          <StateTable direction={plain.current ? run?.transition?.target : undefined} />
          {run?.model.system.outputs && (
            <p className="design-footnote">Only the outputs have to reach the target.</p>
          )}
          {run?.model.system.horizon === 'infinite' && (
            <p className="design-footnote">
              With no limit on time any start dies away by itself, so only the target costs energy.
            </p>
          )}
        </div>
        <div className="design-main">
          <section className="steering-course" aria-label="Trajectory">
            {run ? <SteeringResult run={run} stale={stale} /> : <Pending job={plain} />}
          </section>
          <ReachPanel job={reach} plain={plain} />
        </div>
      </div>
      <EdgeTrial />
    </>
  );
}
