/** Σ a[aAt + k]·b[bAt + k] over k < length. Four running sums keep the processor's adders busy. */
export function dot(
  a: Float64Array,
  aAt: number,
  b: Float64Array,
  bAt: number,
  length: number,
): number {
  let s0 = 0;
  let s1 = 0;
  let s2 = 0;
  let s3 = 0;
  let k = 0;
  for (; k + 3 < length; k += 4) {
    s0 += a[aAt + k] * b[bAt + k];
    s1 += a[aAt + k + 1] * b[bAt + k + 1];
    s2 += a[aAt + k + 2] * b[bAt + k + 2];
    s3 += a[aAt + k + 3] * b[bAt + k + 3];
  }
  for (; k < length; k++) s0 += a[aAt + k] * b[bAt + k];
  return s0 + s1 + (s2 + s3);
}

/** to[toAt + k] += factor·from[fromAt + k] for k < length. */
export function addScaled(
  to: Float64Array,
  toAt: number,
  factor: number,
  from: Float64Array,
  fromAt: number,
  length: number,
): void {
  if (factor === 0) return;
  for (let k = 0; k < length; k++) to[toAt + k] += factor * from[fromAt + k];
}

/** The largest absolute value of an entry, or NaN if any entry is NaN. */
export function largestEntry(x: Float64Array): number {
  let largest = 0;
  for (let k = 0; k < x.length; k++) {
    const size = Math.abs(x[k]);
    if (size <= largest) continue;
    if (Number.isNaN(size)) return NaN;
    largest = size;
  }
  return largest;
}

/** The Euclidean norm, safe from overflow and underflow of the squares. */
export function norm(x: Float64Array): number {
  let sum = dot(x, 0, x, 0, x.length);
  // Squares underflow below 1e-308, and a billion of them are less than a rounding of 1e-280.
  if (sum > 1e-280 && sum < Infinity) return Math.sqrt(sum);
  const largest = largestEntry(x);
  if (!(largest > 0 && largest < Infinity)) return largest;
  sum = 0;
  for (let k = 0; k < x.length; k++) sum += (x[k] / largest) ** 2;
  return largest * Math.sqrt(sum);
}
