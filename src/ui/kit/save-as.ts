/** Has the browser save `content` as a file. */
export function saveAs(content: BlobPart, fileName: string, type: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  const safeName = fileName.replace(/[^\p{L}\p{N} ._-]+/gu, '-');
  Object.assign(document.createElement('a'), { href, download: safeName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
