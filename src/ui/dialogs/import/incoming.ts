/** A file on its way in, and what it is meant as. */
export interface Incoming {
  file: File;
  as: 'network' | 'inputs';
}

export function pastedFile(text: string): File {
  return new File([text], 'Pasted text');
}
