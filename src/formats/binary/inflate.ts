import { InputError } from '../../network/input-error';
import { checkSize } from '../limits';

/** A slice this small unpacks to 17 MB at most, so the limit is noticed in time. */
const SLICE = 16_384;

export function concatenate(pieces: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    whole.set(piece, offset);
    offset += piece.length;
  }
  return whole;
}

/** The platform's own zlib, which verifies checksums. `spent` is what the file has unpacked to so far. */
export async function inflate(
  packed: Uint8Array,
  format: CompressionFormat,
  spent = 0,
): Promise<Uint8Array> {
  let offset = 0;
  const slices = new ReadableStream<BufferSource>({
    pull(controller) {
      if (offset >= packed.length) controller.close();
      else controller.enqueue(packed.slice(offset, (offset += SLICE)));
    },
  });
  const reader = slices.pipeThrough(new DecompressionStream(format)).getReader();
  const pieces: Uint8Array[] = [];
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      checkSize((spent += next.value.length), true);
      pieces.push(next.value);
    }
  } catch (error) {
    if (!(error instanceof InputError)) {
      throw new InputError('The compressed data is damaged or cut short.');
    }
    await reader.cancel();
    throw error;
  }
  return concatenate(pieces);
}
