import type { ClipboardEvent, ReactElement } from 'react';
import { largestEntry } from '../../../../api/steering';
import { readTypedNumber } from '../../../../network/typed-number';
import { useLabels, useModel } from '../../../../state/model';
import { notify } from '../../../../state/notices';
import { setSteering, stateOf, useSteeringSettings, vectorOf } from '../../../../state/steering';
import { NumberField } from '../../../kit/controls/NumberField';
import { countOf } from '../../../kit/text/numbers';
import { MoreRows, useShownRows } from '../MoreRows';

const ENDS = ['start', 'target'] as const;
type End = (typeof ENDS)[number];

/** A computed direction is shown to this many decimals; it is used unrounded. */
const DECIMALS = 4;

/**
 * Outputs come first, since only they have a target. `direction` is the target while it is the
 * easiest or hardest one. Typing makes it the user's.
 */
export function StateTable({ direction }: { direction?: Float64Array }): ReactElement {
  const model = useModel();
  const labels = useLabels(model);
  const [start, target] = [
    useSteeringSettings((s) => s.start),
    useSteeringSettings((s) => s.target),
  ];
  const isComputed = typeof target === 'string';
  const states = {
    start: vectorOf(model.ids, start),
    target: isComputed ? direction : vectorOf(model.ids, target),
  };
  const outputs = new Set(model.system.outputs ?? labels.keys());
  const order = [...new Set([...outputs, ...labels.keys()])];
  const rows = useShownRows(order);
  const set = (which: End, first: number, values: number[]): void => {
    const ends = { ...states, target: states.target ?? new Float64Array(labels.length) };
    const edited = { ...ends, [which]: ends[which].slice() };
    values.forEach((value, k) => (edited[which][order[first + k]] = value));
    setSteering({
      start: stateOf(model.ids, edited.start),
      target: stateOf(model.ids, edited.target),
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
          {rows.shown.map((node, row) => (
            <tr key={model.ids[node]}>
              <th className="design-name" title={labels[node]}>
                {labels[node]}
              </th>
              {(outputs.has(node) ? ENDS : ENDS.slice(0, 1)).map((which) => (
                <td key={which} className="number" onPaste={(event) => fillDown(which, row, event)}>
                  <NumberField
                    label={`${which === 'start' ? 'Start' : 'Target'} of ${labels[node]}`}
                    value={states[which] && shown(states[which], node)}
                    onChange={(value) => set(which, row, [value])}
                  />
                </td>
              ))}
              {!outputs.has(node) && <td className="number muted">free</td>}
            </tr>
          ))}
        </tbody>
      </table>
      <MoreRows rows={rows} />
    </div>
  );
}
