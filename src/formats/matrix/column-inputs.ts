import type { Matrix } from '../../linalg/matrix';
import type { Input } from '../../network/document';
import { InputError } from '../../network/input-error';
import { counted } from '../phrases';
import type { Reading } from '../reading';
import { distinctNames } from '../text/names';

/** An input for each column of B that is not all zeros. `ids` has the node of each row. */
export function columnInputs(
  B: Matrix,
  ids: string[],
  reading: Reading,
  names: string[] = [],
): Input[] {
  if (!B.data.every(Number.isFinite)) throw new InputError('B has an entry that is not finite.');
  const columns = distinctNames(Array.from({ length: B.cols }, (_, c) => names[c] || `u${c + 1}`));
  const inputs = columns
    .map((id, c) => ({
      id,
      drives: ids.map((node, r) => ({ node, gain: B.data[r * B.cols + c] })).filter((d) => d.gain),
    }))
    .filter(({ drives }) => drives.length > 0);
  if (inputs.length < B.cols) {
    reading.note(
      `${counted(B.cols - inputs.length, 'column')} of zeros is no input, and is left out.`,
    );
  }
  return inputs;
}
