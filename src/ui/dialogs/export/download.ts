import { currentDocument } from '../../../state/document';
import { nameOf } from '../../../state/saved-networks';
import { saveAs } from '../../kit/save-as';

/** Saves a file named after the open network: `ending` is ".json", or "-A.csv". */
export function download(content: BlobPart, ending: string, type: string): void {
  saveAs(content, nameOf(currentDocument()).slice(0, 80) + ending, type);
}

export function saveDocument(): void {
  download(JSON.stringify(currentDocument(), null, 1), '.json', 'application/json');
}
