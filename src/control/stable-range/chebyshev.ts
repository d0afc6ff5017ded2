// Chebyshev interpolation on [−1, 1].

/**
 * With no pole within 2 of the middle, the terms fall by a factor of 2 + √3 each (Bernstein's
 * ellipse), so this degree leaves about 10⁻¹⁴.
 */
const DEGREE = 24;

/** Chebyshev points of [−1, 1] in rising order, both ends included. */
export const NODES = Array.from(
  { length: DEGREE + 1 },
  (_, k) => -Math.cos((Math.PI * k) / DEGREE),
);

const BASIS = NODES.map((_, order) =>
  NODES.map((_, k) => Math.cos((Math.PI * order * (DEGREE - k)) / DEGREE)),
);

/** The Chebyshev series of the polynomial that has these values at the nodes. */
export function seriesOf(values: readonly number[]): number[] {
  const share = (k: number): number => (k === 0 || k === DEGREE ? 0.5 : 1);
  return BASIS.map((basis, order) => {
    const sum = values.reduce((total, value, k) => total + share(k) * value * basis[k], 0);
    return (2 * share(order) * sum) / DEGREE;
  });
}

/** The size of the last terms: about how far the polynomial is from the function it samples. */
export function tailOf(series: readonly number[]): number {
  return Math.max(...series.slice(-3).map(Math.abs));
}

/** Where the polynomial has a maximum or a minimum inside [−1, 1]. */
export function turningPoints(series: readonly number[]): number[] {
  // Tₖ′ = k Uₖ₋₁, summed by Clenshaw's recurrence.
  const isRising = (x: number): boolean => {
    let [b1, b2] = [0, 0];
    for (let k = DEGREE; k >= 1; k--) {
      const b = k * series[k] + 2 * x * b1 - b2;
      b2 = b1;
      b1 = b;
    }
    return b1 > 0;
  };
  // The slope has fewer than DEGREE zeros. Each of 8 times as many cells is bisected to 10⁻¹⁴.
  const cells = 8 * DEGREE;
  const found: number[] = [];
  for (let cell = 0; cell < cells; cell++) {
    let [low, high] = [cell, cell + 1].map((k) => -Math.cos((Math.PI * k) / cells));
    const risesFirst = isRising(low);
    if (risesFirst === isRising(high)) continue;
    for (let step = 0; step < 40; step++) {
      const middle = (low + high) / 2;
      if (isRising(middle) === risesFirst) low = middle;
      else high = middle;
    }
    found.push(low);
  }
  return found;
}
