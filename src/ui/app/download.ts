import { currentDocument } from '../../state/document';
import { nameOf } from '../../state/saved-networks';

/** Saves a file named after the open network: `ending` is ".json", or " ECM.csv". */
export function download(content: BlobPart, ending: string, type: string): void {
  const name = nameOf(currentDocument())
    .replace(/[^\p{L}\p{N} ._-]+/gu, '-')
    .slice(0, 80);
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement('a'), { href, download: `${name}${ending}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function saveDocument(): void {
  download(JSON.stringify(currentDocument(), null, 1), '.json', 'application/json');
}
