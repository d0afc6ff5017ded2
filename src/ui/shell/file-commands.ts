import {
  ClipboardPaste,
  Download,
  FilePlus,
  FolderOpen,
  GitCompareArrows,
  GraduationCap,
  PencilLine,
  Save,
  Tags,
  Zap,
  type LucideIcon,
} from 'lucide-react';
import { createRef } from 'react';
import { emptyDocument, GENEROUS_HORIZON } from '../../network/document';
import { openCompare } from '../../state/baseline';
import { openGroups } from '../../state/grouping';
import { writeNotes } from '../../state/explore-commands';
import { openDocument } from '../../state/workspace';
import { saveWork } from './lesson-commands';
import { showDialog } from './shown-dialog';

/** The hidden input through which the browser asks for a file. */
export const filePicker = createRef<HTMLInputElement>();

export function pickFile(): void {
  filePicker.current!.click();
}

function startEmpty(): void {
  openDocument(
    { ...emptyDocument(), horizon: GENEROUS_HORIZON },
    { untouched: true, view: { page: 'explore' } },
  );
}

/** The File menu, in sections. */
export const FILE_COMMANDS: { name: string; icon: LucideIcon; run(): void }[][] = [
  [{ name: 'New', icon: FilePlus, run: startEmpty }],
  [
    { name: 'Open a file…', icon: FolderOpen, run: pickFile },
    { name: 'Paste a table or matrix…', icon: ClipboardPaste, run: () => showDialog('paste') },
    { name: 'Load inputs for this network…', icon: Zap, run: () => showDialog('inputs') },
    { name: 'Names and groups…', icon: Tags, run: openGroups },
    { name: 'Compare with a baseline…', icon: GitCompareArrows, run: openCompare },
    { name: 'Write a caption…', icon: PencilLine, run: writeNotes },
  ],
  [
    { name: 'Save as a file', icon: Save, run: saveWork },
    { name: 'Export…', icon: Download, run: () => showDialog('export') },
    { name: 'Add to a lesson…', icon: GraduationCap, run: () => showDialog('capture') },
  ],
];
