import { ChevronDown } from 'lucide-react';
import type { ReactElement } from 'react';
import { useDocument } from '../../../state/document';
import { chosenColumns } from '../../../state/results';
import { setView, useView } from '../../../state/view';
import { Button } from '../../kit/controls/Button';
import { Checkbox } from '../../kit/controls/Checkbox';
import { Popover } from '../../kit/controls/Popover';
import { inputNames } from '../../kit/text/inputs';

function Choices({ chosen }: { chosen: string[] }): ReactElement {
  const document = useDocument((state) => state.document);
  const names = inputNames(document);
  const toggle = (id: string, on: boolean): void => {
    const inputs = on ? [...chosen, id] : chosen.filter((other) => other !== id);
    setView({ inputs: inputs.length === document.inputs.length ? null : inputs });
  };
  return (
    <>
      <p className="muted">Each input has a part of the ECM, and the parts add up to the whole.</p>
      <ul className="input-choices">
        {document.inputs.map(({ id }, k) => (
          <li key={id}>
            <Checkbox
              checked={chosen.includes(id)}
              disabled={chosen.length === 1 && chosen[0] === id}
              onChange={(on) => toggle(id, on)}
            >
              {names[k]}
            </Checkbox>
            <Button
              variant="quiet"
              aria-label={`Only ${id}`}
              onClick={() => setView({ inputs: [id] })}
            >
              Only
            </Button>
          </li>
        ))}
      </ul>
      <Button onClick={() => setView({ inputs: null })}>All inputs</Button>
    </>
  );
}

/** Chooses the inputs whose share of the ECM is shown. */
export function InputChooser(): ReactElement | null {
  const inputs = useDocument(({ document }) => document.inputs);
  const columns = chosenColumns(
    inputs,
    useView((view) => view.inputs),
  );
  if (inputs.length < 2) return null;
  const chosen = (columns?.map((column) => inputs[column]) ?? inputs).map(({ id }) => id);
  const trigger = (
    <Button variant="quiet" className={columns ? 'engaged' : ''} data-spot="inputs">
      <span className="truncate">
        {!columns
          ? 'All inputs'
          : chosen.length === 1
            ? `Only ${chosen[0]}`
            : `${chosen.length} of ${inputs.length} inputs`}
      </span>
      <ChevronDown aria-hidden />
    </Button>
  );
  return (
    <Popover label="Inputs" trigger={trigger}>
      <Choices chosen={chosen} />
    </Popover>
  );
}
