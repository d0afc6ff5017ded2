import type { Question, Reading } from '../reading';

/** A fact about a table that speaks for a reading or, with negative points, against it. */
export type Evidence = readonly [holds: unknown, points: number];

/**
 * Points are ranks, not probabilities. A header that states the answer gives 12 or more, a strong
 * pattern in the cells about 6, and a habit of writers about 3. So a lead of less than a habit is a
 * guess, and only the lead of a strong pattern goes without saying.
 */
const CLEAR_LEAD = 2;
const DECISIVE_LEAD = 6;

export function pointsOf(evidence: readonly Evidence[]): number {
  return evidence.reduce((sum, [holds, points]) => (holds ? sum + points : sum), 0);
}

/** How sure the best reading is, given its lead in points over the next. */
export function certaintyOf(lead: number): { settled: boolean; guessed: boolean } {
  return { settled: lead >= DECISIVE_LEAD, guessed: lead < CLEAR_LEAD };
}

interface Alternative<Value> {
  readonly value: Value;
  readonly label: string;
  readonly points: number;
  /** What to tell the user if this one is taken. */
  readonly statement: string;
}

/** Takes the better of two readings: silently, with a statement, or only as a guess. A tie goes to the first. */
export function judge<Value extends string>(
  reading: Reading,
  { option, title, question }: Pick<Question, 'option' | 'title'> & { question: string },
  alternatives: readonly [Alternative<Value>, Alternative<Value>],
): Value {
  const [best, other] = alternatives.toSorted((a, b) => b.points - a.points);
  const { settled, guessed } = certaintyOf(best.points - other.points);
  return reading.choose({
    option,
    title,
    answers: alternatives.map(({ value, label }) => ({ value, label })),
    preferred: best.value,
    settled,
    guessed,
    doubt: guessed ? question : best.statement,
  }) as Value;
}
