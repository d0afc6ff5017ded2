import { messageOf } from '../../network/error-message';
import { EXAMPLES } from '../../network/examples';
import { startAutosave } from '../../state/autosave';
import { restoreLastNetwork } from '../../state/last-network';
import { useMode } from '../../state/mode';
import { notify } from '../../state/notices';
import { forgetHistory, openDocument, openInSandbox } from '../../state/workspace';
import { embedIn, fragmentOfPage, showLink } from '../dialogs/share/link';

async function openLink(hasOwnWork: boolean): Promise<void> {
  if (!fragmentOfPage().has('network')) return;
  try {
    await showLink(fragmentOfPage(), openDocument);
    // Otherwise a reload would open the link again, and hide the edits made since.
    history.replaceState(null, '', location.pathname + location.search);
    if (hasOwnWork)
      notify({ message: 'Opened from a link. Your own network is kept: Undo brings it back.' });
  } catch (error) {
    notify({ tone: 'error', message: messageOf(error) });
  }
}

/** Decides what the app opens on: a link, the user's last network, or else the first example. */
export async function openFirstNetwork(): Promise<void> {
  const embed = embedIn(fragmentOfPage());
  addEventListener('hashchange', () => {
    if (embed || embedIn(fragmentOfPage())) location.reload();
    else void openLink(true);
  });
  if (embed) {
    useMode.setState({ embed });
    // A lesson brings its own networks.
    if (fragmentOfPage().has('lesson')) return;
    return showLink(fragmentOfPage(), openInSandbox).catch((error: unknown) =>
      notify({ tone: 'error', message: messageOf(error) }),
    );
  }
  startAutosave();
  const isRestored = await restoreLastNetwork();
  if (!isRestored) openDocument(EXAMPLES[0].build(), { untouched: true });
  forgetHistory();
  await openLink(isRestored);
}
