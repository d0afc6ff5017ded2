interface Numbers {
  value: number;
  ecm: number[];
}

/** A time counts only if the answer is right. Returns a note on how near it is. */
export function agreement(found: Numbers, expected: Numbers, tolerance: number): string {
  const miss = Math.hypot(...expected.ecm.map((entry, k) => entry - found.ecm[k]));
  const error = Math.max(
    Math.abs(found.value / expected.value - 1),
    miss / Math.hypot(...expected.ecm),
  );
  if (!(error <= tolerance)) throw new Error(`The result is off by ${error}.`);
  return `agrees to ${error.toExponential(0)}`;
}
