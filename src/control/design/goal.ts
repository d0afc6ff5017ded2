import { add } from '../../linalg/entrywise';
import { zeros, type Matrix } from '../../linalg/matrix';
import { analysisOf, evaluate } from '../analysis';
import type { Objective } from '../metrics/objective';
import { refusal, type Measured, type Outcome, type Problem } from '../outcome';
import type { System } from '../system';
import type { Aim } from './request';

export type Side = 'control' | 'attackers';

/** One term of the score: `factor` times the metric of the Gramian of one side's own inputs. */
export interface Term {
  readonly side: Side;
  readonly system: System;
  readonly objective: Objective;
  readonly factor: number;
}

/** The terms whose sum a design raises or lowers. */
export type Goal = readonly Term[];

/** The system with only those of its inputs for which `keep` holds. */
export function withInputs(system: System, keep: (column: number) => boolean): System {
  const { rows, cols, data } = system.B;
  const columns = Array.from({ length: cols }, (_, column) => column).filter(keep);
  const B = zeros(rows, columns.length);
  for (let row = 0; row < rows; row++) {
    columns.forEach((column, k) => (B.data[row * B.cols + k] = data[row * cols + column]));
  }
  return { ...system, B };
}

export function goalOf(system: System, { objective, attackers }: Aim): Goal {
  if (!attackers?.inputs.length) return [{ side: 'control', system, objective, factor: 1 }];
  const malicious = new Set(attackers.inputs);
  const ours = withInputs(system, (column) => !malicious.has(column));
  const theirs = withInputs(system, (column) => malicious.has(column));
  const terms: Term[] = [
    { side: 'control', system: ours, objective, factor: 1 },
    {
      side: 'attackers',
      system: theirs,
      objective: attackers.objective,
      factor: -attackers.weight,
    },
  ];
  return terms.filter((term) => term.system.B.cols > 0);
}

function refusalFor(goal: Goal, { side }: Term, { kind, message }: Problem): Outcome<never> {
  if (goal.every((term) => term.side === 'control') || kind === 'unstable') {
    return refusal(kind, message);
  }
  const inputs = side === 'control' ? 'control' : 'malicious';
  return refusal(kind, `Counting the ${inputs} inputs alone: ${message}`);
}

/** The most by which a measured value can be off. */
export function errorOf({ value, digits }: Measured): number {
  return Math.abs(value) * 10 ** -digits;
}

/** Σ factor · f(W) on the network A, with the digits that survive the sum. */
export function scoreOf(goal: Goal, A: Matrix): Outcome<Measured> {
  let [value, error] = [0, 0];
  for (const term of goal) {
    const part = evaluate({ ...term.system, A }, term.objective);
    if (!part.ok) return refusalFor(goal, term, part.problem);
    if (goal.length === 1) return { ...part, value: term.factor * part.value };
    value += term.factor * part.value;
    error += Math.abs(term.factor) * errorOf(part);
  }
  if (!Number.isFinite(value)) return refusal('overflow', 'The score is too large to represent.');
  const digits = error === 0 ? 15 : Math.floor(Math.log10(Math.abs(value) / error));
  return { ok: true, value, digits: Math.min(15, Math.max(0, digits)) };
}

/** Θ of the score, half its gradient: with attackers, the weighted difference of two ECMs. */
export function centralityOf(goal: Goal, A: Matrix): Outcome<{ ecm: Matrix; digits: number }> {
  let [ecm, digits] = [zeros(A.rows), Infinity];
  for (const term of goal) {
    const part = analysisOf({ ...term.system, A }).centrality(term.objective);
    if (!part.ok) return refusalFor(goal, term, part.problem);
    ecm = add(ecm, part.ecm, term.factor);
    digits = Math.min(digits, part.digits);
  }
  return { ok: true, ecm, digits };
}
