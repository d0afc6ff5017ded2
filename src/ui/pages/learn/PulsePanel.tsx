import { Pause, Play } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../../kit/controls/Button';
import { Message } from '../../kit/controls/Message';
import { formatPlain } from '../../kit/text/numbers';
import { colorOf } from '../../kit/theme/color-scale';
import { usePalette } from '../../kit/theme/use-theme';
import './pulse.css';
import type { Pulse } from './use-pulse';

function Timetable({ pulse, states }: { pulse: Pulse; states: number[][] }): ReactElement {
  const { labels, scale, tick, showTick } = pulse;
  const palette = usePalette();
  return (
    <table>
      <thead>
        <tr>
          <th scope="row">tick</th>
          {states.map((_, column) => (
            <th key={column} scope="col">
              <button
                aria-label={`Tick ${column}`}
                aria-pressed={column === tick}
                onClick={() => showTick(column === tick ? null : column)}
              >
                {column}
              </button>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {labels.map((label, node) => (
          <tr key={node}>
            <th scope="row">node {label}</th>
            {states.map(({ [node]: value }, column) => (
              <td key={column} data-shown={column === tick}>
                {value !== 0 && (
                  <span
                    style={{ color: Number.isFinite(value) ? colorOf(scale, value, palette) : '' }}
                  >
                    <b>{Number.isFinite(value) ? formatPlain(value, 3) : 'huge'}</b>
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

/** Where a pulse is at each tick: the columns of [B AB A²B …]. */
export function PulsePanel({ pulse }: { pulse: Pulse }): ReactElement {
  const { states, playing, togglePlaying } = pulse;
  return (
    <section className="panel pulse" aria-label="Pulse" data-spot="pulse">
      {states ? (
        <>
          <header className="panel-bar">
            <h2>One pulse, tick by tick</h2>
            <span className="muted spacer">An empty cell is zero.</span>
            <Button icon={playing ? Pause : Play} onClick={togglePlaying}>
              {playing ? 'Pause' : 'Play'}
            </Button>
          </header>
          <div className="panel-body">
            <Timetable pulse={pulse} states={states} />
          </div>
        </>
      ) : (
        <Message>A pulse needs an input and discrete time. Undo brings them back.</Message>
      )}
    </section>
  );
}
