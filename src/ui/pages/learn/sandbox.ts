import { useMemo } from 'react';
import type { NetworkDocument } from '../../../network/document';
import { addWeight } from '../../../network/edits';
import { currentDocument, useDocument } from '../../../state/document';
import { focusOn } from '../../../state/focus';
import { useMode } from '../../../state/mode';
import {
  previewWeight,
  select,
  selectedEdgeOf,
  useSelection,
  type Selection,
} from '../../../state/selection';
import { useView } from '../../../state/view';
import { openInSandbox } from '../../../state/workspace';
import { changedParts } from './differences';
import type { Setup } from './lesson';
import type { Attempt } from './tutor';

/** Colouring edges by centrality is off unless a step asks, since it would give answers away. */
export function show(setup: Setup): void {
  const { network, view, edge = null, added = 0, selection, focus, locked = [] } = setup;
  openInSandbox(network, { view: { paint: false, ...view }, edge });
  if (selection) select(selection);
  if (focus) focusOn(focus);
  previewWeight(added);
  useMode.setState({ locks: locked });
}

function withPreview(network: NetworkDocument, selection: Selection): NetworkDocument {
  const edge = selectedEdgeOf(selection);
  return edge && selection.added !== 0 ? addWeight(network, edge, selection.added) : network;
}

export function attemptWith(answer: string): Attempt {
  const selection = useSelection.getState();
  return {
    answer,
    network: withPreview(currentDocument(), selection),
    view: useView.getState(),
    edge: selectedEdgeOf(selection),
  };
}

/** Whether the network or the metric on screen is no longer the one that the text describes. */
export function useStrayedFrom({ network, view, edge, added }: Setup): boolean {
  const start = useMemo(
    () => (edge && added ? addWeight(network, edge, added) : network),
    [network, edge, added],
  );
  const shown = useDocument(({ document }) => document);
  const edited = useSelection(
    (selection) => changedParts(start, withPreview(shown, selection)).length > 0,
  );
  const remeasured = useView(
    ({ metric, epsilon }) =>
      metric !== (view?.metric ?? 'trace') || epsilon !== (view?.epsilon ?? 0),
  );
  return edited || remeasured;
}
