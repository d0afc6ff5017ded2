import type { ReactElement } from 'react';
import { horizonOf, MAX_HORIZON, timeOf, type Horizon } from '../../../network/document';
import { setHorizon } from '../../../network/edits';
import { editDocument, useDocument } from '../../../state/document';
import { Checkbox } from '../../kit/controls/Checkbox';
import { NumberField } from '../../kit/controls/NumberField';
import { Popover } from '../../kit/controls/Popover';
import { Choice } from './Choice';
import { TimeChoice } from './TimeChoice';

function changeHorizon(horizon: Horizon): void {
  editDocument((document) => setHorizon(document, horizon));
}

/** The horizon and its unit. The unit opens the choice of an infinite horizon and of the kind of time. */
export function HorizonControl(): ReactElement {
  const size = useDocument(({ document }) => document.nodes.length);
  const horizon = useDocument(({ document }) => horizonOf(document));
  const discrete = useDocument(({ document }) => timeOf(document) === 'discrete');
  const finite = discrete ? Math.max(1, 2 * size) : 1;
  const unit = `${discrete ? 'step' : 'time unit'}${horizon === 1 ? '' : 's'}`;
  return (
    <>
      <NumberField
        label="Horizon"
        className="horizon"
        placeholder="∞"
        positive
        integer={discrete}
        max={MAX_HORIZON}
        value={horizon === 'infinite' ? undefined : horizon}
        onChange={changeHorizon}
      />
      <Popover label="Time" trigger={<Choice aria-label={`Time: ${unit}`}>{unit}</Choice>}>
        <div className="time-form stack">
          <p>
            <strong>Horizon.</strong> This is how long the inputs have to act.
          </p>
          <Checkbox
            checked={horizon === 'infinite'}
            onChange={(infinite) => changeHorizon(infinite ? 'infinite' : finite)}
          >
            Infinite horizon
          </Checkbox>
          <TimeChoice />
        </div>
      </Popover>
    </>
  );
}
