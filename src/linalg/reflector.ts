import { addScaled, dot } from './vector';

/**
 * Overwrites x with the v whose Householder reflector I − vvᵀ maps x onto the first axis, and
 * returns the image's coordinate. v is zero when x lies on that axis already.
 */
export function makeReflector(x: Float64Array): number {
  const head = x[0];
  let largest = 0;
  for (let k = 1; k < x.length; k++) largest = Math.max(largest, Math.abs(x[k]));
  if (largest === 0) {
    x[0] = 0;
    return head;
  }
  largest = Math.max(largest, Math.abs(head));
  for (let k = 0; k < x.length; k++) x[k] /= largest;
  // The sign opposite to the first entry's avoids cancellation in the next line.
  const image = (head > 0 ? -1 : 1) * Math.sqrt(dot(x, 0, x, 0, x.length));
  x[0] -= image;
  const factor = 1 / Math.sqrt(-image * x[0]);
  for (let k = 0; k < x.length; k++) x[k] *= factor;
  return image * largest;
}

/** Applies I − vvᵀ to the entries of `data` that start at `at`. */
export function reflect(v: Float64Array, data: Float64Array, at: number): void {
  addScaled(data, at, -dot(v, 0, data, at, v.length), v, 0, v.length);
}
