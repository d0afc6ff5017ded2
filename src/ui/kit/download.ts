import { currentDocument } from '../../state/document';
import { nameOf } from '../../state/saved-networks';

export function saveAs(content: BlobPart, fileName: string, type: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  const safeName = fileName.replace(/[^\p{L}\p{N} ._-]+/gu, '-');
  Object.assign(document.createElement('a'), { href, download: safeName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Saves a file named after the open network: `ending` is ".json", or "-A.csv". */
export function download(content: BlobPart, ending: string, type: string): void {
  saveAs(content, nameOf(currentDocument()).slice(0, 80) + ending, type);
}

export function saveDocument(): void {
  download(JSON.stringify(currentDocument(), null, 1), '.json', 'application/json');
}
