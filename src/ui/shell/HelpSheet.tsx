import type { ReactElement } from 'react';
import { Dialog } from '../kit/controls/Dialog';
import { keysHere } from '../kit/controls/page-keys';
import { SHORTCUTS } from './shortcuts';

const GESTURES = [
  ['Double-click the canvas', 'Add a node'],
  ['Drag a node’s arrow', 'Draw an edge; end on the node itself for a self-loop'],
  ['Shift-drag the arrow', 'Draw an edge both ways'],
  ['Drag an end of the selected edge', 'Move that end to another node'],
  ['Click a node’s bolt', 'Make it an input'],
  ['Drag an input, or its node’s bolt', 'Move the input to another node'],
  ['Drag an input’s arrow', 'Drive another node too'],
  ['Click a weight or an input’s arrow', 'Type the weight or the gain'],
  ['Double-click a node, or F2', 'Rename it'],
  [
    'Right-click, long press, or the menu key',
    'Open the menu of a node, an edge, an input or the canvas',
  ],
  ['Drop a file on the page', 'Open it, after a preview'],
  ['Shift-click, Shift-drag', 'Select several'],
  ['Drag, scroll, pinch', 'Pan and zoom the graph or a matrix'],
];

const LOCAL_KEYS = [
  ['Ctrl O', 'Open a file'],
  ['Ctrl S', 'Save the network or the lesson as a file'],
  ['Ctrl C X D', 'Copy, cut or duplicate the selection'],
  ['Ctrl V', 'Paste it, or open a copied table, matrix or link'],
  ['0…9', 'Type the weight of the selected edges'],
  ['← ↑ → ↓', 'Move the selected nodes, or through a matrix; further with Shift'],
  ['PgUp PgDn', 'Zoom a matrix; in a lesson, with Shift'],
  ['← → PgUp PgDn', 'Turn the steps of a lesson'],
];

export default function HelpSheet({ onClose }: { onClose(): void }): ReactElement {
  const keys = [...SHORTCUTS.map(({ keys, does }) => [keys[0], does]), ...LOCAL_KEYS].map(
    ([combination, does]) => [keysHere(combination), does],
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
