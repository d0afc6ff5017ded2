// What an embed or a lesson's step keeps its visitor from changing.
import { horizonOf, timeOf, type NetworkDocument } from '../network/document';
import { edgeKey } from '../network/edits';
import { useMode, type Lock } from './mode';
import { notify } from './notices';

const RULES: Record<Lock, { part(document: NetworkDocument): unknown; message: string }> = {
  weights: {
    part: ({ edges, inputs, symmetric }) => [edges, inputs, symmetric],
    message: 'The weights are locked in this step.',
  },
  structure: {
    part: ({ nodes, edges, inputs }) => [
      nodes.map(({ id }) => id),
      edges.map(edgeKey),
      inputs.map(({ drives }) => drives.map(({ node }) => node)),
    ],
    message: 'This network’s structure is locked: no node, edge or input can come or go.',
  },
  metric: {
    part: (document) => [timeOf(document), horizonOf(document), document.outputs],
    message: 'The metric, the outputs and the horizon are locked in this step.',
  },
};

function activeLocks(): readonly Lock[] {
  const { embed, locks } = useMode.getState();
  return embed?.locked ? ['structure', ...locks] : locks;
}

/** Tells the user if this is locked, and returns whether it is. */
export function refuseIfLocked(lock: Lock): boolean {
  const isLocked = activeLocks().includes(lock);
  if (isLocked) notify({ message: RULES[lock].message });
  return isLocked;
}

/** Tells the user if an edit breaks a lock, and returns whether it does. */
export function refuseLockedEdit(before: NetworkDocument, after: NetworkDocument): boolean {
  return activeLocks().some((lock) => {
    const { part } = RULES[lock];
    return JSON.stringify(part(before)) !== JSON.stringify(part(after)) && refuseIfLocked(lock);
  });
}
