import type { ClipboardEvent, ReactElement } from 'react';
import { largestEntry } from '../../../../api/design';
import { readTypedNumber } from '../../../../network/typed-number';
import { useDesign } from '../../../../state/design';
import { useLabels, useModel } from '../../../../state/model';
import { notify } from '../../../../state/notices';
import { NumberField } from '../../../kit/controls/NumberField';
import { countOf } from '../../../kit/text/numbers';
import { MoreRows, useShownRows } from '../MoreRows';
import { stateOf, vectorOf } from './use-steering';

type End = 'start' | 'target';

/** A computed direction is shown to this many decimals; it is used unrounded. */
const DECIMALS = 4;

/** `direction` is the target while it is the easiest or hardest one. Typing makes it the user's. */
export function StateTable({ direction }: { direction?: Float64Array }): ReactElement {
  const model = useModel();
  const labels = useLabels(model);
  const [start, target] = [useDesign((s) => s.start), useDesign((s) => s.target)];
  const isComputed = typeof target === 'string';
  const states = {
    start: vectorOf(model, start),
    target: isComputed ? direction : vectorOf(model, target),
  };
  const rows = useShownRows([...labels.keys()]);
  const set = (which: End, first: number, values: number[]): void => {
    const ends = { ...states, target: states.target ?? new Float64Array(labels.length) };
    const edited = {
      ...ends,
      [which]: ends[which].map((was, node) => values[node - first] ?? was),
    };
    useDesign.setState({
      start: stateOf(model, edited.start),
      target: stateOf(model, edited.target),
    });
  };
  const fillDown = (which: End, first: number, event: ClipboardEvent): void => {
    const words = event.clipboardData
      .getData('text')
      .trim()
      .split(/\s*[\n\t]\s*/);
    if (words.length < 2) return;
    event.preventDefault();
    const wrong = words.find((word) => readTypedNumber(word) === undefined);
    const room = labels.length - first;
    if (wrong !== undefined) {
      notify({ message: `Nothing was pasted: “${wrong.slice(0, 20)}” is not a number.` });
    } else if (words.length > room) {
      notify({
        message: `Nothing was pasted: ${countOf(words.length, 'number')} would not fit in the ${countOf(room, 'row')} from here.`,
      });
    } else {
      set(
        which,
        first,
        words.map((word) => readTypedNumber(word)!),
      );
    }
  };
  const shown = (state: Float64Array, node: number): number => {
    const value = Number(state[node].toPrecision(6));
    const wasTyped = value === state[node];
    return wasTyped || largestEntry(state) < 0.01 ? value : Number(value.toFixed(DECIMALS)) || 0;
  };
  return (
    <div className="design-scroll stack">
      <table className="table steering-states" aria-label="Start and target states">
        <thead>
          <tr>
            <th>Node</th>
            <th className="number">Start</th>
            <th className="number">Target</th>
          </tr>
        </thead>
        <tbody>
          {rows.shown.map((node) => (
            <tr key={model.ids[node]}>
              <th className="design-name" title={labels[node]}>
                {labels[node]}
              </th>
              {(['start', 'target'] as const).map((which) => (
                <td
                  key={which}
                  className="number"
                  onPaste={(event) => fillDown(which, node, event)}
                >
                  <NumberField
                    label={`${which === 'start' ? 'Start' : 'Target'} of ${labels[node]}`}
                    value={states[which] && shown(states[which], node)}
                    onChange={(value) => set(which, node, [value])}
                  />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <MoreRows rows={rows} />
    </div>
  );
}
