/** A file that is being opened, and whether it is meant as a network, as inputs or as a node table. */
export interface Incoming {
  file: File;
  /** A second file that came with it. One of the two is then the other's node table. */
  other?: File;
  as: 'network' | 'inputs' | 'nodes';
}

export function pastedFile(text: string): File {
  return new File([text], 'Pasted text');
}
