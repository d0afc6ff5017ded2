// A wide number is a multiple-precision floating-point number, Σ limb[p]·BASE^(e − p). A limb is one
// digit in base BASE: a whole number within ±BASE/2, of which the first is not zero. The number
// takes 2 + limbs doubles: the exponent e, the count of limbs in use (0 for zero), and the limbs.
// The base is a power of ten so that a weight is exactly what was typed, and takes few limbs.

/** With six digits, some 36,000 products of two limbs add up exactly in a double. */
export const LIMB_DIGITS = 6;
export const BASE = 10 ** LIMB_DIGITS;
/** The doubles before the limbs. */
export const HEADER = 2;

/** Brings every place but the first within ±BASE/2, keeping the value. */
export function carry(places: Float64Array): void {
  let over = 0;
  for (let p = places.length - 1; p > 0; p--) {
    const total = places[p] + over;
    over = Math.round(total / BASE);
    places[p] = total - over * BASE;
  }
  places[0] += over;
}

/** Writes places as one number, after `carry`. The first place has this exponent. */
export function store(places: Float64Array, exponent: number, entry: Float64Array): void {
  entry.fill(0);
  const lead = places.findIndex((place) => place !== 0);
  if (lead < 0) return;
  entry[0] = exponent - lead;
  for (let p = 0; HEADER + p < entry.length && lead + p < places.length; p++) {
    entry[HEADER + p] = places[lead + p];
    if (places[lead + p] !== 0) entry[1] = p + 1;
  }
}

/** Writes a signed string of digits times 10^power. */
function storeDecimal(text: string, power: number, entry: Float64Array): void {
  const sign = text.startsWith('-') ? -1 : 1;
  const lowest = Math.floor(power / LIMB_DIGITS);
  const digits = text.slice(sign < 0 ? 1 : 0) + '0'.repeat(power - lowest * LIMB_DIGITS);
  const places = new Float64Array(Math.ceil(digits.length / LIMB_DIGITS) + 1);
  for (let p = places.length - 1, end = digits.length; end > 0; p--, end -= LIMB_DIGITS) {
    places[p] = sign * Number(digits.slice(Math.max(0, end - LIMB_DIGITS), end));
  }
  carry(places);
  store(places, lowest + places.length - 1, entry);
}

/** Writes the shortest decimal that reads back as this double. */
export function storeDouble(value: number, entry: Float64Array): void {
  const [mantissa, power] = value.toExponential().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  storeDecimal(whole + fraction, Number(power) - fraction.length, entry);
}

/** The number at `at`, without its power of the base. Four limbs hold more digits than a double. */
export function mantissaOf(data: Float64Array, at: number): number {
  const p = at + HEADER;
  return data[p] + (data[p + 1] + (data[p + 2] + data[p + 3] / BASE) / BASE) / BASE;
}

/** The number at `at` times 10^power, as a double. */
export function doubleOf(data: Float64Array, at: number, power = 0): number {
  if (data[at + 1] === 0) return 0;
  const total = data[at] * LIMB_DIGITS + power;
  const mantissa = mantissaOf(data, at);
  // Small positive powers of ten are exact, and negative ones are not.
  if (total >= 0) return mantissa * 10 ** total;
  return total > -300 ? mantissa / 10 ** -total : mantissa / 1e300 / 10 ** (-total - 300);
}

/** The number as significand × BASE^exponent, with a significand of as many limbs as it has room for. */
function integerOf(entry: Float64Array): { significand: bigint; exponent: number; limbs: number } {
  const limbs = entry.length - HEADER;
  let significand = 0n;
  for (let p = 0; p < limbs; p++) {
    significand = significand * BigInt(BASE) + BigInt(entry[HEADER + p]);
  }
  return { significand, exponent: entry[0] - limbs + 1, limbs };
}

export function reciprocalOf(entry: Float64Array): Float64Array {
  const { significand, exponent, limbs } = integerOf(entry);
  const shift = 2 * limbs + 1;
  const result = new Float64Array(entry.length);
  const quotient = BigInt(BASE) ** BigInt(shift) / significand;
  storeDecimal(String(quotient), -(shift + exponent) * LIMB_DIGITS, result);
  return result;
}

/** The root of a positive number, by Newton's iteration on integers, which descends to it from above. */
export function squareRootOf(entry: Float64Array): Float64Array {
  const { significand, exponent, limbs } = integerOf(entry);
  const shift = limbs + 2;
  const square = significand * BigInt(BASE) ** BigInt(shift);
  let root = 10n ** BigInt(Math.ceil(String(square).length / 2));
  for (let next = (root + square / root) / 2n; next < root; next = (root + square / root) / 2n) {
    root = next;
  }
  const result = new Float64Array(entry.length);
  storeDecimal(String(root), ((exponent - shift) * LIMB_DIGITS) / 2, result);
  return result;
}
