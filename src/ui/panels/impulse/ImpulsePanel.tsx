import { Pause, Play } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../../kit/controls/Button';
import { Message } from '../../kit/controls/Message';
import { formatPlain } from '../../kit/text/numbers';
import { colorOf } from '../../kit/theme/color-scale';
import { usePalette } from '../../kit/theme/use-theme';
import './impulse.css';
import type { ImpulsePlayer } from './use-impulse-player';

function ResponseTable({
  player,
  states,
}: {
  player: ImpulsePlayer;
  states: number[][];
}): ReactElement {
  const { labels, scale, timeStep, showTimeStep } = player;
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
                aria-pressed={column === timeStep}
                onClick={() => showTimeStep(column === timeStep ? null : column)}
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
              <td key={column} data-shown={column === timeStep}>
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

/** The impulse response at each time step, which is the columns of [B AB A²B …]. */
export function ImpulsePanel({ player }: { player: ImpulsePlayer }): ReactElement {
  const { states, playing, togglePlaying } = player;
  return (
    <section className="panel impulse" aria-label="Pulse" data-spot="impulse">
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
            <ResponseTable player={player} states={states} />
          </div>
        </>
      ) : (
        <Message>A pulse needs an input and discrete time. Undo brings them back.</Message>
      )}
    </section>
  );
}
