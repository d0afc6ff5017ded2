import { currentDocument } from '../document';
import { useFocus } from '../focus';
import { useImpulse } from '../impulse';
import { openLesson } from '../lesson';
import { useSelection } from '../selection';
import { useView } from '../view';
import { addLesson } from './own-lessons';
import { literal, MAX_TEXT_LENGTH, type Screen, type WrittenStep } from './written-lesson';

export function captureScreen(): Screen {
  const { nodes, edges, inputs, added } = useSelection.getState();
  return {
    network: currentDocument(),
    view: { ...useView.getState(), page: 'learn' },
    selection: { nodes, edges: edges.map(({ source, target }) => ({ source, target })), inputs },
    added,
    focus: useFocus.getState().nodes,
  };
}

/** A step that shows this screen, with the network's caption as its text. */
export function stepOf(screen: Screen): WrittenStep {
  const main = useImpulse.getState().request ? 'impulse' : 'matrix';
  const more = screen.selection.edges.length === 1 ? 'edge' : 'ranking';
  const text = literal(screen.network.notes ?? '').slice(0, MAX_TEXT_LENGTH);
  return { screen, text, panels: ['metrics', 'graph', main, more], locked: [] };
}

/** Opens a new lesson in the editor, with `screen` as its first step. */
export function startLesson(screen: Screen): void {
  openLesson(addLesson({ title: '', steps: [stepOf(screen)] }), { editing: true });
}
