import { useState, type ReactElement } from 'react';
import { useModel } from '../../../state/model';
import { normalizeNetwork } from '../../../state/slow-edits';
import { Button } from '../../kit/controls/Button';
import { Field } from '../../kit/controls/Field';
import { NumberField } from '../../kit/controls/NumberField';
import { Popover, PopoverClose } from '../../kit/controls/Popover';
import { Segmented } from '../../kit/controls/Segmented';

const RULES = [
  { value: 'radius', label: 'To a spectral radius' },
  { value: 'offset', label: 'A / (c + ρ)' },
] as const;

export function NormalizeForm(): ReactElement {
  const [rule, setRule] = useState<'radius' | 'offset'>('radius');
  const [radius, setRadius] = useState(0.9);
  const [offset, setOffset] = useState(1);
  const continuous = useModel().system.time === 'continuous';
  return (
    <>
      <p className="muted">
        Normalising scales every weight by one factor
        {continuous && ', then subtracts 1 from each self-loop'}. You can undo it.
      </p>
      <Segmented label="Rule" value={rule} options={RULES} onChange={setRule} />
      <div className="row">
        <Field inline caption={rule === 'radius' ? 'Radius' : 'c'}>
          {rule === 'radius' ? (
            <NumberField label="Spectral radius" positive value={radius} onChange={setRadius} />
          ) : (
            <NumberField label="c" positive value={offset} onChange={setOffset} />
          )}
        </Field>
        <span className="spacer" />
        <PopoverClose asChild>
          <Button
            variant="primary"
            onClick={() => normalizeNetwork(rule === 'radius' ? { radius } : { offset })}
          >
            Normalise
          </Button>
        </PopoverClose>
      </div>
    </>
  );
}

export function NormalizeButton(): ReactElement {
  return (
    <Popover label="Normalise the weights" trigger={<Button>Normalise…</Button>}>
      <NormalizeForm />
    </Popover>
  );
}
