import type { ReactElement } from 'react';
import { useLabels } from '../../../state/model';
import { formatPlain } from '../../kit/text/numbers';
import { colorOf, type ColorScale } from '../../kit/theme/color-scale';
import { usePalette } from '../../kit/theme/use-theme';
import type { ModelResponse } from './use-impulse-response';

const COLUMNS = 10;

interface ResponseTableProps {
  response: ModelResponse;
  scale: ColorScale;
  timeStep: number | null;
  onPick(timeStep: number | null): void;
}

/** Ten time steps around the one that is shown. They are columns of [b Ab A²b …]. */
export function ResponseTable(props: ResponseTableProps): ReactElement {
  const { response, scale, timeStep, onPick } = props;
  const { times, states, model } = response;
  const [labels, palette] = [useLabels(model), usePalette()];
  const page = Math.floor((timeStep ?? 0) / COLUMNS);
  const shown = times.slice(0, (page + 1) * COLUMNS).slice(-COLUMNS);
  return (
    <table>
      <thead>
        <tr>
          <th scope="row">time step</th>
          {shown.map((t) => (
            <th key={t} scope="col">
              <button
                aria-label={`Time step ${t}`}
                aria-pressed={t === timeStep}
                onClick={() => onPick(t === timeStep ? null : t)}
              >
                {t}
              </button>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {labels.map((label, node) => (
          <tr key={node}>
            <th scope="row">node {label}</th>
            {shown.map((t) => (
              <td key={t} data-shown={t === timeStep}>
                {states[t][node] !== 0 && (
                  <span style={{ color: colorOf(scale, states[t][node], palette) }}>
                    <b>{formatPlain(states[t][node], 3)}</b>
                  </span>
                )}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
