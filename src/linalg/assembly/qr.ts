// The SIMD form of ../qr.ts, in AssemblyScript. Addresses are in bytes.
import { addScaled, dot } from './vector';

/** Makes the rows orthonormal, and writes the coefficients to the lower triangle of `factor`. */
export function triangularFactor(rows: usize, count: i32, length: i32, factor: usize): void {
  const line = <usize>length * 8;
  // Eight rows at a time stay in the cache while all the earlier ones pass by.
  for (let band = 0; band < count; band += 8) {
    const end = min(band + 8, count);
    for (let k = 0; k < end; k++) {
      const unit = rows + <usize>k * line;
      if (k >= band) {
        const norm = sqrt(dot(unit, unit, length));
        store<f64>(factor + <usize>(k * count + k) * 8, norm);
        for (let at = unit; norm > 0 && at < unit + line; at += 8) {
          store<f64>(at, load<f64>(at) / norm);
        }
      }
      for (let r = max(band, k + 1); r < end; r++) {
        const row = rows + <usize>r * line;
        const along = dot(row, unit, length);
        store<f64>(factor + <usize>(r * count + k) * 8, along);
        if (along !== 0) addScaled(row, -along, unit, length);
      }
    }
  }
}
