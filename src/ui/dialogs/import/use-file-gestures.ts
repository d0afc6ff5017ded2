import { useEffect, useState } from 'react';
import { notify } from '../../../state/notices';
import './drop-hint.css';
import { pastedFile } from './incoming';

const hasFiles = (event: DragEvent): boolean => !!event.dataTransfer?.types.includes('Files');

/**
 * Handles dropping and pasting anywhere on the page, and Ctrl O and Ctrl S. Returns whether a file
 * is being dragged over.
 */
export function useFileGestures(
  onFile: (file: File, other?: File) => void,
  onPick: () => void,
  onSave: () => void,
): boolean {
  const [isDragging, setDragging] = useState(false);
  useEffect(() => {
    const listeners = new AbortController();
    const on = <K extends keyof WindowEventMap>(
      type: K,
      listener: (event: WindowEventMap[K]) => void,
    ): void => addEventListener(type, listener, { signal: listeners.signal });

    // The browser enters one element before it leaves the last, so the count stays positive during
    // a drag.
    let entered = 0;
    on('dragenter', (event) => hasFiles(event) && setDragging(++entered > 0));
    on(
      'dragleave',
      (event) => hasFiles(event) && setDragging((entered = Math.max(0, entered - 1)) > 0),
    );
    on('dragover', (event) => hasFiles(event) && event.preventDefault());
    on('drop', (event) => {
      if (!hasFiles(event)) return;
      event.preventDefault();
      entered = 0;
      setDragging(false);
      const [file, other, third] = event.dataTransfer!.files;
      if (third)
        notify({ message: 'Only two files open at a time: a network and its node table.' });
      if (file) onFile(file, other);
    });
    on('paste', (event) => {
      if ((event.target as Element).closest?.('input:not([type="checkbox"]), textarea')) return;
      // A spreadsheet offers copied cells both as text and as a picture. A copied file offers its
      // name as text.
      const text = event.clipboardData?.getData('text/plain') ?? '';
      const [file, other] = event.clipboardData?.files ?? [];
      if (file && !file.type.startsWith('image/')) onFile(file, other);
      else if (/^https?:\S+#\S*(network|lesson)=\S+$/.test(text.trim()))
        location.hash = text.trim().split('#')[1];
      else if (text.trim()) onFile(pastedFile(text));
    });
    on('keydown', (event) => {
      const isCommand = (event.ctrlKey || event.metaKey) && !event.altKey && !event.shiftKey;
      if (!isCommand || !/^[os]$/i.test(event.key)) return;
      event.preventDefault();
      if (event.key.toLowerCase() === 'o') onPick();
      else onSave();
    });
    return () => listeners.abort();
  }, [onFile, onPick, onSave]);
  return isDragging;
}
