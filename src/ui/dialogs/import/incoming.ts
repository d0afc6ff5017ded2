/** A file that is being opened, and whether it is meant as a network or as inputs. */
export interface Incoming {
  file: File;
  as: 'network' | 'inputs';
}

export function pastedFile(text: string): File {
  return new File([text], 'Pasted text');
}
