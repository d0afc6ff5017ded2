/** significand × 10^exponent */
export interface Decimal {
  readonly significand: bigint;
  readonly exponent: number;
}

/** The shortest decimal that reads back as this number, which is the one that was typed. */
export function decimalOf(value: number): Decimal {
  const [mantissa, power] = value.toExponential().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return { significand: BigInt(whole + fraction), exponent: Number(power) - fraction.length };
}

/** The sum as on paper: 0.1 + 0.2 is 0.3. The exact rank test would see the difference. */
export function addDecimals(a: number, b: number): number {
  if (a === 0 || b === 0 || !Number.isFinite(a + b)) return a + b;
  const terms = [decimalOf(a), decimalOf(b)];
  const lowest = Math.min(terms[0].exponent, terms[1].exponent);
  const [x, y] = terms.map((term) => term.significand * 10n ** BigInt(term.exponent - lowest));
  return Number(`${x + y}e${lowest}`);
}
