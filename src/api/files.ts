// Reading and writing files and share links.
export { importInputs } from '../formats/import-inputs';
export { importNetwork } from '../formats/import-network';
export { checkSize } from '../formats/limits';
export type { NamedBytes, Opened } from '../formats/open-file';
export type { ReadOptions } from '../formats/read-options';
export { withReadableLayout } from '../formats/readable-layout';
export type { Choice } from '../formats/reading';
export { SCALINGS, type Scaling } from '../formats/scaling';
export { MAX_LINK_LENGTH, packLink, unpackLink } from '../formats/share-link';
export { DOCUMENT_FORMAT, summaryOf, type Summary } from '../formats/summary';
export { WRITERS, type Writer } from '../formats/writers';
export { csvText } from '../formats/writers/csv';
export { xml } from '../formats/writers/xml';
