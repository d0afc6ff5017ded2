import { EXAMPLES } from '../../network/examples';
import { restoreLastNetwork, startAutosave } from '../../state/autosave';
import { useMode } from '../../state/mode';
import { messageOf, notify } from '../../state/notices';
import { forgetHistory, openDocument, openInSandbox } from '../../state/workspace';
import { embedIn, showLink } from '../share/link';

const fragment = (): URLSearchParams => new URLSearchParams(location.hash.slice(1));

async function openLink(hasOwnWork: boolean): Promise<void> {
  if (!fragment().has('network')) return;
  try {
    await showLink(fragment(), openDocument);
    // Otherwise a reload would open the link again, over what has been done since.
    history.replaceState(null, '', location.pathname + location.search);
    if (hasOwnWork)
      notify({ message: 'Opened from a link. Your own network is kept: Undo brings it back.' });
  } catch (error) {
    notify({ tone: 'error', message: messageOf(error) });
  }
}

/** Decides what the app opens on: a link, the user's last network, or else the first example. */
export async function openFirstNetwork(): Promise<void> {
  const embed = embedIn(fragment());
  addEventListener('hashchange', () => {
    if (embed || embedIn(fragment())) location.reload();
    else void openLink(true);
  });
  if (embed) {
    useMode.setState({ embed });
    return showLink(fragment(), openInSandbox).catch((error: unknown) =>
      notify({ tone: 'error', message: messageOf(error) }),
    );
  }
  startAutosave();
  const isRestored = await restoreLastNetwork();
  if (!isRestored) openDocument(EXAMPLES[0].build(), { untouched: true });
  forgetHistory();
  await openLink(isRestored);
}
