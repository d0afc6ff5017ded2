import { EXAMPLES } from '../../network/examples';
import { restoreLastNetwork, startAutosave } from '../../state/autosave';
import { forgetHistory, openDocument } from '../../state/workspace';

/** Decides what the app opens on: the user's last network, or else the first example. */
export async function openFirstNetwork(): Promise<void> {
  startAutosave();
  if (!(await restoreLastNetwork())) openDocument(EXAMPLES[0].build(), { untouched: true });
  forgetHistory();
}
