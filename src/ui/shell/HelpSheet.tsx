import type { ReactElement } from 'react';
import { Dialog } from '../kit/controls/Dialog';
import { SHORTCUTS } from './shortcuts';

const GESTURES = [
  ['Double-click the canvas', 'Add a node'],
  ['Drag a node’s arrow', 'Draw an edge; end on the node itself for a self-loop'],
  ['Click a node’s bolt', 'Make it an input'],
  ['Drag an input’s arrow', 'Drive another node too'],
  ['Click a weight or an input’s arrow', 'Type the weight or the gain'],
  ['Double-click a node', 'Rename it'],
  ['Drop a file on the page', 'Open it, after a preview'],
  ['Shift-click, Shift-drag', 'Select several'],
  ['Drag, scroll, pinch', 'Pan and zoom the graph or a matrix'],
];

const LOCAL_KEYS = [
  ['Ctrl O', 'Open a file'],
  ['Ctrl S', 'Save the network or the lesson as a file'],
  ['Ctrl V', 'Open a copied table, matrix or link'],
  ['0…9', 'Type the selected edge’s weight'],
  ['← ↑ → ↓', 'Move through a matrix; with Shift, by ten'],
  ['PgUp PgDn', 'Zoom a matrix; in a lesson, with Shift'],
  ['← → PgUp PgDn', 'Turn the steps of a lesson'],
];

export default function HelpSheet({ onClose }: { onClose(): void }): ReactElement {
  const command = /Mac|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl';
  const keys = [...SHORTCUTS.map(({ keys, does }) => [keys[0], does]), ...LOCAL_KEYS].map(
    ([combination, does]) => [combination.replace('Ctrl', command), does],
  );
  return (
    <Dialog title="Gestures and keys" wide onClose={onClose}>
      <div className="help" tabIndex={0} role="group" aria-label="Gestures and keys">
        <table className="table" aria-label="Gestures">
          <tbody>
            {GESTURES.map(([gesture, does]) => (
              <tr key={gesture}>
                <th scope="row">{gesture}</th>
                <td>{does}</td>
              </tr>
            ))}
          </tbody>
        </table>
        <table className="table" aria-label="Keys">
          <tbody>
            {keys.map(([combination, does]) => (
              <tr key={combination}>
                <th scope="row">
                  {combination.split(' ').map((key) => (
                    <kbd key={key}>{key}</kbd>
                  ))}
                </th>
                <td>{does}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p className="muted">
        Without a pointer, “Edit as a table”, the first of the graph’s tools, does all that the
        canvas does.{' '}
        <a href="THIRD-PARTY-LICENSES.txt" target="_blank" rel="noreferrer">
          Licences
        </a>
      </p>
    </Dialog>
  );
}
