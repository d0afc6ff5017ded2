import type { ReactElement } from 'react';
import { setNotes } from '../../../network/edits';
import { editDocument, useDocument } from '../../../state/document';
import { writeNotes } from '../../../state/explore-commands';
import { useMode } from '../../../state/mode';

/** A larger network needs the room. The File menu and the graph's own still offer a caption. */
const MOST_NODES_INVITED = 40;

const stopWriting = (): void => useMode.setState({ writingNotes: false });

function NotesField({ notes }: { notes: string }): ReactElement {
  return (
    <textarea
      className="notes"
      aria-label="Caption"
      placeholder="Say what this network shows. Enter keeps it."
      autoFocus
      rows={3}
      defaultValue={notes}
      onFocus={({ target }) => target.setSelectionRange(notes.length, notes.length)}
      onBlur={({ target }) => {
        editDocument((document) => setNotes(document, target.value));
        stopWriting();
      }}
      onKeyDown={({ key, shiftKey, currentTarget, nativeEvent }) => {
        if (key === 'Escape') currentTarget.value = notes;
        const isDone = key === 'Escape' || (key === 'Enter' && !shiftKey);
        if (!isDone || nativeEvent.isComposing) return;
        nativeEvent.preventDefault();
        currentTarget.blur();
      }}
    />
  );
}

/** The author's caption of the network. A click edits it, except in an embed. */
export function Notes(): ReactElement | null {
  const notes = useDocument(({ document }) => document.notes ?? '');
  const [isWriting, embed] = [useMode((mode) => mode.writingNotes), useMode((mode) => mode.embed)];
  const isSmall = useDocument(({ document }) => document.nodes.length <= MOST_NODES_INVITED);
  const isInvited = useMode(({ presenting }) => !presenting) && !embed && isSmall;
  if (isWriting) return <NotesField notes={notes} />;
  if (notes === '') {
    return isInvited ? (
      <button className="notes muted" onClick={writeNotes}>
        Add a caption…
      </button>
    ) : null;
  }
  return embed ? (
    <p className="notes" tabIndex={0}>
      {notes}
    </p>
  ) : (
    <button className="notes" title="Edit the caption" onClick={writeNotes}>
      {notes}
    </button>
  );
}
