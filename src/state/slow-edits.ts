import type { Remote } from 'comlink';
import type { NetworkDocument } from '../network/document';
import { moveNodes } from '../network/edits';
import { groupLayout } from '../network/group-layout';
import { addInputs } from '../network/input-edits';
import { circleLayout, gridLayout, layeredLayout } from '../network/layouts';
import { createEngineWorker } from '../worker/workers';
import type { Engine } from '../worker/engine.worker';
import { currentDocument, editDocument } from './document';
import { modelOf } from './model';
import { notify } from './notices';
import { createPaced } from './paced-store';
import { useView } from './view';

/**
 * `task` names the edit in progress. `layouts` counts new layouts, so that the graph refits its
 * view.
 */
export const useSlowEdits = createPaced<{ task: string | null; layouts: number }>(() => ({
  task: null,
  layouts: 0,
}));

const worker = createEngineWorker();

/** Computes an edit in a worker. It is dropped if the network has changed in the meantime. */
function editInWorker(
  task: string,
  edit: (api: Remote<Engine>, document: NetworkDocument) => Promise<NetworkDocument>,
  onApplied?: () => void,
): void {
  const before = currentDocument();
  useSlowEdits.setState({ task });
  worker.submit({
    async run(api, isCancelled) {
      const after = await edit(api, before);
      if (isCancelled()) return;
      useSlowEdits.setState({ task: null });
      if (currentDocument() !== before)
        notify({ message: `${task} was dropped: the network changed meanwhile.` });
      else if (editDocument(() => after)) onApplied?.();
    },
    onFailure(message) {
      useSlowEdits.setState({ task: null });
      notify({ message, tone: 'error' });
    },
  });
}

export function makeControllable(): void {
  editInWorker('Choosing inputs', async (api, document) => {
    const { serial, system, ids } = modelOf(document);
    await api.load(serial, system);
    return addInputs(
      document,
      (await api.inputsToControl()).map((node) => ids[node]),
    );
  });
}

export function normalizeNetwork(rule: Parameters<Engine['normalize']>[1]): void {
  editInWorker('Normalising', (api, document) => api.normalize(document, rule));
}

const QUICK_LAYOUTS = {
  circle: circleLayout,
  grid: gridLayout,
  layers: layeredLayout,
  groups: (document: NetworkDocument) => groupLayout(document, useView.getState().groupBy ?? ''),
};

export type LayoutName = keyof typeof QUICK_LAYOUTS | 'force';

export function arrange(name: LayoutName): void {
  editInWorker(
    'Arranging the nodes',
    async (api, document) =>
      moveNodes(
        document,
        name === 'force' ? await api.forceLayout(document) : QUICK_LAYOUTS[name](document),
      ),
    () => useSlowEdits.setState(({ layouts }) => ({ layouts: layouts + 1 })),
  );
}
