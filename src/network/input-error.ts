/** Something the user gave cannot be handled. The message names the cause and is shown as it is. */
export class InputError extends Error {
  override name = 'InputError';
}
