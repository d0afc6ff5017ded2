import { redo, undo } from '../../state/document';
import { leaveFocus, useFocus } from '../../state/focus';
import { useMode } from '../../state/mode';
import {
  applyPreview,
  deleteSelection,
  previewWeight,
  select,
  selectAllNodes,
  selectBestEdge,
  useSelection,
} from '../../state/selection';
import { useView } from '../../state/view';
import { inSandbox } from '../../state/workspace';
import { isForThePage } from '../kit/controls/page-keys';
import { showDialog } from './shown-dialog';

interface Shortcut {
  /** As `combinationOf` spells them. The sheet shows the first. */
  keys: string[];
  does: string;
  needsNoNetwork?: boolean;
  run(): void;
}

function stepBack(): void {
  if (useSelection.getState().added !== 0) previewWeight(0);
  else if (useFocus.getState().nodes.length > 0) leaveFocus();
  else if (useMode.getState().presenting) togglePresenting();
  else select({});
}

export function togglePresenting(): void {
  useMode.setState(({ presenting }) => ({ presenting: !presenting }));
}

/** An embed has no header, and so no Find. */
function openFind(): void {
  if (!useMode.getState().embed) showDialog('find');
}

export const SHORTCUTS: Shortcut[] = [
  {
    keys: ['/', 'Ctrl K'],
    does: 'Find a node, an edge, a group or a command',
    needsNoNetwork: true,
    run: openFind,
  },
  { keys: ['Ctrl Z'], does: 'Undo', run: undo },
  { keys: ['Ctrl Shift Z', 'Ctrl Y'], does: 'Redo', run: redo },
  { keys: ['Ctrl A'], does: 'Select every node', run: selectAllNodes },
  { keys: ['Delete', 'Backspace'], does: 'Delete the selection', run: deleteSelection },
  { keys: ['B'], does: 'Select the best edge', run: selectBestEdge },
  { keys: ['Ctrl Enter'], does: 'Apply the weight being tried', run: applyPreview },
  {
    keys: ['Escape'],
    does: 'End the edge being drawn, the weight being tried, the focus, the presentation or the selection',
    run: stepBack,
  },
  { keys: ['P'], does: 'Presentation mode', needsNoNetwork: true, run: togglePresenting },
  {
    keys: ['?'],
    does: 'This sheet',
    needsNoNetwork: true,
    run: () => useMode.setState({ helping: true }),
  },
];

function combinationOf({ key = '', ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): string {
  const command = ctrlKey || metaKey;
  return [
    command && 'Ctrl',
    altKey && 'Alt',
    command && shiftKey && 'Shift',
    key.length === 1 ? key.toUpperCase() : key,
  ]
    .filter(Boolean)
    .join(' ');
}

export function onShortcut(event: KeyboardEvent): void {
  const combination = combinationOf(event);
  // No field has a use for Ctrl K, so it works in them too.
  const isFind = combination === 'Ctrl K' && !(event.target as Element).closest('[role="dialog"]');
  const shortcut =
    (isFind || isForThePage(event)) && SHORTCUTS.find(({ keys }) => keys.includes(combination));
  // The list of lessons hides the user's network, which must not change unseen.
  const isHidden = useView.getState().page === 'learn' && !inSandbox();
  if (!shortcut || (isHidden && !shortcut.needsNoNetwork)) return;
  event.preventDefault();
  shortcut.run();
}
