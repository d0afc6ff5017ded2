import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { useDocument } from '../../../state/document';
import { chosenColumns } from '../../../state/results';
import { setView, useView } from '../../../state/view';
import { Button, Hint } from '../../kit/controls/Button';
import { Checkbox } from '../../kit/controls/Checkbox';
import { inputNames } from '../../kit/text/inputs';

/** The ids of all inputs, and of those whose share of the ECM is shown. */
function useInputs(): { all: string[]; chosen: string[] } {
  const inputs = useDocument(({ document }) => document.inputs);
  const columns = chosenColumns(
    inputs,
    useView((view) => view.inputs),
  );
  const all = inputs.map(({ id }) => id);
  return { all, chosen: columns?.map((column) => all[column]) ?? all };
}

const showAll = (): void => setView({ inputs: null });

/** Chooses the inputs whose share of the ECM is shown. */
export function InputChoices(): ReactElement | null {
  const names = inputNames(useDocument((state) => state.document));
  const { all, chosen } = useInputs();
  if (all.length < 2) return null;
  const toggle = (id: string, on: boolean): void => {
    const inputs = on ? [...chosen, id] : chosen.filter((other) => other !== id);
    setView({ inputs: inputs.length === all.length ? null : inputs });
  };
  return (
    <section>
      <p className="muted small">
        Each input has a share of the ECM, and the shares add up to the whole.
      </p>
      <ul className="input-choices">
        {all.map((id, k) => (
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
      {chosen.length < all.length && <Button onClick={showAll}>All inputs</Button>}
    </section>
  );
}

/** Says, outside the menu, that only a part of the ECM is shown. A click shows the whole again. */
export function ChosenInputs(): ReactElement | null {
  const { all, chosen } = useInputs();
  if (chosen.length === all.length) return null;
  return (
    <Hint text="Show all inputs again">
      <Button variant="quiet" className="engaged chosen-inputs" onClick={showAll}>
        <span className="truncate">
          {chosen.length === 1 ? `Input ${chosen[0]}` : `${chosen.length} of ${all.length} inputs`}
        </span>
        <X aria-hidden />
      </Button>
    </Hint>
  );
}
