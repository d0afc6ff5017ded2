import { SlidersHorizontal } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Matrix } from '../../../../api/model';
import { MINIMUM_ENERGY, setSteering, useSteeringSettings } from '../../../../state/steering';
import { Button } from '../../../kit/controls/Button';
import { NumberField } from '../../../kit/controls/NumberField';
import { Popover } from '../../../kit/controls/Popover';
import { pickValues } from './pick-values';
import { ReadyState, StateChoice } from './StateChoice';

/** One column is the diagonal. */
function setStateWeight(ids: string[], { cols, data }: Matrix): void {
  const entries: [string, string, number][] = [];
  data.forEach((value, k) => {
    const row = Math.floor(k / cols);
    if (value !== 0) entries.push([ids[row], ids[cols === 1 ? row : k % cols], value]);
  });
  setSteering({ stateWeight: entries.length > 0 ? entries : 0 });
}

export function CostMenu({ isDiscrete }: { isDiscrete: boolean }): ReactElement {
  const { rho, stateWeight, reference, target } = useSteeringSettings();
  const isUsual = rho === 1 && stateWeight === 0;
  const sum = isDiscrete ? 'Σ' : '∫';
  return (
    <Popover
      label="Cost"
      trigger={
        <Button variant="quiet" icon={SlidersHorizontal} className={isUsual ? '' : 'engaged'}>
          Cost
        </Button>
      }
    >
      <p className="steering-cost">
        The input minimises{' '}
        <strong>
          {sum} (x − r)<sup>T</sup>S(x − r) + ρ {sum} u<sup>T</sup>u
        </strong>
        . A state weight above 0 spends more energy to keep the state x near the reference.
      </p>
      <div className="design-switches">
        <div className="row">
          <span className="spacer">State weight S</span>
          <Button onClick={() => pickValues('vector or matrix', setStateWeight)}>File…</Button>
          <NumberField
            label="State weight S"
            placeholder="a matrix"
            value={typeof stateWeight === 'number' ? stateWeight : undefined}
            min={0}
            onChange={(weight) => setSteering({ stateWeight: weight })}
          />
        </div>
        <div className="row">
          <span>Energy weight ρ</span>
          <NumberField
            label="Energy weight ρ"
            value={rho}
            positive
            onChange={(weight) => setSteering({ rho: weight })}
          />
        </div>
        {stateWeight !== 0 && (
          <div className="row">
            <span>Reference r</span>
            <StateChoice
              role="Reference"
              state={reference}
              onChoose={(state) => setSteering({ reference: state })}
            >
              {typeof target !== 'string' && (
                <ReadyState
                  name="Target"
                  meaning="The target as it is now"
                  onClick={() => setSteering({ reference: target })}
                />
              )}
            </StateChoice>
          </div>
        )}
      </div>
      {!isUsual && <Button onClick={() => setSteering(MINIMUM_ENERGY)}>Count energy alone</Button>}
    </Popover>
  );
}
