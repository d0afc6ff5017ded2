import { ChevronDown } from 'lucide-react';
import { type ReactElement } from 'react';
import { useHasInputShares } from '../../../state/score-choice';
import { setView, useView } from '../../../state/view';
import { Button } from '../../kit/controls/Button';
import { Checkbox } from '../../kit/controls/Checkbox';
import { Field } from '../../kit/controls/Field';
import { Popover } from '../../kit/controls/Popover';
import { Select } from '../../kit/controls/Select';
import { InputChoices } from './InputChooser';
import { NodeChoices } from './NodeChoices';
import { ScoreField } from './ScoreMenu';

const RANKING_ORDERS = [
  { value: 'highest', label: 'Most positive' },
  { value: 'lowest', label: 'Most negative' },
  { value: 'size', label: 'Largest size' },
] as const;

function Choices(): ReactElement {
  const { matrix, logScale, order, selfLoops } = useView();
  const hasShares = useHasInputShares();
  const ranked = matrix === 'ecm' || matrix === 'sparsity';
  return (
    <div className="view-menu">
      <section>
        <NodeChoices />
        <Checkbox checked={logScale} onChange={(logScale) => setView({ logScale })}>
          Log colours
        </Checkbox>
      </section>
      {ranked && (
        <section>
          <ScoreField />
          <Field inline caption="Rank first">
            <Select
              label="Rank first"
              value={order}
              options={RANKING_ORDERS}
              onChange={(order) => setView({ order })}
            />
          </Field>
          <Checkbox checked={selfLoops} onChange={(selfLoops) => setView({ selfLoops })}>
            Include self-loops
          </Checkbox>
        </section>
      )}
      {ranked && hasShares && <InputChoices />}
    </div>
  );
}

/** Every choice of how the matrices and the ranking are shown. */
export function ViewMenu(): ReactElement {
  const trigger = (
    <Button variant="quiet" data-spot="inputs">
      View
      <ChevronDown aria-hidden />
    </Button>
  );
  return (
    <Popover label="View" trigger={trigger}>
      <Choices />
    </Popover>
  );
}
