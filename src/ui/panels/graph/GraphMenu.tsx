import type { Core } from 'cytoscape';
import {
  CirclePlus,
  ClipboardPaste,
  Copy,
  CopyPlus,
  Maximize,
  PencilLine,
  Play,
  Scissors,
  Spline,
  SquareDashed,
  TextCursorInput,
  Trash2,
  type LucideIcon,
} from 'lucide-react';
import { Fragment, useState, type ReactElement } from 'react';
import type { NetworkDocument } from '../../../network/document';
import { edgesAmong } from '../../../network/edge-edits';
import { addNode, type Parts } from '../../../network/edits';
import { freeSpot } from '../../../network/layouts';
import type { Point } from '../../../network/positions';
import {
  copySelection,
  duplicateSelection,
  pasteSelection,
  useClipboard,
} from '../../../state/clipboard';
import { editDocument, useDocument } from '../../../state/document';
import { playImpulse } from '../../../state/impulse';
import { writeNotes } from '../../../state/explore-commands';
import { useLocked, useMode } from '../../../state/mode';
import { deleteSelection, select, selectAllNodes, useSelection } from '../../../state/selection';
import { MenuAt, MenuItem, MenuRule } from '../../kit/controls/Menu';
import { NODE_RADIUS } from '../../kit/graph/scene';
import { toGraph } from './camera';
import { selectionActions, type SelectionAction } from './selection-actions';
import { typingForSelection, type Typing } from './typing';

interface GraphMenuProps {
  cy: Core;
  /** In the panel's pixels. */
  at: Point;
  isLarge: boolean;
  /** The page has the impulse response and the caption, as Explore does. */
  exploring: boolean;
  onType(typing: Typing): void;
  onFit(): void;
  onClose(): void;
}

interface Item extends SelectionAction {
  keys?: string;
}
type Sections = (Item | false)[][];

/** A node that is added where another is moves aside by this much. */
const NODE_GAP = 2 * NODE_RADIUS;

const TYPING_NAMES: Record<Typing['kind'], string> = {
  node: 'Rename',
  edge: 'Type the weight',
  'selected edges': 'Type one weight for all',
  drive: 'Type the gain',
};

const change = (name: string, icon: LucideIcon, run: () => void, keys?: string): Item => ({
  name,
  icon,
  run,
  keys,
});
const look: typeof change = (...item) => ({ ...change(...item), onlyLooks: true });

/** Where the system's clipboard is closed to the page, the menu's own Paste still works. */
function copy(): void {
  const text = copySelection();
  if (text) navigator.clipboard?.writeText(text).catch(() => undefined);
}

function cut(): void {
  copy();
  deleteSelection();
}

function selectionSections(
  { cy, isLarge, exploring, onType }: GraphMenuProps,
  document: NetworkDocument,
  selection: Parts,
): Sections {
  const { nodes, edges, inputs } = selection;
  const typing = typingForSelection(cy);
  const exists = nodes.length + inputs.length + edgesAmong(document, edges).length > 0;
  return [
    [
      typing !== undefined &&
        // A lock on the structure leaves names and weights free.
        look(TYPING_NAMES[typing.kind], TextCursorInput, () => onType(typing), 'F2'),
      ...selectionActions(document, selection, isLarge),
      exploring &&
        typing?.kind === 'node' &&
        look('Play an impulse from here', Play, () => playImpulse(nodes[0])),
    ],
    [
      exists && change('Cut', Scissors, cut, 'Ctrl X'),
      exists && look('Copy', Copy, copy, 'Ctrl C'),
      exists && change('Duplicate', CopyPlus, duplicateSelection, 'Ctrl D'),
    ],
    [exists && change('Delete', Trash2, deleteSelection, 'Del')],
  ];
}

function backgroundSections(
  { cy, at, isLarge, exploring, onFit }: GraphMenuProps,
  { nodes, edges }: NetworkDocument,
): Sections {
  const [here, { text }] = [toGraph(cy, at), useClipboard.getState()];
  const addHere = (): boolean =>
    editDocument((before) => addNode(before, freeSpot(before, here, NODE_GAP)));
  return [
    [
      change('Add a node here', CirclePlus, addHere),
      text !== undefined &&
        change('Paste', ClipboardPaste, () => pasteSelection(text, here), 'Ctrl V'),
    ],
    [
      nodes.length > 0 && look('Select every node', SquareDashed, selectAllNodes, 'Ctrl A'),
      !isLarge && edges.length > 0 && look('Select every edge', Spline, () => select({ edges })),
      nodes.length > 0 && look('Fit the network', Maximize, onFit),
    ],
    [
      exploring && nodes.length > 0 && look('Play the impulse response', Play, () => playImpulse()),
      exploring && !useMode.getState().embed && look('Write a caption', PencilLine, writeNotes),
    ],
  ];
}

/** The context menu of the selection or, if nothing is selected, of the drawing. */
export function GraphMenu(props: GraphMenuProps): ReactElement {
  const { cy, at, onClose } = props;
  const [document, locked] = [useDocument((state) => state.document), useLocked()];
  // The gesture that opened the menu has just changed the selection, and the screen may lag behind.
  const selection = useState(useSelection.getState)[0];
  const isEmpty = selection.nodes.length + selection.edges.length + selection.inputs.length === 0;
  const sections = (
    isEmpty ? backgroundSections(props, document) : selectionSections(props, document, selection)
  )
    .map((items) =>
      items.filter((item): item is Item => item !== false && (!locked || item.onlyLooks === true)),
    )
    .filter((items) => items.length > 0);
  return (
    <MenuAt
      label={isEmpty ? 'Drawing' : 'Selection'}
      at={at}
      home={cy.container()!.parentElement!}
      onClose={onClose}
    >
      {sections.map((items, section) => (
        <Fragment key={section}>
          {section > 0 && <MenuRule />}
          {items.map(({ name, icon, run, isOn, keys }) => (
            <MenuItem key={name} icon={icon} checked={isOn} keys={keys} onSelect={run}>
              {name}
            </MenuItem>
          ))}
        </Fragment>
      ))}
    </MenuAt>
  );
}
