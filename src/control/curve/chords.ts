// What a curve's points say about the values between them.
import type { Measured, Outcome } from '../outcome';

export interface Sample {
  readonly added: number;
  readonly outcome: Outcome<Measured>;
}

export interface CurvePoint extends Sample {
  /** The largest error of the chord to the next point. Absent where no line may join the two. */
  readonly chordError?: number;
}

/**
 * The error of the chord from sample k to the next. Linear interpolation is off by h²f″/8 at most,
 * and f″/2 is taken as the larger of the second divided differences on the two sides. It is
 * undefined if an end has no value, or if neither neighbour has one.
 */
export function chordErrorAt(samples: readonly Sample[], k: number): number | undefined {
  const differences = [k - 1, k].flatMap((first) => secondDifference(samples, first) ?? []);
  if (differences.length === 0) return undefined;
  return (Math.max(...differences) * (samples[k + 1].added - samples[k].added) ** 2) / 4;
}

/** |f[x₀, x₁, x₂]|, less the part of it that the values' own errors could explain. */
function secondDifference(samples: readonly Sample[], first: number): number | undefined {
  const three = first < 0 ? [] : samples.slice(first, first + 3);
  if (three.length < 3) return undefined;
  let [sum, noise] = [0, 0];
  for (const [k, { added, outcome }] of three.entries()) {
    if (!outcome.ok) return undefined;
    const spacing = (added - three[(k + 1) % 3].added) * (added - three[(k + 2) % 3].added);
    sum += outcome.value / spacing;
    noise += errorOf(outcome) / Math.abs(spacing);
  }
  return Math.max(0, Math.abs(sum) - noise);
}

function errorOf({ value, digits }: Measured): number {
  return Math.abs(value) * 10 ** -digits;
}

/** The value at any weight, read from the curve. Undefined where the curve has no line. */
export function valueOnCurve(curve: readonly CurvePoint[], added: number): Measured | undefined {
  const k = curve.findLastIndex((point) => point.added <= added);
  const [left, right] = [curve[k], curve[k + 1]];
  if (!left?.outcome.ok) return undefined;
  if (left.added === added) return left.outcome;
  if (left.chordError === undefined || !right.outcome.ok) return undefined;
  const share = (added - left.added) / (right.added - left.added);
  const value = left.outcome.value + share * (right.outcome.value - left.outcome.value);
  const error = left.chordError + errorOf(left.outcome) + errorOf(right.outcome);
  return { value, digits: error > 0 ? Math.log10(Math.abs(value) / error) : left.outcome.digits };
}
