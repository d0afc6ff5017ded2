import { useMemo, useRef, type ReactElement } from 'react';
import { useLabels } from '../../../state/model';
import { useSize } from '../../kit/hooks/use-size';
import { formatPlain } from '../../kit/text/numbers';
import { colorOf, type ColorScale } from '../../kit/theme/color-scale';
import { usePalette, useTypeScale } from '../../kit/theme/use-theme';
import type { ModelResponse } from './use-impulse-response';

const MOST_COLUMNS = 10;
/** Widths in pixels at the normal type size. */
const [HEADING_WIDTH, DOT_WIDTH, DIGIT_WIDTH] = [88, 22, 6.8];

interface ResponseTableProps {
  response: ModelResponse;
  scale: ColorScale;
  timeStep: number | null;
  stale: boolean;
  onPick(timeStep: number | null): void;
}

/** As many time steps as fit, around the one that is shown: columns of [b Ab A²b …]. */
export function ResponseTable(props: ResponseTableProps): ReactElement {
  const { response, scale, timeStep, stale, onPick } = props;
  const { times, states, model } = response;
  const [labels, palette] = [useLabels(model), usePalette()];
  const room = useRef<HTMLDivElement>(null);
  const width = useSize(room).width / useTypeScale();
  const texts = useMemo(
    () => states.map((state) => Array.from(state, (x) => formatPlain(x, 3))),
    [states],
  );
  const stepsOf = (count: number): number[] => {
    const page = Math.floor((timeStep ?? 0) / count);
    return times.slice(0, (page + 1) * count).slice(-count);
  };
  const fits = (steps: number[]): boolean => {
    const digits = Math.max(...steps.flatMap((t) => texts[t].map(({ length }) => length)));
    return HEADING_WIDTH + steps.length * (DOT_WIDTH + digits * DIGIT_WIDTH) <= width;
  };
  let count = MOST_COLUMNS;
  while (count > 2 && width > 0 && !fits(stepsOf(count))) count--;
  const shown = stepsOf(count);
  return (
    <div ref={room} className="panel-body" data-stale={stale}>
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
                      <b>{texts[t][node]}</b>
                    </span>
                  )}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
