// Reading and writing files and share links.
import { stabilityOf, type Stability } from '../control/stability/stability';
import { systemOf } from '../control/system';
import { withUprightPositions } from '../formats/place-by-attributes';
import { withReadableLayout } from '../formats/readable-layout';
import { SCALINGS, type Scaling } from '../formats/scaling';
import { DOCUMENT_FORMAT, STATE_SPACE_FORMAT } from '../formats/summary';
import { timeOf, type NetworkDocument } from '../network/document';

export { importInputs } from '../formats/import-inputs';
export { importNetwork } from '../formats/import-network';
export { readJsonFile } from '../formats/json-file';
export { checkSize } from '../formats/limits';
export type { NamedBytes, Opened } from '../formats/open-file';
export type { ReadOptions } from '../formats/read-options';
export type { Scaling } from '../formats/scaling';
export { MAX_LINK_LENGTH, packJson, packLink, unpackJson, unpackLink } from '../formats/share-link';
export { DOCUMENT_FORMAT, STATE_SPACE_FORMAT, summaryOf, type Summary } from '../formats/summary';
export type { Choice } from '../formats/reading';
export type { ColumnRole, Grid } from '../formats/table/grid';
export { withoutAsking } from '../formats/without-asking';
export { scoresCsv, writerForName, WRITERS, type Writer } from '../formats/writers';
export { csvText } from '../formats/writers/csv';
export type { RankingFile } from '../formats/writers/ranking-csv';
export { xml } from '../formats/writers/xml';

export { exportFile } from './commands/write';

export function documentStability(document: NetworkDocument): Stability {
  return stabilityOf(systemOf(document).A, timeOf(document));
}

/**
 * A file's network as the app opens it: scaled and laid out. Unless the user has chosen a scaling,
 * only an unstable network is scaled, and never a state-space model. `stability` is a function since
 * it is slow and often not needed.
 */
export function networkToOpen(
  document: NetworkDocument,
  format: string,
  stability: () => Stability,
  scaling?: Scaling,
): NetworkDocument {
  if (format !== DOCUMENT_FORMAT) {
    scaling ??= format === STATE_SPACE_FORMAT || stability().stable ? 'keep' : 'radius';
    return withReadableLayout(withUprightPositions(SCALINGS[scaling](document)));
  }
  // A document's own positions are the user's drawing, however tight or wide.
  return document.nodes.some(({ x }) => x !== undefined) ? document : withReadableLayout(document);
}
