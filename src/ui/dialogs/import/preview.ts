import { useMemo, useState, type ReactNode } from 'react';
import type { ReadOptions } from '../../../api/files';
import type { ImportRequest } from '../../../worker/formats.worker';

export interface PreviewProps {
  file: File;
  /** A node table that came with a network's file. */
  nodeTable?: File;
  /** The buttons beside the one that confirms. */
  otherActions: ReactNode;
  onClose(): void;
}

let serials = 0;

/** The file with the user's answers so far, and the way to change those. */
export function useRequest(file: File): [ImportRequest, (options: ReadOptions) => void] {
  const [options, setOptions] = useState<ReadOptions>({});
  return [useMemo(() => ({ serial: ++serials, file, options }), [file, options]), setOptions];
}
